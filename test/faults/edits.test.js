/** Each edit meets a kill and a full disk at seeded moments. `FAULT_SEED=all` tries every moment. */
import { hash } from 'node:crypto';
import { cpSync } from 'node:fs';
import sharp from 'sharp';
import { beforeAll, describe, expect, test } from 'vitest';
import { loadCatalog } from '../../dist/content/index.js';
import { createCodes } from '../../dist/issuing/codes/create.js';
import { addSubmissions } from '../../dist/issuing/reviews/add.js';
import { reviewSubmission } from '../../dist/issuing/reviews/review.js';
import { makeFolder, makeSite } from '../support/site.js';

const seed = process.env.FAULT_SEED ?? '1';
const preload = `--import ${new URL('fail-edit.js', import.meta.url)}`;
const mentor = 'grace@example.org';

const base = makeSite({
  'content/badges/guide.md':
    '---\nname: Guide\ndescription: Wrote one.\nrubric: [{text: Is clear}]\n---\nWrite.\n',
  'content/mentors.yaml': `${mentor}: writing\n`,
  'content/awards/autumn.yaml':
    '# Typed by hand\nbadge: guide\nissued: 2025-10-01\nawards:\n  - ada@example.org\n  - bo@example.org\n',
  'class.csv': 'Email,Name\ncy@example.org,Cy Example\ndi@example.org,Di Example\n',
});
const image = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } })
  .png()
  .toBuffer();
const { added } = await addSubmissions(
  base.workspace,
  ['lin', 'mo'].map((name) => ({
    badge: 'guide',
    email: `${name}@example.org`,
    evidence: [{ image, reflection: 'Mine' }],
    source: { file: 'request' },
  })),
);
const [pending, approved] = added.map(({ id }) => id);
await reviewSubmission(base.workspace, approved, { mentor, satisfied: 'all' });
const makeCode = async (email) =>
  (await createCodes(base.workspace, { badge: 'guide', count: 1, email })).codes[0].code;
await makeCode('ada@example.org');
const code = await makeCode();
await base.build();
base.write({ _site: null, '.badgewright': null });

function copyOfBase() {
  const site = makeFolder();
  cpSync(base.root, site.root, { recursive: true });
  return site;
}

const oldFiles = base.files('content').map((file) => `content/${file}`);
const textsOf = (site) => {
  const present = site.files();
  return oldFiles.map((file) => (present.includes(file) ? site.read(file) : null));
};

/** All that two runs have in common: new ids and file names are random. */
async function outcomeOf(site) {
  const { awards, erased, warnings } = await loadCatalog(site.root);
  return {
    awards: awards.map(({ badge, earner, name, code }) => [badge.slug, earner, name, code].join()).sort(),
    erased,
    warnings: warnings.map(({ code }) => code),
    texts: textsOf(site),
    fileCount: site.files('content').length,
  };
}

/** From 1. Taking the lock is the same for every edit, so the draws go to the other moments. */
function momentsAmong(changes, label, draws) {
  const moments = changes.map((_, index) => index + 1);
  if (seed === 'all') return moments;
  const rank = (moment) => hash('sha256', `${seed} ${label} ${moment}`);
  return moments
    .filter((moment) => !/locks|gitignore/.test(changes[moment - 1]))
    .sort((a, b) => rank(a).localeCompare(rank(b)))
    .slice(0, draws);
}

const review = (id, satisfied) => ['submissions', 'review', id, '--mentor', mentor, '--satisfied', satisfied];

describe.each([
  ['award --from', ['award', 'first-robot', '--from', 'class.csv']],
  ['revoke', ['revoke', 'ada', '--reason', 'Issued in error']],
  ['revoke --from', ['revoke', '--from', 'content/awards/autumn.yaml']],
  ['edit', ['edit', 'ada@example.org', '--email', 'right@example.org', '--issued', '2025-09-01']],
  ['seal', ['seal']],
  ['erase of an earner', ['erase', 'ada@example.org']],
  ['erase of an applicant', ['erase', 'lin@example.org']],
  ['claim', ['claim', code, 'cy@example.org']],
  ['a review that awards', review(pending, 'all')],
  ['a review that revokes', review(approved, 'none')],
])('%s', { timeout: 600_000 }, (name, args) => {
  let changes, wanted;

  beforeAll(async () => {
    const site = copyOfBase();
    const result = await site.call(args, { env: { NODE_OPTIONS: preload, EDIT_LOG: 'changes.json' } });
    expect(result.status, result.output).toBe(0);
    [changes, wanted] = [site.json('changes.json'), await outcomeOf(site)];
    expect(wanted).not.toEqual(await outcomeOf(base));
  }, 120_000);

  async function survives(fault, expected) {
    const site = copyOfBase();
    const start = fault.startsWith('kill') ? site.run : site.call;
    const result = await start(args, { env: { NODE_OPTIONS: preload, EDIT_FAULT: fault } });
    expect(result, fault).toMatchObject(expected);
    const before = textsOf(base);
    for (const [index, text] of textsOf(site).entries())
      expect([before[index], wanted.texts[index]], `${fault} ${oldFiles[index]}`).toContain(text);
    await loadCatalog(site.root, { ledger: false });

    const { status, output } = await site.call(args);
    // An erasure or a correction that got far enough has left nothing to find the person by.
    if (status !== 0) expect(output, fault).toMatch(/(erased|corrected) earlier/);
    expect(await outcomeOf(site), fault).toEqual(wanted);
  }

  test('loses nothing to a kill, and the next run finishes it', async () => {
    for (const moment of momentsAmong(changes, `${name} kill`, 2))
      await survives(`kill:${moment}`, { status: 'SIGKILL' });
  });

  test('says that the disk is full, and the next run finishes it', async () => {
    // Deleting needs no space.
    const lastWrite = changes.findLastIndex((change) => !change.startsWith('rmSync'));
    const stderr = expect.stringMatching(
      /^(Note: Read the email address .*\n)?The disk is full[^\n]*\n[^\n]*run this again[^\n]*\n$/,
    );
    for (const moment of momentsAmong(changes.slice(0, lastWrite + 1), `${name} full`, 1))
      await survives(`full:${moment}`, { status: 1, stderr });
  });
});
