/** Reads one row of a roster. */
import { quote, type Finding } from '../../content/findings.ts';
import { formats } from '../../content/schemas/formats.ts';
import { parseWebAddress } from '../../content/urls.ts';
import { addressesWithin } from '../shown-address.ts';
import { cellAt, type Cell, type Row } from '../table/table.ts';
import type { DateReader } from './dates.ts';
import type { Field } from './headings.ts';
import { readLanguage } from './languages.ts';
import { mailboxIn, type Layout } from './layout.ts';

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
  columns: Layout['columns'];
  readDate: DateReader;
  report: (cell: Cell, finding: Finding) => void;
}

const formulaError = /^#(N\/A|[A-Z/0]+[!?]|#+)$/;

function readEmail(cell: Cell): ReturnType<typeof mailboxIn> | Finding {
  if (cell.text === '')
    return {
      code: 'missing-email',
      message: 'There is no email address.',
      remedy: 'Add the address, or delete the row.',
    };
  const { expected, remedy } = formats.mailbox;
  return (
    mailboxIn(cell) ?? { code: 'bad-mailbox', message: `${quote(cell.text)} is not ${expected}.`, remedy }
  );
}

function readListed({ text }: Cell): boolean | Finding {
  if (/^(true|yes|y|x|1|✓|ja|wahr|oui|vrai|s[ií]|verdadero)$/i.test(text)) return true;
  if (/^(false|no|n|0|-|nein|falsch|non|faux|falso)$/i.test(text)) return false;
  return {
    code: 'wrong-type',
    message: `${quote(text)} is neither yes nor no.`,
    remedy: 'Write yes or no, or leave the cell empty.',
  };
}

function readHandle({ text }: Cell): string | Finding {
  const { read, expected, remedy } = formats.handle;
  return read(text) ?? { code: 'bad-handle', message: `${quote(text)} is not ${expected}.`, remedy };
}

function readEvidence({ text, link }: Cell): string[] | Finding {
  const typed = link && !/^https?:/i.test(text) ? [link] : text.split(/[\s,;|]*[\s;|]+(?=https?:\/\/)/i);
  const urls = typed.flatMap((url) => parseWebAddress(url) ?? []);
  const { expected, remedy } = formats.url;
  return urls.length === typed.length
    ? urls
    : { code: 'bad-url', message: `${quote(text)} is not ${expected}.`, remedy };
}

/** Beside a column of first names, "Name" and "Nom" mean the family name; beside family names, "Nombre" is the first. */
export function joinName(name?: string, first?: string, last?: string): string | undefined {
  const holds = (part?: string): boolean =>
    part === undefined || (` ${name ?? ''} `.replaceAll(',', ' ').includes(` ${part} `) && name !== part);
  const isWhole =
    name !== undefined && ((first !== undefined && last !== undefined) || (holds(first) && holds(last)));
  const parts = isWhole ? [name] : first === undefined ? [name, last] : [first, last ?? name];
  return parts.filter(Boolean).join(' ') || undefined;
}

function faultIn({ text, link }: Cell, field: Field): Finding | undefined {
  if (formulaError.test(text)) {
    return {
      code: 'formula-error',
      message: `The cell shows ${text} in place of a value.`,
      remedy: 'Open the file in a spreadsheet program, mend the cell and save it.',
    };
  }
  if (text.includes('\uFFFD')) {
    return {
      code: 'bad-encoding',
      message: `${quote(text)} has lost a letter.`,
      remedy: 'Type it again, or export the file anew as "CSV UTF-8".',
    };
  }
  const shown = field === 'evidence' ? `${text} ${link ?? ''}` : text;
  if (field === 'email' || addressesWithin(shown).length === 0) return undefined;
  return {
    code: 'address-in-text',
    message: `${quote(text)} would publish an email address.`,
    remedy: 'Take the address out.',
  };
}

export function readRow(row: Row, { columns, readDate, report }: RowContext): RosterRow | undefined {
  const isFinding = (value: unknown): value is Finding =>
    typeof value === 'object' && value !== null && 'code' in value;
  function read<T>(field: Field, parse: (cell: Cell) => T | Finding): T | undefined {
    const index = columns[field];
    const cell = index === undefined ? undefined : cellAt(row, index);
    if (!cell || (cell.text === '' && field !== 'email')) return undefined;
    const value = faultIn(cell, field) ?? parse(cell);
    if (!isFinding(value)) return value;
    report(cell, value);
    return undefined;
  }

  const mailbox = read('email', readEmail);
  const [name, first, last] = (['name', 'first', 'last'] as const).map((field) =>
    read<string>(field, ({ text }) => text.normalize().replace(/[^\S\u3000]+/g, ' ')),
  );
  const values = {
    name: joinName(name, first, last) ?? mailbox?.name,
    issued: read<string>('issued', ({ text }) => readDate(text)),
    expires: read<string>('expires', ({ text }) =>
      /^(never|jamais|nunca|nie|unbegrenzt)$/i.test(text) ? 'never' : readDate(text),
    ),
    evidence: read<string[]>('evidence', readEvidence),
    narrative: read<string>('narrative', ({ text }) => text),
    listed: read<boolean>('listed', readListed),
    handle: read<string>('handle', readHandle),
    language: read<string>('language', ({ text }) => readLanguage(text)),
  };
  return mailbox && { email: mailbox.email, ...values, row: row.number };
}
