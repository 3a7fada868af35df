/** The text of ledger.lock. Every later version must read what this one writes. */
import { ContentError } from '../problems.ts';
import { parseSiteUrl } from '../urls.ts';

const VERSION = 1;
const HEAD = `# What Badgewright has published. Commit this file, and leave its editing to the commands.\nversion ${VERSION}\n`;

/** In the order in which they are written. */
const kinds = ['site', 'former', 'badge', 'endorsement', 'award', 'erased'] as const;
export type Kind = (typeof kinds)[number];

/** Values are as they are stored, without white space. Fields that this version does not know are carried along. */
export type Fields = Record<string, string | undefined>;

/** By kind, then by url, slug or id. After a merge, one name can have a line from each branch. */
export type Ledger = Record<Kind, Map<string, Fields[]>>;

export function emptyLedger(): Ledger {
  return Object.fromEntries(kinds.map((kind) => [kind, new Map()])) as Ledger;
}

export function formatLine(kind: Kind, name: string, fields: Fields): string {
  let line = `${kind} ${name}`;
  for (const key in fields) if (fields[key] !== undefined) line += ` ${key}=${fields[key]}`;
  return line;
}

export function formatLedger(ledger: Ledger): string {
  const sections = kinds.map((kind) => {
    const lines = [...ledger[kind]].flatMap(([name, all]) =>
      all.map((fields) => formatLine(kind, name, fields)),
    );
    return [...new Set(lines)].sort();
  });
  return `${HEAD}${sections.flat().join('\n')}\n`;
}

const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/;

function isWhole(kind: Kind, name: string, { badge, date, issued, expires, salt, hash }: Fields): boolean {
  if (kind === 'site' || kind === 'former') return parseSiteUrl(name) === name;
  if (!/^[a-z0-9_-]+$/.test(name)) return false;
  if (kind !== 'award') return true;
  const hasDates =
    date !== undefined && INSTANT.test(issued ?? '') && (expires === undefined || INSTANT.test(expires));
  return badge !== undefined && hasDates && salt !== undefined && /^[0-9a-f]{64}$/.test(hash ?? '');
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
  const others = ledger[kind].get(name);
  if (others) others.push(fields);
  else ledger[kind].set(name, [fields]);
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
  const newest = Math.max(...versions);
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
    const line = typed.trim();
    if (/^([<|=>])\1{6}/.test(line)) inAncestor = line.startsWith('|');
    else if (inAncestor || /^(#|version\s+\d+$|$)/.test(line)) continue;
    else if (!addLine(ledger, line)) throw damaged(file, index + 1);
  }
  // A union merge can bring back the line that an erasure or a move replaced.
  for (const id of ledger.erased.keys()) ledger.award.delete(id);
  for (const url of ledger.former.keys()) if (ledger.site.size > 1) ledger.site.delete(url);
  return ledger;
}
