/** What the operations' schemas are made of, and the one way in which lists are paged. */
import type { JSONSchema } from 'json-schema-to-ts';
import type { Fields } from './operation.ts';

export const text = { type: 'string' } as const;
export const textOrNull = { type: ['string', 'null'] } as const;
export const yesOrNo = { type: 'boolean' } as const;
export const email = { type: 'string', format: 'email', maxLength: 254 } as const;

export const listOf = <const Item extends JSONSchema>(items: Item) => ({ type: 'array', items }) as const;

/** An object with these fields and no others. */
export const object = <const F extends Fields, const Required extends keyof F & string = never>(
  properties: F,
  ...required: Required[]
) => ({ type: 'object', properties, required, additionalProperties: false }) as const;

/** As `object`, where every field is always there. */
export const record = <const F extends Fields>(properties: F) =>
  object(properties, ...(Object.keys(properties) as (keyof F & string)[]));

const USUAL_PAGE = 100;
const count = { type: 'integer' } as const;

/** For a list's `query`. */
export const paging = {
  page: { type: 'integer', minimum: 1, description: 'Default: 1.' },
  perPage: { type: 'integer', minimum: 1, maximum: 1000, description: `Default: ${USUAL_PAGE}.` },
} as const;

export const pageOf = <const Item extends JSONSchema>(item: Item) =>
  record({ items: listOf(item), page: count, perPage: count, total: count });

/** A list's whole answer. */
export function paged<Item>(all: Item[], query: { page?: number; perPage?: number }) {
  const { page = 1, perPage = USUAL_PAGE } = query;
  const items = all.slice((page - 1) * perPage, page * perPage);
  return { status: 200, body: { items, page, perPage, total: all.length } } as const;
}
