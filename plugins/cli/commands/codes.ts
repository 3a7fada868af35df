import type { Catalog } from '../../content/model/index.ts';
import { count } from '../../formats/text.ts';
import { deleteCodes, listCodes, showCode, type Batch, type CodeSummary } from '../../issuing/codes/index.ts';
import { keepCatalog, readCatalog } from '../../issuing/index.ts';
import { createCodes } from '../../library/codes.ts';
import type { Workspace } from '../../storage/index.ts';
import { defineSiteCommand, exit, jsonFlag } from '../command.ts';
import { answer, lines, nextBuild, paragraphs, printWarning, show, titled } from '../output.ts';
import { formatTable } from '../table.ts';

/** Anything but digits is no number, so that the library refuses it. */
const numberIn = (text?: string): number | undefined =>
  text === undefined ? undefined : /^\d+$/.test(text) ? Number(text) : NaN;

function warningsFor({ site, weak, expired }: Batch, sheet?: string): (string | false)[] {
  return [
    weak &&
      'This code is weak: the site publishes its hash, so anyone can guess at it. Use four unrelated words, or keep it brief with --expires and --limit.',
    expired && 'That day has passed, so a claim is accepted only with --at.',
    sheet !== undefined &&
      site.preview &&
      `The sheet leads to ${site.url}, which other devices cannot reach.`,
  ];
}

function describeBatch(workspace: Workspace, { site, badge, codes, file }: Batch, sheet?: string): string {
  return paragraphs(
    `Made ${count(codes.length, 'code')} for ${badge.slug}. Copy them now: ${file} holds only their hashes.`,
    formatTable([['Code', 'Id'], ...codes.map(({ code, id }) => [code, id])]),
    sheet && `To print them, open ${sheet} in a browser.`,
    nextBuild(workspace, `commit and deploy. The codes then work at ${site.url}claim/`),
  );
}

const create = defineSiteCommand({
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
  async run(flags, [badge = ''], workspace) {
    const { sheet, code: chosen, email, multiuse, expires } = flags;
    const numbers = { count: numberIn(flags.count), limit: numberIn(flags.limit) };
    const batch = await createCodes(workspace, {
      badge,
      ...numbers,
      chosen,
      email,
      multiuse,
      expires,
      sheet,
    });
    const rows = batch.codes.map(({ code, id, url }) => ({ code, id, badge: batch.badge.slug, url }));
    show(flags.json, rows, () => describeBatch(workspace, batch, sheet));
    for (const warning of [...warningsFor(batch, sheet), batch.exposure]) if (warning) printWarning(warning);
    return exit.done;
  },
});

function row({ id, badge, status, awards, limit, expires, reserved }: CodeSummary): string[] {
  const claims = `${awards.length} of ${limit ?? 'any number'}`;
  return [id, badge, status, claims, expires ?? 'never', reserved ? 'one address' : 'anyone'];
}

export const list = defineSiteCommand({
  operands: '[badge]',
  details: 'Only hashes are stored, so each code is listed by its id.',
  flags: { unclaimed: { help: 'Only codes that have given no award' }, ...jsonFlag },
  async run({ unclaimed, json }, [badge], workspace) {
    const found = await listCodes(workspace, { badge, unclaimed });
    return show(json, found, () =>
      found.length === 0
        ? 'No codes. "badgewright codes new <badge>" makes some.'
        : formatTable([['Id', 'Badge', 'Status', 'Claims', 'Expires', 'For'], ...found.map(row)]),
    );
  },
});

function describeCode(code: CodeSummary, catalog: Catalog): string {
  const { id, badge, status, claimed, awards, limit, expires, reserved, file } = code;
  const byId = new Map(catalog.awards.map((award) => [award.id, award]));
  const given = awards.map((awardId) => {
    const award = byId.get(awardId);
    const facts = award ? [award.issued.day, award.revoked ? 'revoked' : '', award.name] : ['erased'];
    return ['Award', [awardId, ...facts].filter(Boolean).join('  ')];
  });
  return formatTable([
    ['Id', id],
    ['Badge', badge],
    ['Status', `${status}, ${claimed ? 'claimed' : 'unclaimed'}`],
    ['Claims', `${awards.length} of ${limit ?? 'any number'}`],
    ['Expires', expires ?? 'never'],
    ['For', reserved ? 'one address' : 'anyone'],
    ['File', file],
    ...given,
  ]);
}

const showOne = defineSiteCommand({
  operands: '<code or id>',
  flags: jsonFlag,
  async run({ json }, [typed = ''], workspace) {
    const kept = keepCatalog(workspace);
    const code = await showCode(kept, typed);
    return answer(json, code, describeCode(code, await readCatalog(kept)));
  },
});

const remove = defineSiteCommand({
  operands: '<code or id...>',
  details: 'Awards that a code gave are kept. To withdraw a whole batch, delete its file in content/codes/.',
  flags: jsonFlag,
  async run({ json }, typed, workspace) {
    const { deleted, files } = await deleteCodes(workspace, typed);
    const items = deleted.map(
      ({ id, badge, claims }) =>
        `${id}  ${badge.slug}${claims.length > 0 ? `  ${count(claims.length, 'award')} kept` : ''}`,
    );
    const words = lines(
      titled(`Deleted ${count(deleted.length, 'code')}:`, items),
      nextBuild(workspace, 'commit and deploy, so that the claim page knows.'),
    );
    return answer(json, { deleted: deleted.map(({ id }) => id), files }, words);
  },
});

export { create as new, showOne as show, remove as delete };
