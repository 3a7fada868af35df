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

type RecordOf<F extends Fields> = ReturnType<typeof object<F, keyof F & string>>;

/** As `object`, where every field is always there. */
export const record = <const F extends Fields>(properties: F): RecordOf<F> =>
  object(properties, ...(Object.keys(properties) as (keyof F & string)[]));

const USUAL_PAGE = 100;
const count = { type: 'integer' } as const;
const counts = { page: count, perPage: count, total: count };

/** For a list's `query`. */
export const paging = {
  page: { type: 'integer', minimum: 1, maximum: 1_000_000, description: 'Default: 1.' },
  perPage: { type: 'integer', minimum: 1, maximum: 1000, description: `Default: ${USUAL_PAGE}.` },
} as const;

export const pageOf = <const Item extends JSONSchema>(
  item: Item,
): RecordOf<{ items: ReturnType<typeof listOf<Item>> } & typeof counts> =>
  record({ items: listOf(item), ...counts });

export interface Paging {
  page?: number;
  perPage?: number;
}

export const windowOf = ({
  page = 1,
  perPage = USUAL_PAGE,
}: Paging): Required<Paging> & { offset: number } => ({
  page,
  perPage,
  offset: (page - 1) * perPage,
});

/** A list's whole answer. */
export function paged<Item>(
  all: Item[],
  query: Paging,
): { status: 200; body: Required<Paging> & { items: Item[]; total: number } } {
  const { page, perPage, offset } = windowOf(query);
  const items = all.slice(offset, offset + perPage);
  return { status: 200, body: { items, page, perPage, total: all.length } };
}

export const day = { type: 'string', format: 'date' } as const;
export const link = { type: 'string', format: 'uri', maxLength: 2000 } as const;
export const line = { type: 'string', maxLength: 200 } as const;
export const prose = { type: 'string', maxLength: 5000 } as const;
/** The library also finds things by an email address or a link, and neither belongs in a path. */
export const id = { type: 'string', pattern: '^[\\w.-]+$' } as const;

export const described = <const Schema extends object>(schema: Schema, description: string): Schema => ({
  ...schema,
  description,
});
/** Names it in the document, and so in a generated client. */
export const titled = <const Schema extends object>(title: string, schema: Schema): Schema => ({
  title,
  ...schema,
});

type OrNull<Schema extends { type: string }> = Omit<Schema, 'type'> & {
  type: readonly [Schema['type'], 'null'];
};

export const orNull = <const Schema extends { type: 'string' | 'array' }>({
  type,
  ...rest
}: Schema): OrNull<Schema> => ({ ...rest, type: [type, 'null'] });
