/** Writes out the aliases through which a change would reach another entry, or miss its own. */
import { isAlias, isMap, isNode, isPair, isScalar, isSeq, visit } from 'yaml';
import type { Node, Pair, YAMLMap } from 'yaml';
import { changesKeys, keyName, type ListChanges } from './changes.ts';
import { endOf, keyOf, startOf, type Layout } from './layout.ts';
import { printPairs, printValue } from './print.ts';
import type { Splice } from './source.ts';
import { dropPairs, replacePair } from './splices.ts';

type Targets = Map<unknown, Node | undefined>;

/** Each alias with the node that it names: the latest anchor of that name before it. */
function targetsIn({ document }: Layout): Targets {
  const anchors = new Map<string, Node>();
  const targets: Targets = new Map();
  visit(document ?? null, {
    Node(_, node) {
      if (isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  return targets;
}

const isMerge = (pair: Pair): boolean => keyOf(pair) === '<<';

/** The keys that `<<` brings into a map and that the map does not set itself. */
function mergedInto(map: YAMLMap, targets: Targets): Record<string, unknown> {
  const sources = map.items.filter(isMerge).flatMap(({ value }) => [valueOf(value, targets)].flat());
  const own = map.items.map(keyOf);
  const merged = sources.reverse().flatMap((source) => Object.entries(source as Record<string, unknown>));
  return Object.fromEntries(merged.filter(([key]) => !own.includes(keyName(key))));
}

function valueOf(node: unknown, targets: Targets): unknown {
  if (isAlias(node)) return valueOf(targets.get(node), targets);
  if (isSeq(node)) return node.items.map((item) => valueOf(item, targets));
  if (isMap(node)) {
    const own = node.items.filter((pair) => !isMerge(pair));
    const pairs = own.map(({ key, value }): [string, unknown] => [
      String(valueOf(key, targets)),
      valueOf(value, targets),
    ]);
    return { ...mergedInto(node, targets), ...Object.fromEntries(pairs) };
  }
  if (!isScalar(node)) return null;
  return node.type === 'PLAIN' && /^(~|null|)$/.test(String(node.value)) ? null : node.value;
}

/** The nodes whose values the changes alter or take away. */
function touchedBy({ head, entries }: Layout, changes: ListChanges): Set<unknown> {
  const touched = new Set<unknown>();
  const addAll = (node: unknown): void => {
    if (isNode(node)) visit(node, { Node: (_, inner) => void touched.add(inner) });
  };
  const addValues = (map: unknown, keys: string[]): void => {
    if (isMap(map)) for (const pair of map.items) if (keys.includes(keyOf(pair))) addAll(pair.value);
  };
  addValues(head, changes.unsetDefaults ?? []);
  for (const [index, change] of changes.entries) {
    touched.add(entries[index]);
    if (changesKeys(change))
      addValues(entries[index], [...Object.keys(change.set ?? {}), ...(change.unset ?? [])]);
    else addAll(entries[index]);
  }
  return touched;
}

export function detachAliases(layout: Layout, changes: ListChanges): Splice[] {
  const { text, document, entries } = layout;
  if (!text.includes('*') && !text.includes('<<')) return [];
  const targets = targetsIn(layout);
  const touched = touchedBy(layout, changes);
  const changeOf = new Map([...changes.entries].map(([index, change]) => [entries[index], change]));

  function isAffected(map: YAMLMap, { value }: Pair): boolean {
    const change = changeOf.get(map);
    const unset = change && changesKeys(change) ? (change.unset ?? []) : [];
    const sources = isSeq(value) ? value.items : [value];
    const givesUnsetKey = (source: unknown): boolean =>
      Object.keys(valueOf(source, targets) ?? {}).some((key) => unset.includes(keyName(key)));
    return sources.some((source) => touched.has(targets.get(source))) || sources.some(givesUnsetKey);
  }

  const splices: Splice[] = [];
  visit(document ?? null, {
    Pair(_, pair, path) {
      const map = path.at(-1);
      if (!isPair(pair) || !isMerge(pair) || !isMap(map) || !isAffected(map, pair)) return undefined;
      // Only the keys in use are copied: the others may be the data of someone who is being erased.
      const pairs = printPairs(mergedInto(map, targets), map.flow ?? false);
      splices.push(
        ...(pairs.length > 0 ? replacePair(text, map, pair, pairs) : dropPairs(text, map, [pair])),
      );
      return visit.SKIP;
    },
    Alias(_, alias) {
      if (!changeOf.has(alias) && !touched.has(targets.get(alias))) return;
      splices.push({
        start: startOf(alias),
        end: endOf(text, alias),
        text: printValue(valueOf(alias, targets)),
      });
    },
  });
  return splices;
}
