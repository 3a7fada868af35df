/** The splices that set and unset keys of one map. */
import type { Pair, YAMLMap } from 'yaml';
import type { KeyChanges } from './changes.ts';
import { commasOf, endOf, keyOf, lineEnd, lineStart, startOf } from './layout.ts';
import { printPairs, printValue } from './print.ts';
import type { Splice } from './source.ts';

export function separatorOf(text: string, map: YAMLMap): string {
  const start = startOf(map.items[0]);
  return map.flow ? ', ' : `\n${' '.repeat(start - lineStart(text, start))}`;
}

function dropFromBlock(text: string, pair: Pair, withComment: boolean): Splice {
  const start = startOf(pair);
  const valueEnd = endOf(text, pair);
  const end = lineEnd(text, valueEnd);
  const comment = withComment ? '' : text.slice(valueEnd, end).trim();
  if (comment) return { start, end, text: comment };
  const line = lineStart(text, start);
  if (text.slice(line, start).trim() === '') {
    return end < text.length
      ? { start: line, end: end + 1, text: '' }
      : { start: Math.max(line - 1, 0), end, text: '' };
  }
  // The pair follows the entry's dash, so the next line moves up to it.
  const indent = /^\n +/.exec(text.slice(end, lineEnd(text, end + 1)))?.[0] ?? '';
  return { start, end: end + indent.length, text: '' };
}

function dropFromFlow(text: string, map: YAMLMap, pair: Pair, kept: Pair[]): Splice[] {
  const [start, end] = [startOf(pair), endOf(text, pair)];
  const isFollowed = startOf(kept.at(-1)) > start;
  const commas = commasOf(map);
  const comma = isFollowed ? commas.find((at) => at >= end) : commas.findLast((at) => at < start);
  if (comma === undefined) return [{ start, end, text: '' }];
  if (comma === end) return [{ start, end: end + (text.startsWith(', ', end) ? 2 : 1), text: '' }];
  if (text.slice(comma, start) === ', ') return [{ start: comma, end, text: '' }];
  return [
    { start, end, text: '' },
    { start: comma, end: comma + 1, text: '' },
  ];
}

/** Writes `pairs` where `pair` stands. A comment after it stays on that line. */
export function replacePair(text: string, map: YAMLMap, pair: Pair, pairs: string[]): Splice[] {
  const [start, end] = [startOf(pair), endOf(text, pair)];
  const separator = separatorOf(text, map);
  const [first = '', ...rest] = pairs;
  const after = map.flow ? end : lineEnd(text, end);
  return [
    { start, end, text: first },
    { start: after, end: after, text: rest.map((each) => separator + each).join('') },
  ];
}

export function dropPairs(text: string, map: YAMLMap, pairs: Pair[], withComments = false): Splice[] {
  const kept = map.items.filter((pair) => !pairs.includes(pair));
  if (kept.length === 0) return [{ start: startOf(map), end: endOf(text, map), text: '{}' }];
  return pairs.flatMap((pair) =>
    map.flow ? dropFromFlow(text, map, pair, kept) : dropFromBlock(text, pair, withComments),
  );
}

/** New keys take the place of the first one that is unset, or else come last. */
export function changeKeys(text: string, map: YAMLMap, { set = {}, unset = [] }: KeyChanges): Splice[] {
  const inFlow = map.flow ?? false;
  if (map.items.length === 0) return [{ start: startOf(map), end: endOf(text, map), text: printValue(set) }];

  const splices = map.items
    .filter((pair) => Object.hasOwn(set, keyOf(pair)))
    .map((pair) => ({
      start: endOf(text, pair.key),
      end: endOf(text, pair),
      text: `: ${printValue(set[keyOf(pair)], inFlow)}`,
    }));
  const present = map.items.map(keyOf);
  const added = printPairs(
    Object.fromEntries(Object.entries(set).filter(([key]) => !present.includes(key))),
    inFlow,
  );
  const dropped = map.items.filter((pair) => unset.includes(keyOf(pair)));
  const vacated = added.length > 0 ? dropped.shift() : undefined;
  if (vacated) splices.push(...replacePair(text, map, vacated, added));
  else {
    const last = endOf(text, map.items.at(-1));
    const end = inFlow ? last : lineEnd(text, last);
    splices.push({ start: end, end, text: added.map((pair) => separatorOf(text, map) + pair).join('') });
  }
  return [...splices, ...dropPairs(text, map, dropped)];
}
