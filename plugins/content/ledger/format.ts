/** The text of ledger.lock. Every later version must read what this one writes. */
import { ContentError } from '../problems.ts';
import { parseSiteUrl } from '../urls.ts';

const VERSION = 1;
const HEAD = `# What Badgewright has published. Commit this file, and leave its editing to the commands.\nversion ${VERSION}\n`;

/** In the order in which they are written. */
const kinds = ['site', 'former', 'badge', 'endorsement', 'award', 'erased', 'retired'] as const;
export type Kind = (typeof kinds)[number];

/** Values are as they are stored, without white space. Fields that this version does not know are carried along. */
export type Fields = Record<string, string | undefined>;

/** By kind, then by url, slug or id. After a merge, one name can have a line from each branch. */
export type Ledger = Record<Kind, Map<string, Fields[]>>;

export function emptyLedger(): Ledger {
  return Object.fromEntries(kinds.map((kind) => [kind, new Map()])) as Ledger;
}

function formatLine(kind: Kind, name: string, fields: Fields): string {
  let line = `${kind} ${name}`;
  for (const key in fields) if (fields[key] !== undefined) line += ` ${key}=${fields[key]}`;
  return line;
}

export function formatLedger(ledger: Ledger): string {
  const lines: string[] = [];
  for (const kind of kinds) {
    for (const name of [...ledger[kind].keys()].sort()) {
      const own = (ledger[kind].get(name) ?? []).map((fields) => formatLine(kind, name, fields));
      lines.push(own.length === 1 ? own.join() : [...new Set(own)].sort().join('\n'));
    }
  }
  return `${HEAD}${lines.join('\n')}\n`;
}

/** Of all of an award's lines, each once. A line that has seen a merge lists more, and knows best which is current. */
export function indexesIn(lines: Fields[] = []): number[] {
  if (!lines.some(({ status }) => status)) return [];
  const lists = lines.flatMap(({ status }) =>
    status ? [status.split(',').filter(Boolean).map(Number)] : [],
  );
  lists.sort((a, b) => b.length - a.length || (a[0] ?? 0) - (b[0] ?? 0));
  return [...new Set(lists.flat())];
}

export const statusField = (indexes: number[] = []): string | undefined => indexes.join(',') || undefined;

/** Leaves the id, and the status indexes, whose bits must stay set. */
export function eraseLines({ award, erased }: Ledger, id: string): void {
  const lines = erased.get(id) ?? [{}];
  const status = statusField(indexesIn([...lines, ...(award.get(id) ?? [])]));
  erased.set(
    id,
    lines.map((fields) => ({ ...fields, status })),
  );
  award.delete(id);
}

const INDEX = /^(0|[1-9]\d{0,8})$/;
const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/;

function isWhole(kind: Kind, name: string, fields: Fields): boolean {
  const { badge, date, issued, expires, status, salt, hash } = fields;
  if (kind === 'retired') return INDEX.test(name);
  // A person who settles a shared index by hand may leave its comma, or nothing, behind.
  if (status?.split(',').some((index) => index !== '' && !INDEX.test(index))) return false;
  if (kind === 'site' || kind === 'former') return parseSiteUrl(name) === name;
  // A translation is a badge line of its own, named like its file: `first-robot.fr`.
  if (!/^[a-z0-9_-]+$/.test(kind === 'badge' ? name.replace(/\.[a-z0-9-]+$/, '') : name)) return false;
  if (kind !== 'award') return true;
  const hasDates =
    date !== undefined && INSTANT.test(issued ?? '') && (expires === undefined || INSTANT.test(expires));
  return badge !== undefined && hasDates && salt !== undefined && /^[0-9a-f]{64}$/.test(hash ?? '');
}

function add(lines: Ledger[Kind], name: string, fields: Fields): void {
  const others = lines.get(name);
  if (others) others.push(fields);
  else lines.set(name, [fields]);
}

const instant = INSTANT.source.slice(1, -1);
const usualAward = new RegExp(
  String.raw`^award ([a-z0-9_-]+) badge=(\S+) date=(\S+) issued=(${instant})(?: until=(\S+) expires=(${instant}))?` +
    String.raw`(?: status=(${INDEX.source.slice(2, -2)}))? salt=(\S*) hash=([0-9a-f]{64})$`,
);

/** Nearly every line is an award as this version writes it, which one pattern reads faster than `addLine` does. */
function addUsualAward({ award }: Ledger, line: string): boolean {
  const match = usualAward.exec(line);
  if (!match) return false;
  const {
    1: id = '',
    2: badge,
    3: date,
    4: issued,
    5: until,
    6: expires,
    7: status,
    8: salt,
    9: hash,
  } = match;
  add(award, id, { badge, date, issued, until, expires, status, salt, hash });
  return true;
}

/** False where the line is not one of ours. */
function addLine(ledger: Ledger, line: string): boolean {
  const [word, name = '', ...pairs] = line.split(/\s+/);
  const kind = kinds.find((each) => each === word);
  const fields: Fields = {};
  for (const pair of pairs) {
    const split = pair.indexOf('=');
    if (split < 1) return false;
    fields[pair.slice(0, split)] = pair.slice(split + 1);
  }
  if (!kind || !isWhole(kind, name, fields)) return false;
  add(ledger[kind], name, fields);
  return true;
}

export function damaged(file: string, line?: number): ContentError {
  return new ContentError([
    {
      code: 'bad-ledger',
      file,
      line,
      message: `The ledger is damaged: ${line ? 'this line cannot be read' : 'it has no "version" line'}.`,
      remedy: `Put back the committed one with "git restore ${file}". If the site was never deployed, delete the file.`,
    },
  ]);
}

function checkVersion(text: string, file: string): void {
  const versions = [...text.matchAll(/^[ \t]*version[ \t]+(\d+)/gm)].map(([, number]) => Number(number));
  if (versions.length === 0) throw damaged(file);
  const newest = versions.reduce((a, b) => Math.max(a, b));
  if (newest <= VERSION) return;
  throw new ContentError([
    {
      code: 'newer-ledger',
      file,
      message: `A newer Badgewright wrote this ledger: its format is version ${newest}, and this one reads ${VERSION}.`,
      remedy: 'Upgrade Badgewright. Keep the ledger as it is.',
    },
  ]);
}

/** Takes whatever a merge leaves: any order, repeated lines and both sides of a conflict. */
export function parseLedger(text: string, file: string): Ledger {
  checkVersion(text, file);
  const ledger = emptyLedger();
  // A conflict can also show the common ancestor, whose lines both branches have replaced.
  let inAncestor = false;
  for (const [index, typed] of text.split('\n').entries()) {
    if (!inAncestor && addUsualAward(ledger, typed)) continue;
    const line = typed.trim();
    if (/^([<|=>])\1{6}/.test(line)) inAncestor = line.startsWith('|');
    else if (inAncestor || /^(#|version\s+\d+$|$)/.test(line)) continue;
    else if (!addLine(ledger, line)) throw damaged(file, index + 1);
  }
  // A union merge can bring back the line that an erasure or a move replaced.
  for (const id of ledger.erased.keys()) eraseLines(ledger, id);
  for (const url of ledger.former.keys()) if (ledger.site.size > 1) ledger.site.delete(url);
  return ledger;
}
