/**
 * The part of JSON Schema that the content's schemas use. Each describes one tidy form of a value;
 * `tidy` brings what people type into that form, and `forEditors` widens the schema to match.
 */
import type { FormatName } from './formats.ts';

export interface Schema {
  type: 'string' | 'number' | 'integer' | 'boolean' | 'array' | 'object';
  description?: string;
  format?: FormatName;
  minimum?: number;
  maximum?: number;
  items?: Schema;
  properties?: Readonly<Record<string, Schema>>;
  required?: readonly string[];
  dependencies?: Readonly<Record<string, readonly string[]>>;
  additionalProperties?: false;
  /** Text in place of this object is the value of this key. So is a list, if the key takes one. */
  shorthand?: string;
  /** Text in place of this list is split at its commas. */
  commas?: true;
}

export const text = (description?: string, format?: FormatName) =>
  ({ type: 'string', description, format }) as const;

export const boolean = (description: string) => ({ type: 'boolean', description }) as const;

export const listOf = <const Item extends Schema>(items: Item, description: string) =>
  ({ type: 'array', items, description }) as const;

/** A list of texts, which may also be typed on one line with commas. */
export const commaList = (description?: string) =>
  ({ type: 'array', commas: true, items: text(), description }) as const;

/** An object that refuses any key that it does not describe. */
export const object = <const Shape extends Omit<Schema, 'type'>>(shape: Shape) =>
  ({ type: 'object', additionalProperties: false, ...shape }) as const;
