/** Reads the sheets of an OpenDocument spreadsheet (.ods), in which one element may stand for a million rows. */
import type { Element, Node } from '@xmldom/xmldom';
import { checkExtent } from './limits.ts';
import type { CellValue, Sheet } from './table.ts';
import { all, attribute, extend, parseXml } from './xlsx.ts';

const repeats = (element: Element, name: string): number =>
  Math.max(1, Math.trunc(Number(attribute(element, name))) || 1);

const isElement = (node: Node): node is Element => node.nodeType === node.ELEMENT_NODE;

const childrenOf = (parent: Element, ...names: string[]): Element[] =>
  [...parent.childNodes].filter(isElement).filter(({ localName }) => names.includes(localName ?? ''));

const spaces = new Map([
  ['s', ' '],
  ['tab', '\t'],
  ['line-break', '\n'],
]);

const textIn = (node: Node): string =>
  isElement(node)
    ? (spaces.get(node.localName ?? '') ?? [...node.childNodes].map(textIn).join(''))
    : (node.nodeValue ?? '');

/** As the same cell of an xlsx workbook reads. A comment's paragraphs lie deeper, and are left out. */
function readCell(cell: Element): CellValue {
  const paragraphs = childrenOf(cell, 'p');
  const [date, number, truth] = ['date-value', 'value', 'boolean-value'].map((name) => attribute(cell, name));
  const shown = paragraphs.map(textIn).join('\n');
  const [anchor] = paragraphs.flatMap((paragraph) => all(paragraph, 'a'));
  const link = anchor
    ? attribute(anchor, 'href')
    : /HYPERLINK\(\s*"([^"]+)"\s*[;)]/i.exec(attribute(cell, 'formula') ?? '')?.[1];
  if (cell.getAttribute('calcext:value-type') === 'error')
    return { text: shown.startsWith('#') ? shown : '#VALUE!' };
  if (date) return { text: `${date}T00:00:00`.slice(0, 19) };
  if (number)
    return { text: number, stored: attribute(cell, 'value-type') === 'percentage' ? 'percentage' : 'number' };
  return { text: truth ?? shown, link };
}

/** `measure` hears of the extent before any room is made for it. */
function readSheet(table: Element, measure: (rows: number, columns: number) => void) {
  const grid: CellValue[][] = [];
  const hiddenRows = new Set<number>();
  let [rows, width] = [0, 0];
  for (const row of all(table, 'table-row')) {
    const first = rows;
    rows += repeats(row, 'number-rows-repeated');
    const isHidden = /^(collapse|filter)$/.test(attribute(row, 'visibility') ?? '');
    let columns = 0;
    for (const element of childrenOf(row, 'table-cell', 'covered-table-cell')) {
      const start = columns;
      columns += repeats(element, 'number-columns-repeated');
      const cell = readCell(element);
      if (cell.text === '') continue;
      measure(rows, (width = Math.max(width, columns)));
      for (let number = first + 1; number <= rows; number++) {
        if (isHidden) hiddenRows.add(number);
        extend(grid, number, columns);
        grid[number - 1]?.fill(cell, start);
      }
    }
  }
  return { grid, hiddenRows };
}

/** `xml` is the file's content.xml. */
export function openDocumentSheets(xml: string, file: string): Sheet[] {
  const content = parseXml(xml);
  const [spreadsheet] = all(content, 'spreadsheet');
  if (!spreadsheet) throw new Error('The document has no sheets.');
  const hiddenStyles = all(content, 'style')
    .filter((style) =>
      childrenOf(style, 'table-properties').some(
        (properties) => attribute(properties, 'display') === 'false',
      ),
    )
    .map((style) => attribute(style, 'name'));
  let cellsBefore = 0;
  return childrenOf(spreadsheet, 'table').map((table) => {
    let cells = 0;
    const { grid, hiddenRows } = readSheet(table, (rows, columns) =>
      checkExtent(file, rows, columns, cellsBefore + (cells = rows * columns)),
    );
    cellsBefore += cells;
    return {
      name: attribute(table, 'name') ?? '',
      hidden: hiddenStyles.includes(attribute(table, 'style-name') ?? ''),
      grid,
      readDetails: () => ({ hiddenRows, from1904: false }),
    };
  });
}
