/** ledger.lock on disk. Whoever writes it holds the site's lock. */
import { existsSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { saveFile } from '../../storage/index.ts';
import { Findings } from '../files/findings.ts';
import { ContentFolder } from '../files/folder.ts';
import { limits } from '../files/limits.ts';
import { decodeText } from '../values/text.ts';
import { damaged, parseLedger, type Ledger } from './format.ts';

export interface StoredLedger {
  ledger: Ledger;
  /** With line feeds and no byte-order mark, so that a Windows checkout is no reason to write. */
  text: string;
}

export const ledgerFile = (folder: string): string => posix.join(folder, 'ledger.lock');

/** Runs `use` with the guards of any other content, and throws what they find. */
function guarded<T>(root: string, folder: string, use: (content: ContentFolder) => T): T {
  const findings = new Findings();
  const result = use(new ContentFolder(root, folder, findings));
  findings.stopAtProblems();
  return result;
}

function readIfThere(root: string, folder: string, file: string): Buffer | undefined {
  return guarded(root, folder, (content) =>
    content.has(file) ? content.readBytes(file, { file }, limits.ledgerFile) : undefined,
  );
}

/** Undefined before the first build. Throws a ContentError for one that is damaged or too new. */
export function readLedger(root: string, folder: string): StoredLedger | undefined {
  const file = ledgerFile(folder);
  const bytes = readIfThere(root, folder, file);
  if (!bytes) return undefined;
  const decoded = decodeText(bytes);
  if (!('text' in decoded)) throw damaged(file, decoded.badLine);
  return { ledger: parseLedger(decoded.text, file), text: decoded.text };
}

const rulesFile = (folder: string): string => posix.join(folder, '.gitattributes');
const readRules = (root: string, folder: string): string =>
  readIfThere(root, folder, rulesFile(folder))?.toString('latin1') ?? '';
const MERGE_RULE = /ledger\.lock\s.*merge/;

/** The rule is written with the first ledger, and outlives it. */
export const onceHadLedger = (root: string, folder: string): boolean =>
  MERGE_RULE.test(readRules(root, folder));

/** Has git keep the lines of both branches, where it would report a conflict. */
function askForUnionMerge(root: string, folder: string): void {
  const rules = readRules(root, folder);
  if (MERGE_RULE.test(rules)) return;
  const added = `${rules}${/[^\n]$/.test(rules) ? '\n' : ''}ledger.lock merge=union\n`;
  saveFile(resolve(root, rulesFile(folder)), Buffer.from(added, 'latin1'));
}

export function writeLedger(root: string, folder: string, text: string): void {
  const file = ledgerFile(folder);
  // Saving follows links.
  guarded(root, folder, (content) => content.staysInside(file));
  if (!existsSync(resolve(root, file))) askForUnionMerge(root, folder);
  saveFile(resolve(root, file), text);
}
