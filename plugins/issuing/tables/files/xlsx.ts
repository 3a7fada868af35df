/**
 * Reads the sheets of an xlsx workbook. read-excel-file gives the values, and leaves out hyperlinks, failed formulas,
 * percentages, hidden sheets and rows, and the date system.
 */
import { posix } from 'node:path';
import { DOMParser, type Document, type Element } from '@xmldom/xmldom';
import { strFromU8, zipSync, type Unzipped } from 'fflate';
import readSheets from 'read-excel-file/node';
import { withLineFeeds } from '../../../content/values/index.ts';
import { columnNumber, type CellValue, type Sheet } from './table.ts';

export const parseXml = (xml: string): Document =>
  new DOMParser({ onError: () => undefined }).parseFromString(xml, 'text/xml');
export const all = (parent: Document | Element, name: string): Element[] => [
  ...parent.getElementsByTagNameNS('*', name),
];
export const attribute = (element: Element, name: string): string | undefined =>
  [...element.attributes].find(({ localName }) => localName === name)?.value;

/** The numbers of the cell styles that show a percentage. */
function percentStyles(xml: string): Set<number> {
  if (!xml) return new Set();
  const styles = parseXml(xml);
  // A quoted or escaped sign is mere text, and multiplies nothing.
  const own = all(styles, 'numFmt').filter((format) =>
    format
      .getAttribute('formatCode')
      ?.replace(/"[^"]*"|[\\_*]./g, '')
      .includes('%'),
  );
  const formats = new Set(['9', '10', ...own.map((format) => format.getAttribute('numFmtId'))]);
  const cellStyles = all(styles, 'cellXfs').flatMap((list) => all(list, 'xf'));
  return new Set(
    cellStyles.flatMap((style, index) => (formats.has(style.getAttribute('numFmtId') ?? '0') ? index : [])),
  );
}

function hiddenRowsIn(xml: string): Set<number> {
  const hidden = new Set<number>();
  let number = 0;
  for (const [tag] of xml.matchAll(/<(?:\w+:)?row\b[^<>]*>/g)) {
    number = Number(/\sr\s*=\s*["'](\d+)/.exec(tag)?.[1] ?? number + 1);
    if (/\shidden\s*=\s*["'](1|true)/.test(tag)) hidden.add(number);
  }
  return hidden;
}

function valueOf(value: unknown): CellValue {
  if (value instanceof Date) {
    // A time is stored as a fraction of a day, which may fall a hair short of its second.
    return { text: new Date(Math.round(value.getTime() / 1000) * 1000).toISOString().slice(0, 19) };
  }
  if (typeof value === 'number') return { text: String(value), stored: 'number' };
  return {
    text: typeof value === 'string' || typeof value === 'boolean' ? withLineFeeds(String(value)) : '',
  };
}

/** The indexes of the row and the column of a reference such as `B2`. */
function placeOf(reference: string | null): [number, number] {
  const [, letters = '', digits = ''] = /^([A-Z]{1,3})(\d+)$/.exec(reference ?? '') ?? [];
  return [Number(digits) - 1, columnNumber(letters) - 1];
}

/** Makes room for a cell. */
export function extend(grid: CellValue[][], row: number, column: number): void {
  while (grid.length < row) grid.push([]);
  const cells = grid[row - 1] ?? [];
  while (cells.length < column) cells.push({ text: '' });
}

function addDetails(
  grid: CellValue[][],
  xml: string,
  targets: Map<string, string>,
  percent: Set<number>,
): void {
  // Most sheets have none of these, and a large one is slow to parse twice.
  if (percent.size === 0 && !/<(\w+:)?(hyperlink|f)\b|\bt="e"/.test(xml)) return;
  const sheet = parseXml(xml);
  for (const element of all(sheet, 'c')) {
    const [row, column] = placeOf(element.getAttribute('r'));
    const type = element.getAttribute('t');
    const [formula, value] = ['f', 'v'].map((name) => all(element, name)[0]?.textContent ?? undefined);
    const target = /^=?HYPERLINK\(\s*"([^"]+)"\s*[,;)]/i.exec(formula ?? '')?.[1];
    const uncalculated =
      formula !== undefined && (type === 'str' ? value === undefined : !value && type !== 'inlineStr');
    const hasFailed = type === 'e' || uncalculated;
    // Such a cell passes for empty, so the grid may end before it.
    if (hasFailed) extend(grid, row + 1, column + 1);
    const cell = grid[row]?.[column];
    if (!cell) continue;
    if (hasFailed) cell.text = type === 'e' ? (value ?? '#VALUE!') : (target ?? '#UNCALCULATED!');
    if (cell.stored && percent.has(Number(element.getAttribute('s')))) cell.stored = 'percentage';
    cell.link = target;
  }
  for (const link of all(sheet, 'hyperlink')) {
    const [row, column] = placeOf(link.getAttribute('ref'));
    const cell = grid[row]?.[column];
    const [target, fragment] = [targets.get(attribute(link, 'id') ?? ''), link.getAttribute('location')];
    if (cell && target) cell.link ??= fragment ? `${target}#${fragment}` : target;
  }
}

export async function excelSheets(parts: Unzipped): Promise<Sheet[]> {
  function read(path: string): string {
    const part = parts[path];
    return part ? strFromU8(part) : '';
  }

  function targetsOf(path: string): Map<string, string> {
    const xml = read(`${posix.dirname(path)}/_rels/${posix.basename(path)}.rels`);
    const relations = xml ? all(parseXml(xml), 'Relationship') : [];
    return new Map(
      relations.map((relation) => [relation.getAttribute('Id') ?? '', relation.getAttribute('Target') ?? '']),
    );
  }

  const workbook = parseXml(read('xl/workbook.xml'));
  const sheets = new Map(all(workbook, 'sheet').map((sheet) => [sheet.getAttribute('name'), sheet]));
  const from1904 = /^(1|true)$/.test(all(workbook, 'workbookPr')[0]?.getAttribute('date1904') ?? '');
  // The library takes only a zip file, and must see no more than was measured.
  const measured = Buffer.from(zipSync(parts, { level: 0 }));
  return (await readSheets(measured)).map(({ sheet: name, data }) => {
    const sheet = sheets.get(name);
    const grid = data.map((row) => row.map(valueOf));
    function readDetails() {
      const target = sheet && targetsOf('xl/workbook.xml').get(attribute(sheet, 'id') ?? '');
      const path = posix.resolve('/xl', target ?? '').slice(1);
      const xml = read(path);
      addDetails(grid, xml, targetsOf(path), percentStyles(read('xl/styles.xml')));
      return { hiddenRows: hiddenRowsIn(xml), from1904 };
    }
    return { name, hidden: /hidden/i.test(sheet?.getAttribute('state') ?? ''), grid, readDetails };
  });
}
