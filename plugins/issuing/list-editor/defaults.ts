/** What a list's defaults mean for changes to its entries. */
import { isGiven, type KeyChanges, type ListChanges, type ListValues } from './changes.ts';

/** Whether the list's default for this key would count for the entry. */
export function isInherited(entry: Record<string, unknown>, key: string): boolean {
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
