/** ledger.lock on disk. Whoever writes it holds the site's lock. */
import { existsSync, readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { saveFile } from '../save.ts';
import { decodeText } from '../text.ts';
import { damaged, parseLedger, type Ledger } from './format.ts';

export interface StoredLedger {
  ledger: Ledger;
  /** With line feeds and no byte-order mark, so that a Windows checkout is no reason to write. */
  text: string;
}

export const ledgerFile = (folder: string): string => posix.join(folder, 'ledger.lock');

/** Undefined before the first build. Throws a ContentError for one that is damaged or too new. */
export function readLedger(root: string, folder: string): StoredLedger | undefined {
  const file = ledgerFile(folder);
  if (!existsSync(resolve(root, file))) return undefined;
  const decoded = decodeText(readFileSync(resolve(root, file)));
  if (!('text' in decoded)) throw damaged(file, decoded.badLine);
  return { ledger: parseLedger(decoded.text, file), text: decoded.text };
}

/** Has git keep the lines of both branches, where it would report a conflict. */
function askForUnionMerge(path: string): void {
  const rules = existsSync(path) ? readFileSync(path, 'latin1') : '';
  if (/ledger\.lock\s.*merge/.test(rules)) return;
  saveFile(
    path,
    Buffer.from(`${rules}${/[^\n]$/.test(rules) ? '\n' : ''}ledger.lock merge=union\n`, 'latin1'),
  );
}

export function writeLedger(root: string, folder: string, text: string): void {
  const path = resolve(root, ledgerFile(folder));
  if (!existsSync(path)) askForUnionMerge(resolve(root, folder, '.gitattributes'));
  saveFile(path, text);
}
