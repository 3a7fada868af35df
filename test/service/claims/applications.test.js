import { randomBytes } from 'node:crypto';
import sharp from 'sharp';
import { beforeAll, expect, test } from 'vitest';
import { listSubmissions, reviewSubmission } from '../../../plugins/issuing/reviews/index.ts';
import { filesAt, git, pushAll } from '../../server/support/publishing.js';
import { waiting as deliveries, withMail } from '../mail/support.js';
import { eventually, openService } from '../support/service.js';
import { confirm, linkFor, postForm, reviewed, stateIn } from './support.js';

let running;
let ahead = 0;
beforeAll(async () => {
  running = await openService({ files: reviewed, now: () => new Date(Date.now() + ahead) });
});

const picture = (side) =>
  sharp({ create: { width: side, height: side, channels: 3, background: 'teal' } })
    .png()
    .toBuffer();
const asImage = (bytes) => ({
  image: `data:image/png;base64,${bytes.toString('base64')}`,
  reflection: 'My robot.',
});
const work = { url: 'https://example.org/work', reflection: 'I helped <twice>.' };
const applying = (email, evidence = [work], badge = 'helper') => ({
  type: 'application',
  badge,
  email,
  name: 'Bo',
  evidence: JSON.stringify(evidence),
});
const waiting = () => running.service.database.all('SELECT id FROM evidence');

test('an application enters git only by its link, and the applicant hears the answer', async () => {
  const link = await linkFor(running, applying('bo@example.org', [work, asImage(await picture(40))]));
  expect((await running.visitor().get(link)).text).toContain('I helped &lt;twice&gt;.');
  expect(filesAt(running.remote).join()).not.toContain('submissions');

  expect(stateIn(await confirm(running, link))).toBe('filed');
  const clone = running.colleague();
  const [{ id }] = await listSubmissions(clone.workspace);
  expect(clone.files('content/submissions')).toEqual([`${id}/evidence-2.webp`, `${id}/submission.yaml`]);
  expect(git(running.remote, 'log', '-p')).not.toContain('bo@example.org');
  expect(waiting()).toEqual([]);

  await reviewSubmission(clone.workspace, id, {
    mentor: 'mentor@example.org',
    satisfied: 'all',
    response: 'Well done.',
  });
  pushAll(clone);
  await running.service.queue.refresh();
  await running.deploy();
  await eventually(async () =>
    expect((await running.letters('bo@example.org')).map(({ text }) => text).join()).toContain(
      `awards/${id}/`,
    ),
  );
});

test('what the applicant can fix is refused before any mail, and nothing of it is kept', async () => {
  const email = 'cy@example.org';
  const png = await picture(40);
  for (const [fields, code] of [
    [applying(email, []), 'bad-evidence'],
    [applying(email, [{ ...work, url: 'javascript:alert(1)' }]), 'bad-evidence'],
    [applying(email, [asImage(png.subarray(0, 18))]), 'bad-evidence'],
    [applying(email, [asImage(await picture(5100))]), 'bad-evidence'],
    [applying(email, [{ ...work, url: `https://example.org/?by=${email}` }]), 'address-in-text'],
    [applying(email, [work], 'first-robot'), 'closed-badge'],
    [applying(email, [work], 'nothing'), 'closed-badge'],
  ])
    expect((await postForm(running, fields)).body.code, fields.evidence.slice(0, 80)).toBe(code);
  expect([await running.letters(email), waiting()]).toEqual([[], []]);
});

test('large applications that come at once are all taken', async () => {
  const noise = await sharp(randomBytes(3 * 500 * 500), { raw: { width: 500, height: 500, channels: 3 } })
    .png()
    .toBuffer();
  const answers = await Promise.all(
    [1, 2, 3].map((n) => postForm(running, applying(`large${n}@example.org`, [asImage(noise)]))),
  );
  expect(answers.map(({ status }) => status)).toEqual([202, 202, 202]);
  expect(waiting()).toHaveLength(3);
  ahead += 32 * 60_000;
});

test('a picture that is cut short is refused after the link', async () => {
  const png = await picture(400);
  const link = await linkFor(running, applying('di@example.org', [asImage(png.subarray(0, png.length / 2))]));
  expect((await confirm(running, link)).text).toContain('The evidence could not be read');
  expect(waiting()).toEqual([]);
});

test('unconfirmed evidence is bounded for a client and overall, until its links expire', async () => {
  const status = async () => (await postForm(running, applying('eve@example.org'))).status;
  expect(await status()).toBe(202);
  running.service.database.run('UPDATE evidence SET bytes = 200000000');
  expect(await status()).toBe(429);
  running.service.database.run("UPDATE evidence SET bytes = 500000000, client = 'another'");
  expect(await status()).toBe(503);
  ahead += 32 * 60_000;
  expect(await status()).toBe(202);
  expect(waiting()).toHaveLength(1);
});

test('evidence lasts as long as a link whose letter was late', async () => {
  const slow = await withMail({ files: reviewed });
  slow.box.reply = (step) => step === 'to' && '451 Later';
  await postForm(slow, applying('late@example.org'));
  await eventually(() => expect(deliveries(slow, 'letters')[0].tries).toBeGreaterThan(0));
  slow.box.reply = () => {};
  slow.clock.skip(10 * 60);
  const link = await slow.nextLink('late@example.org');
  slow.clock.skip(14 * 60);
  // Each application sweeps what has expired.
  await postForm(slow, applying('next@example.org'));
  expect(stateIn(await confirm(slow, link))).toBe('filed');
});
