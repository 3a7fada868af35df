import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { award, edit, erase, notify, reviewSubmission, revoke } from '../../../plugins/library/issuing.ts';
import { tell } from '../../../plugins/server/service/mail/index.ts';
import { startMailServer } from '../../support/mail-server.js';
import { siteYaml } from '../../support/site.js';
import { eventually, makeWorld, openService, spawnService } from '../support/service.js';
import { applyIn, asColleague, aWhile, drained, reviewing, waiting, withMail } from './support.js';

const names = ['ada', 'bo', 'cy', 'di', 'ed', 'flo', 'gus', 'hal'];
const files = {
  ...reviewing,
  'content/awards/spring.yaml': `badge: first-robot\nissued: 2026-05-04\nawards:\n${names
    .map((id) => `  - {id: ${id}, email: ${id}@example.org${id === 'ada' ? ', language: fr' : ''}}\n`)
    .join('')}`,
};
const to = (id) => ({ id, email: `${id}@example.org` });
const review = (workspace, id, satisfied) =>
  reviewSubmission(workspace, id, { mentor: 'grace@example.org', satisfied });
const noted = ({ service }) =>
  eventually(() => expect(service.database.all('SELECT * FROM notes')).toEqual([]));
const statusFor = async ({ colleague }, id) =>
  (await notify(colleague().workspace, { to: [id], dryRun: true }))[0].status;

describe('awards', () => {
  let running, box;
  beforeAll(async () => void ({ box } = running = await withMail({ files })));
  beforeEach(() => Object.assign(box, { mail: [], reply: () => {}, beforeAnswer: async () => {} }));

  test('it goes once deployed, across a restart, and not to someone revoked, corrected, erased or told', async () => {
    for (const id of ['ada', 'bo', 'cy', 'di', 'ed']) tell(running.service, to(id));
    await aWhile();
    expect(box.mail).toEqual([]);
    await running.restart(async () => {
      await asColleague({ colleague: running.colleague }, async (workspace) => {
        await revoke(workspace, ['bo']);
        await edit(workspace, ['cy'], { email: 'other@example.org' });
        await erase(workspace, ['di']);
        await notify(workspace, { to: ['ed'], markSent: true });
      });
      await running.deploy();
    });
    await drained(running, 'tellings');
    expect(box.recipients()).toEqual(['ada@example.org']);
    const [{ text, attachments }] = box.mail;
    expect(text).toContain('Bonjour');
    expect(text).toContain(`${running.siteUrl}awards/ada/`);
    expect(attachments[0].content.toString('latin1')).toContain('awards/ada/assertion.json');

    // Before its line is pushed, and after.
    tell(running.service, to('ada'));
    await drained(running, 'tellings');
    await running.restart();
    await noted(running);
    tell(running.service, to('ada'));
    await drained(running, 'tellings');
    expect(box.mail).toHaveLength(1);
    expect(await statusFor(running, 'ada')).toBe('already-sent');
    expect(
      running
        .colleague()
        .read('content/notified.log')
        .match(/^ada .*/gm),
    ).toHaveLength(1);
  });

  test('links go ahead; 451 is tried again, and 550 leaves the earner due', async () => {
    const replies = { 'gus@example.org': '451 Later', 'hal@example.org': '550 No such mailbox' };
    box.reply = (step, address) => step === 'to' && replies[address];
    let release;
    box.beforeAnswer = () => new Promise((resolve) => (release = resolve));
    const post = (name) =>
      running.service.outbox.post({ to: `${name}@example.org`, subject: 'Link', paragraphs: ['.'] });
    await post('one');
    await eventually(() => expect(release).toBeDefined());
    for (const id of ['flo', 'gus', 'hal']) tell(running.service, to(id));
    await aWhile();
    await Promise.all(['two', 'three'].map(post));
    box.beforeAnswer = async () => {};
    release();
    await eventually(() => expect(waiting(running, 'tellings')).toMatchObject([{ id: 'gus', tries: 1 }]));
    delete replies['gus@example.org'];
    running.clock.skip(2);
    await drained(running, 'tellings');
    expect(box.recipients().join(' ').replaceAll('@example.org', '')).toBe('one two three flo gus');
    await noted(running);
    expect([await statusFor(running, 'gus'), await statusFor(running, 'hal')]).toEqual([
      'already-sent',
      'written',
    ]);
    expect(running.log.join('\n')).not.toContain('@');
  });
});

test('a kill in mid-message leaves it in doubt, and it is not sent again', async () => {
  const [world, box] = [await makeWorld(), await startMailServer()];
  const first = await spawnService({ world, env: box.env });
  box.beforeAnswer = () => first.kill();
  const { body } = await first.api('POST', 'awards', {
    badge: 'first-robot',
    email: 'bo@example.org',
    notify: true,
  });
  await world.deploy();
  await eventually(() => expect(first.child.signalCode).toBe('SIGKILL'));
  const second = await openService({ world, env: box.env });
  await drained(second, 'tellings');
  await noted(second);
  expect(box.recipients()).toEqual(['bo@example.org']);
  expect(await statusFor(world, body.id)).toBe('doubtful');
});

test("an applicant hears a colleague's review, if the address book has them", async () => {
  const running = await withMail({ files: reviewing });
  const id = await running.service.queue.edit((workspace) => applyIn(workspace, 'ann@example.org'));
  await asColleague(running, (workspace) => review(workspace, id, 'none'));
  await eventually(() => expect(running.letters('ann@example.org')[0].text).toContain('Wrote a guide'));
});

test('without an address book or a mail server, an applicant gets each answer once, as a file', async () => {
  const running = await openService({
    files: (url) => ({ ...reviewing, 'content/site.yaml': siteYaml(url, 'addressBook: false\n') }),
  });
  const { service, letters, site } = running;
  const id = await service.queue.edit((workspace) => applyIn(workspace, 'ann@example.org'));
  tell(service, { id, email: 'Ann@Example.org' });
  await aWhile();
  expect(waiting(running, 'tellings')).toMatchObject([
    { award: id, earner: (await service.standing()).earnerOf('ann@example.org') },
  ]);
  await asColleague(running, (workspace) => review(workspace, id, 'none'));
  await eventually(async () => expect((await letters())[0].text).toContain('Wrote a guide'));
  site.write({ '.badgewright/outbox': null });
  await service.queue.edit((workspace) =>
    award(workspace, { badge: 'first-robot', email: 'bo@example.org' }),
  );
  await aWhile();
  expect(await letters()).toEqual([]);

  await asColleague(running, (workspace) => review(workspace, id, 'all'));
  await running.deploy();
  await drained(running, 'tellings');
  expect((await letters('ann@example.org')).map(({ text }) => text)).toEqual([
    expect.stringContaining(`awards/${id}/`),
  ]);
  // A file has told nobody.
  expect(running.colleague().files('content')).not.toContain('notified.log');
  await asColleague(running, (workspace) => erase(workspace, [id]));
  await eventually(async () => expect(await letters()).toEqual([]));
});
