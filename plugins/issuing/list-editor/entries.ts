/** The splices that replace or remove a whole entry, together with its comments. */
import type { YAMLSeq } from 'yaml';
import type { Keys } from './changes.ts';
import { commasOf, dashesOf, endOf, lineEnd, lineStart, startOf, type Layout } from './layout.ts';
import { printValue } from './print.ts';
import type { Splice } from './source.ts';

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
