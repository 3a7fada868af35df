/** What read-excel-file leaves out of a workbook: hyperlinks, failed formulas, percentages, hidden sheets and rows, and the date system. */
import { posix } from 'node:path';
import { DOMParser, type Document, type Element } from '@xmldom/xmldom';
import { strFromU8, type Unzipped } from 'fflate';

/** Cells are known by their reference, such as `B2`. */
export interface SheetDetails {
  links: Map<string, string>;
  /** Cells that would otherwise pass for empty. */
  errors: Map<string, string>;
  /** Cells that show a hundred times what they hold. */
  percentages: Set<string>;
  /** By their numbers. */
  hiddenRows: Set<number>;
}

interface Workbook {
  from1904: boolean;
  isHidden: (sheet: string) => boolean;
  detailsOf: (sheet: string) => SheetDetails;
}

export const parseXml = (xml: string): Document =>
  new DOMParser({ onError: () => undefined }).parseFromString(xml, 'text/xml');
export const all = (parent: Document | Element, name: string): Element[] => [
  ...parent.getElementsByTagNameNS('*', name),
];
const relationId = (element: Element): string =>
  [...element.attributes].find(({ localName }) => localName === 'id')?.value ?? '';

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

function readDetails(xml: string, targets: Map<string, string>, percent: Set<number>): SheetDetails {
  const details: SheetDetails = {
    links: new Map(),
    errors: new Map(),
    percentages: new Set(),
    hiddenRows: hiddenRowsIn(xml),
  };
  // Most sheets have none of these, and a large one is slow to parse twice.
  if (percent.size === 0 && !/<(\w+:)?(hyperlink|f)\b|\bt="e"/.test(xml)) return details;
  const sheet = parseXml(xml);
  for (const link of all(sheet, 'hyperlink')) {
    const target = targets.get(relationId(link));
    const fragment = link.getAttribute('location');
    if (target)
      details.links.set(link.getAttribute('ref') ?? '', fragment ? `${target}#${fragment}` : target);
  }
  for (const cell of all(sheet, 'c')) {
    const [reference, type] = [cell.getAttribute('r') ?? '', cell.getAttribute('t')];
    if (percent.has(Number(cell.getAttribute('s')))) details.percentages.add(reference);
    const [formula, value] = ['f', 'v'].map((name) => all(cell, name)[0]?.textContent ?? undefined);
    const target = /^=?HYPERLINK\(\s*"([^"]+)"\s*[,;)]/i.exec(formula ?? '')?.[1];
    if (target) details.links.set(reference, target);
    const uncalculated =
      formula !== undefined && (type === 'str' ? value === undefined : !value && type !== 'inlineStr');
    if (type === 'e') details.errors.set(reference, value ?? '#VALUE!');
    else if (uncalculated) details.errors.set(reference, target ?? '#UNCALCULATED!');
  }
  return details;
}

export function openWorkbook(parts: Unzipped): Workbook {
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
  return {
    from1904: /^(1|true)$/.test(all(workbook, 'workbookPr')[0]?.getAttribute('date1904') ?? ''),
    isHidden: (name) => /hidden/i.test(sheets.get(name)?.getAttribute('state') ?? ''),
    detailsOf(name) {
      const sheet = sheets.get(name);
      const target = sheet && targetsOf('xl/workbook.xml').get(relationId(sheet));
      const path = posix.resolve('/xl', target ?? '').slice(1);
      return readDetails(read(path), targetsOf(path), percentStyles(read('xl/styles.xml')));
    },
  };
}
