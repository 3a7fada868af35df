/** The splices that set and unset the keys of a map, or replace a whole entry together with its comments. */
import type { Pair, YAMLMap, YAMLSeq } from 'yaml';
import type { KeyChanges, Keys } from './changes.ts';
import { commasOf, dashesOf, endOf, keyOf, lineEnd, lineStart, startOf, type Layout } from './layout.ts';
import { printPairs, printValue } from './print.ts';
import type { Splice } from './source.ts';

function separatorOf(text: string, map: YAMLMap): string {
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

/** Comment lines right above an entry are about it, unless they head the file or are a disabled entry. */
function commentsAbove(text: string, line: number, floor: number): number {
  let start = line;
  while (start - 1 > floor) {
    const previous = lineStart(text, start - 1);
    if (previous < floor || !text.slice(previous, start).trimStart().startsWith('#')) break;
    start = previous;
  }
  return start === 0 || /^\s*#\s*- /m.test(text.slice(start, line)) ? line : start;
}

/** The entry's last line, and the comments below it that are indented further than its dash. */
function withCommentsBelow(text: string, offset: number, column: number): number {
  const inner = new RegExp(String.raw`(?:\n {${column + 1},}#.*)*`, 'y');
  const end = (inner.lastIndex = lineEnd(text, offset));
  return end + (inner.exec(text)?.[0].length ?? 0);
}

function inBlockList(text: string, list: YAMLSeq, index: number, stub: string | undefined): Splice[] {
  const dash = dashesOf(list)[index] ?? 0;
  const line = lineStart(text, dash);
  const extent = (at: number): number => withCommentsBelow(text, endOf(text, list.items[at]), dash - line);
  const start = commentsAbove(text, line, index === 0 ? 0 : extent(index - 1));
  const end = extent(index);
  if (stub === undefined) return [{ start, end: Math.min(end + 1, text.length), text: '' }];
  return [{ start, end, text: `${text.slice(line, dash)}- ${stub}` }];
}

function inFlowList(text: string, list: YAMLSeq, index: number, stub: string | undefined): Splice[] {
  const entry = list.items[index];
  const [start, end] = [startOf(entry), endOf(text, entry)];
  const splices = [{ start, end, text: stub ?? '' }];
  const comma = commasOf(list)[index];
  if (stub === undefined && comma !== undefined) splices.push({ start: comma, end: comma + 1, text: '' });

  // Comments on a line that entries share are not about any one of them.
  const line = lineStart(text, start);
  if (text.slice(line, start).trim() !== '') return splices;
  const last = lineEnd(text, end);
  const [whole, comment = ''] = /^ *,?( +#.*)?$/.exec(text.slice(end, last)) ?? [];
  if (whole === undefined) return splices;
  const floor = index === 0 ? startOf(list) : endOf(text, list.items[index - 1]);
  return [
    ...splices,
    { start: commentsAbove(text, line, floor), end: line, text: '' },
    { start: last - comment.length, end: last, text: '' },
  ];
}

/** Without `keys`, the entry is removed. */
export function replaceEntry({ text, head, list, entries }: Layout, index: number, keys?: Keys): Splice[] {
  const stub = keys && printValue(keys);
  if (list) return (list.flow ? inFlowList : inBlockList)(text, list, index, stub);
  const { key, value } = head?.items.find((pair) => pair.value === entries[0]) ?? {};
  const end = endOf(text, value);
  return [{ start: endOf(text, key), end: head?.flow ? end : lineEnd(text, end), text: `: ${stub ?? '[]'}` }];
}
