/** Reads one row of a roster. */
import { formats } from '../../../content/schemas/index.ts';
import { parseWebAddress } from '../../../content/values/index.ts';
import { quote, type Finding } from '../../../storage/index.ts';
import { addressesWithin } from '../../shown-address.ts';
import { cellAt, type Cell, type Row } from '../files/table.ts';
import { isBlank, mailboxIn } from './columns.ts';
import type { DateReader } from './dates.ts';
import type { Field } from './headings.ts';
import { readLanguage } from './languages.ts';
import type { Layout } from './layout.ts';
import { yesOrNo } from './status-words.ts';

export interface RosterRow {
  /** Normalised. */
  email: string;
  name?: string;
  /** As `parseDate` returns it. */
  issued?: string;
  /** As `issued`, or `never`. */
  expires?: string;
  /** Web addresses. */
  evidence?: string[];
  narrative?: string;
  listed?: boolean;
  handle?: string;
  /** A BCP 47 tag. */
  language?: string;
  /** Such as "Distinction". It is published. */
  result?: string;
  /** With the option `badgeColumn`: the name, slug or id of the row's badge, as the cell has it. */
  badge?: string;
  /** With the option `badgeColumn`: the reason, or true where there is none. */
  revoked?: true | string;
  /** From 1, as a spreadsheet program shows it. */
  row: number;
}

export interface RowContext {
  layout: Layout;
  readDate: DateReader;
  report: (cell: Cell, finding: Finding) => void;
  /** The command has --skip-incomplete. */
  maySkip?: boolean;
  /** Given where each row names its own badge and standing. */
  revocationIn?: (row: Row) => RosterRow['revoked'];
}

const formulaError = /^#(N\/A|[A-Z/0]+[!?]|#+)$/;

const never = /^(never|jamais|nunca|nie|unbegrenzt|mai|nooit|無期限|does not expire|no expiration)$/i;
const noAddress = /^(n\/?a|none|null|unknown|info requested|an[oóô]n[iy]e?m\p{L}*|匿名)$/iu;

/** Empty, what reports and forms write for that, or masked as Google Meet does. A mistyped address is something else. */
export const lacksAddress = (cell: Cell): boolean =>
  cell.text.includes('***') || ((isBlank(cell.text) || noAddress.test(cell.text)) && !mailboxIn(cell));

function notA(format: 'mailbox' | 'handle' | 'url', text: string): Finding {
  const { expected, remedy } = formats[format];
  return { code: `bad-${format}`, message: `${quote(text)} is not ${expected}.`, remedy };
}

function readEmail(cell: Cell, maySkip = false): ReturnType<typeof mailboxIn> | Finding {
  if (lacksAddress(cell))
    return {
      code: 'missing-email',
      message: 'There is no email address.',
      remedy: maySkip
        ? 'Add it, or pass over such rows with --skip-incomplete.'
        : 'Add it, or delete the row.',
      ...(maySkip && { options: [{ skipIncomplete: true }] }),
    };
  return mailboxIn(cell) ?? notA('mailbox', cell.text);
}

function readListed({ text }: Cell): boolean | Finding {
  const listed = isBlank(text) ? false : yesOrNo(text);
  const remedy = 'Write yes or no, or leave the cell empty.';
  return listed ?? { code: 'wrong-type', message: `${quote(text)} is neither yes nor no.`, remedy };
}

function readResult({ text, stored }: Cell): string | undefined {
  if (stored === 'percentage') return `${Number((Number(text) * 100).toFixed(2))}%`;
  return isBlank(text) ? undefined : text.replace(/\s+/g, ' ');
}

function readEvidence({ text, link }: Cell): string[] | Finding {
  const typed = link && !/^https?:/i.test(text) ? [link] : text.split(/[\s,;|]*[\s;|]+(?=https?:\/\/)/i);
  const urls = typed.flatMap((url) => parseWebAddress(url) ?? []);
  return urls.length === typed.length ? urls : notA('url', text);
}

function faultIn({ text, link = '' }: Cell, field: Field): Finding | undefined {
  if (formulaError.test(text)) {
    const remedy = 'Open the file in a spreadsheet program, mend the cell and save it.';
    return { code: 'formula-error', message: `The cell shows ${text} in place of a value.`, remedy };
  }
  if (text.includes('\uFFFD')) {
    const remedy = 'Type it again, or export the file anew as "CSV UTF-8".';
    return { code: 'bad-encoding', message: `${quote(text)} has lost a letter.`, remedy };
  }
  const shown = field === 'evidence' ? `${text} ${link}` : text;
  if (field === 'email' || addressesWithin(shown).length === 0) return undefined;
  const remedy = 'Take the address out.';
  return { code: 'address-in-text', message: `${quote(text)} would publish an email address.`, remedy };
}

function readStanding(row: Row, { layout, report, revocationIn }: RowContext) {
  const { badge = 0, reason = 0 } = layout.columns;
  const cell = cellAt(row, badge);
  const remedy = 'Add it, or delete the row.';
  if (cell.text === '') report(cell, { code: 'missing-badge', message: 'There is no badge.', remedy });
  const revoked = revocationIn?.(row);
  const fault = typeof revoked === 'string' && faultIn(cellAt(row, reason), 'reason');
  if (fault) report(cellAt(row, reason), fault);
  return { badge: cell.text, revoked };
}

export function readRow(row: Row, context: RowContext): RosterRow | undefined {
  const { layout, readDate, report, maySkip, revocationIn } = context;
  const isFinding = (value: unknown): value is Finding =>
    typeof value === 'object' && value !== null && 'code' in value;
  function read<T>(
    field: Field,
    parse: (cell: Cell) => T | Finding,
    index = layout.columns[field],
  ): T | undefined {
    const cell = index === undefined ? undefined : cellAt(row, index);
    if (!cell || (cell.text === '' && field !== 'email')) return undefined;
    const value = faultIn(cell, field) ?? parse(cell);
    if (!isFinding(value)) return value;
    report(cell, value);
    return undefined;
  }

  const dateIn = ({ text }: Cell) => (isBlank(text) ? undefined : readDate(text));
  const mailbox = read('email', (cell) => readEmail(cell, maySkip));
  for (const index of layout.names.columns) read('name', ({ text }) => text, index);
  const values = {
    name: layout.names.nameIn(row) ?? mailbox?.name,
    issued: read<string | undefined>('issued', dateIn),
    expires: read<string | undefined>('expires', (cell) => (never.test(cell.text) ? 'never' : dateIn(cell))),
    evidence: read<string[]>('evidence', readEvidence),
    narrative: read<string>('narrative', ({ text }) => text),
    listed: read<boolean>('listed', readListed),
    handle: read<string>('handle', ({ text }) => formats.handle.read(text) ?? notA('handle', text)),
    language: read<string>('language', ({ text }) => readLanguage(text)),
    result: read('result', readResult),
  };
  if (!mailbox) return undefined;
  return {
    email: mailbox.email,
    ...values,
    ...(revocationIn && readStanding(row, context)),
    row: row.number,
  };
}
