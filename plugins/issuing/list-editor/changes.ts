/** What can be asked of the editor, and what an award list must hold afterwards. */
import { Findings, parseYaml } from '../../content/files/index.ts';
import { isObject } from '../../formats/json.ts';

/** Text, booleans, and lists and maps of what the loader has read. */
export type Keys = Record<string, unknown>;

export interface KeyChanges {
  set?: Keys;
  unset?: string[];
}

/** An entry that is replaced or removed takes its comments with it. */
export type EntryChange = KeyChanges | { replace: Keys } | { remove: true };

export interface ListChanges {
  /** By position in the list. */
  entries: Map<number, EntryChange>;
  unsetDefaults?: string[];
}

type Values = Record<string, unknown>;

/** A list as the loader reads it, with keys in lower case and `<<` resolved. Empty items are undefined. */
export interface ListValues {
  defaults: Values;
  entries: (Values | undefined)[];
}

export const keyName = (typed: string): string => typed.trim().toLowerCase();

export function changesKeys(change: EntryChange): change is KeyChanges {
  return !('replace' in change || 'remove' in change);
}

const withKeyNames = (values: Values): Values =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [keyName(key), value]));

function entryValues(item: unknown): Values | undefined {
  if (isObject(item)) return withKeyNames(item);
  return item === null || item === undefined || item === '' ? undefined : { email: item };
}

/** Undefined where the text is not YAML. */
export function readValues(file: string, text: string): ListValues | undefined {
  const document = parseYaml(file, text, new Findings());
  if (!document) return undefined;
  const { value } = document;
  const { awards, ...defaults } = isObject(value) ? withKeyNames(value) : { awards: value };
  return { defaults, entries: (Array.isArray(awards) ? (awards as unknown[]) : [awards]).map(entryValues) };
}

function changed(values: Values, { set = {}, unset = [] }: KeyChanges): Values {
  return Object.fromEntries([
    ...Object.entries(values).filter(([key]) => !unset.includes(key)),
    ...Object.entries(set).map(([key, value]): [string, unknown] => [
      key,
      typeof value === 'boolean' ? String(value) : value,
    ]),
  ]);
}

export function intendedValues({ defaults, entries }: ListValues, changes: ListChanges): ListValues {
  return {
    defaults: changed(defaults, { unset: changes.unsetDefaults }),
    entries: entries.map((entry, index) => {
      const change = changes.entries.get(index);
      if (!change) return entry;
      if (changesKeys(change)) return changed(entry ?? {}, change);
      return 'replace' in change ? changed({}, { set: change.replace }) : undefined;
    }),
  };
}

/** An empty value counts as none, so the default shows through it. */
export function isGiven(value: unknown): boolean {
  return typeof value === 'string' ? value.trim() !== '' : value !== undefined && value !== null;
}
