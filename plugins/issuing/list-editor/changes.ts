/** What can be asked of the editor, what that means beside a list's defaults, and what the list must then hold. */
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

/** A list as the loader reads it, with keys in lower case and `<<` resolved. Empty items are undefined. */
export interface ListValues {
  defaults: Keys;
  entries: (Keys | undefined)[];
}

export const keyName = (typed: string): string => typed.trim().toLowerCase();

export function changesKeys(change: EntryChange): change is KeyChanges {
  return !('replace' in change || 'remove' in change);
}

const withKeyNames = (values: Keys): Keys =>
  Object.fromEntries(Object.entries(values).map(([key, value]) => [keyName(key), value]));

function entryValues(item: unknown): Keys | undefined {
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

function changed(values: Keys, { set = {}, unset = [] }: KeyChanges): Keys {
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

/** Whether the list's default for this key would count for the entry. */
export function isInherited(entry: Keys, key: string): boolean {
  // An entry's extensions add to the default ones.
  if (key === 'extensions') return true;
  return !isGiven(entry[key]) && !(key === 'email' && isGiven(entry.recipient));
}

/** A wrong one of these should not stay in the file once no entry uses it. */
const namingKeys = ['email', 'name', 'handle'];

/**
 * Makes `unset` mean that the entry has no such value. No entry can opt out of a default, so the default then
 * moves into the entries that keep it.
 */
export function despiteDefaults(
  wanted: Map<number, KeyChanges>,
  { defaults, entries }: ListValues,
): ListChanges {
  const changes = new Map(wanted);
  const unsetDefaults = Object.keys(defaults).filter((key) => {
    if (!isGiven(defaults[key])) return false;
    const unsets = (change?: KeyChanges): boolean => change?.unset?.includes(key) ?? false;
    const touches = (change?: KeyChanges): boolean => unsets(change) || key in (change?.set ?? {});
    if (![...wanted.values()].some(touches)) return false;
    const heirs = entries.flatMap((entry, index) =>
      entry && !isGiven(entry.erased) && isInherited(entry, key) && !touches(wanted.get(index)) ? index : [],
    );
    // An entry that loses its email address is sealed, which shuts the default out.
    if (key === 'email' || ![...wanted.values()].some(unsets))
      return heirs.length === 0 && namingKeys.includes(key);
    for (const index of heirs) {
      const change = changes.get(index);
      changes.set(index, { ...change, set: { ...change?.set, [key]: defaults[key] } });
    }
    return true;
  });
  return { entries: changes, unsetDefaults };
}
