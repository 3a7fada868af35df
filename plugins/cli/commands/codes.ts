import type { Catalog } from '../../content/model/index.ts';
import { count } from '../../formats/text.ts';
import { deleteCodes, listCodes, showCode, type Batch, type CodeSummary } from '../../issuing/codes/index.ts';
import { keepCatalog, readCatalog } from '../../issuing/index.ts';
import { createCodes } from '../../library/codes.ts';
import type { Workspace } from '../../storage/index.ts';
import { answer, defineSiteCommand, exit, jsonFlag, show } from '../command.ts';
import { formatTable, lines, nextBuild, paragraphs, printWarning, spaced, titled } from '../output.ts';

/** Anything but digits is no number, so that the library refuses it. */
const numberIn = (text?: string): number | undefined =>
  text === undefined ? undefined : /^\d+$/.test(text) ? Number(text) : NaN;

function warningsFor(
  { site, weak, expired, exposure }: Batch & { exposure?: string },
  sheet?: string,
): string[] {
  return [
    weak &&
      'This code is weak: the site publishes its hash, so anyone can guess at it. Use four unrelated words, or keep it brief with --expires and --limit.',
    expired && 'That day has passed, so a claim is accepted only with --at.',
    sheet !== undefined &&
      site.preview &&
      `The sheet leads to ${site.url}, which other devices cannot reach.`,
    exposure,
  ].filter((warning) => typeof warning === 'string');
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
  async run({ json, code: chosen, ...order }, [badge = ''], workspace) {
    const numbers = { count: numberIn(order.count), limit: numberIn(order.limit) };
    const batch = await createCodes(workspace, { ...order, ...numbers, badge, chosen });
    const rows = batch.codes.map(({ code, id, url }) => ({ code, id, badge: batch.badge.slug, url }));
    show(json, rows, describeBatch(workspace, batch, order.sheet));
    warningsFor(batch, order.sheet).forEach(printWarning);
    return exit.done;
  },
});

const factsOf = ({ id, badge, status, awards, limit, expires, reserved }: CodeSummary) => ({
  Id: id,
  Badge: badge,
  Status: status,
  Claims: `${awards.length} of ${limit ?? 'any number'}`,
  Expires: expires ?? 'never',
  For: reserved ? 'one address' : 'anyone',
});

export const list = defineSiteCommand({
  operands: '[badge]',
  details: 'Only hashes are stored, so each code is listed by its id.',
  flags: { unclaimed: { help: 'Only codes that have given no award' }, ...jsonFlag },
  async run({ unclaimed, json }, [badge], workspace) {
    const found = await listCodes(workspace, { badge, unclaimed });
    const facts = found.map(factsOf);
    if (!facts[0]) return show(json, found, 'No codes. "badgewright codes new <badge>" makes some.');
    const cells = facts.map((each) => Object.values(each));
    return show(json, found, formatTable([Object.keys(facts[0]), ...cells]));
  },
});

function describeCode(code: CodeSummary, catalog: Catalog): string {
  const { status, claimed, awards, file } = code;
  const byId = new Map(catalog.awards.map((award) => [award.id, award]));
  const given = awards.map((awardId) => {
    const award = byId.get(awardId);
    const facts = award ? spaced(award.issued.day, award.revoked && 'revoked', award.name) : 'erased';
    return ['Award', spaced(awardId, facts)];
  });
  const facts = { ...factsOf(code), Status: `${status}, ${claimed ? 'claimed' : 'unclaimed'}`, File: file };
  return formatTable([...Object.entries(facts), ...given]);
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
    const items = deleted.map(({ id, badge, claims }) =>
      spaced(id, badge.slug, claims.length > 0 && `${count(claims.length, 'award')} kept`),
    );
    const words = lines(
      titled(`Deleted ${count(deleted.length, 'code')}:`, items),
      nextBuild(workspace, 'commit and deploy, so that the claim page knows.'),
    );
    return answer(json, { deleted: deleted.map(({ id }) => id), files }, words);
  },
});

export { create as new, showOne as show, remove as delete };
