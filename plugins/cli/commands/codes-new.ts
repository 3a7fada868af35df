import { existsSync } from 'node:fs';
import { parseDate, parseMailbox } from '../../content/values/index.ts';
import { claimLink, normaliseCode } from '../../formats/claim-code.ts';
import { requestLimits } from '../../formats/request/fields.ts';
import { count } from '../../formats/text.ts';
import { createCodes, isEasyToGuess, type Batch, type CodeOrder } from '../../issuing/codes/index.ts';
import { defineCommand, exit, jsonFlag, printJson } from '../command.ts';
import { formatTable } from '../table.ts';
import { UsageError } from '../usage-error.ts';

const MAX_COUNT = 10_000;
const MAX_LIMIT = 1_000_000;

type OrderFlags = Partial<Record<'count' | 'limit' | 'code' | 'email' | 'expires', string>> & {
  multiuse: boolean;
};

function wholeNumber(flag: string, text: string | undefined, most: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most) return Number(text);
  throw new UsageError(`--${flag} is a whole number from 1 to ${most}, not "${text}".`);
}

function orderFrom(badge: string, flags: OrderFlags): CodeOrder {
  const count = wholeNumber('count', flags.count, MAX_COUNT) ?? 1;
  const limit = wholeNumber('limit', flags.limit, MAX_LIMIT);
  const chosen = flags.code?.trim();
  if (
    chosen !== undefined &&
    (!/[\p{L}\p{N}]/u.test(normaliseCode(chosen)) || chosen.length > requestLimits.code)
  )
    throw new UsageError(`--code needs letters or digits, and at most ${requestLimits.code} characters.`);
  if (chosen !== undefined && count > 1)
    throw new UsageError('--code makes one code. For several people to share it, use --multiuse or --limit.');

  const email = flags.email === undefined ? undefined : parseMailbox(flags.email)?.email;
  if (flags.email !== undefined && !email) throw new UsageError(`"${flags.email}" is not an email address.`);
  const multiuse = flags.multiuse || (limit ?? 1) > 1;
  if (email && (multiuse || count > 1))
    throw new UsageError(
      '--email makes one code for one person, so it cannot go with --count, --multiuse or --limit.',
    );

  const endless = flags.expires === undefined || /^never$/i.test(flags.expires);
  const expires = endless ? undefined : parseDate(flags.expires ?? '');
  if (!endless && !expires)
    throw new UsageError(
      `--expires: "${flags.expires ?? ''}" is not a date. Write it year first, such as 2026-05-04.`,
    );
  return { badge, count, limit, chosen, email, multiuse, expires };
}

function warningsFor(
  { chosen }: CodeOrder,
  { site, badge, expired }: Batch,
  sheet?: string,
): (string | false)[] {
  return [
    chosen !== undefined &&
      isEasyToGuess(chosen, badge, site) &&
      'This code is weak: the site publishes its hash, so anyone can guess at it. Use four unrelated words, or keep it brief with --expires and --limit.',
    expired && 'That day has passed, so a claim is accepted only with --at.',
    sheet !== undefined &&
      site.preview &&
      `The sheet leads to ${site.url}, which other devices cannot reach.`,
  ];
}

function describe({ site, badge, codes, file }: Batch, sheet?: string): string {
  return [
    `Made ${count(codes.length, 'code')} for ${badge.slug}. Copy them now: ${file} holds only their hashes.`,
    formatTable([['Code', 'Id'], ...codes.map(({ code, id }) => [code, id])]),
    ...(sheet === undefined ? [] : [`To print them, open ${sheet} in a browser.`]),
    `Next: run "badgewright build", commit and deploy. The codes then work at ${site.url}claim/`,
  ].join('\n\n');
}

export default defineCommand({
  operands: '<badge>',
  details: 'Shows the codes once, and stores their hashes in a new file in content/codes/.',
  flags: {
    count: { value: 'N', help: 'How many codes. Default: 1' },
    multiuse: { help: 'Any number of people may claim each code. Default: one' },
    limit: { value: 'N', help: 'At most this many people may claim each code' },
    email: { value: 'ADDRESS', help: 'Only this person may claim it. Stored as a hash' },
    code: { value: 'TEXT', help: 'Your own code in place of a random one' },
    expires: { value: 'DATE', help: 'The last day on which it can be claimed' },
    sheet: { value: 'FILE', help: 'Also write an HTML page of cards with QR codes, to print' },
    ...jsonFlag,
  },
  async run(flags, [badge = '']) {
    const { sheet } = flags;
    const root = process.cwd();
    const order = orderFrom(badge, flags);
    if (sheet !== undefined && !/\.html?$/i.test(sheet))
      throw new UsageError(
        'The sheet is a web page, so end its name in .html. A browser can print it to PDF.',
      );
    if (sheet !== undefined && existsSync(sheet))
      throw new UsageError(`"${sheet}" exists, and may be the only copy of its codes. Give another name.`);

    let exposure: string | undefined;
    const batch = await createCodes(root, order, new Date(), async (made) => {
      if (sheet === undefined) return;
      const { exposureOf, writeSheet } = await import('../code-sheet.ts');
      writeSheet(root, sheet, made);
      exposure = exposureOf(root, sheet);
    });
    const { site, codes } = batch;
    if (flags.json)
      printJson(
        codes.map(({ code, id }) => ({ code, id, badge: batch.badge.slug, url: claimLink(site.url, code) })),
      );
    else console.log(describe(batch, sheet));
    for (const warning of [...warningsFor(order, batch, sheet), exposure])
      if (warning) console.warn(`Warning: ${warning}`);
    return exit.done;
  },
});
