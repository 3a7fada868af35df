import { expect, test } from 'vitest';
import { git } from '../../server/support/publishing.js';
import { confirm, linkFor, pushCodes, reviewed } from '../claims/support.js';
import { ADMIN, eventually } from '../support/service.js';
import { decide, filesHolding, openWithMail, requestOf } from './support.js';

const zoe = { email: 'zoe.quixote@example.org', name: 'Zoe Quixote' };

test('someone with traces in every area leaves no byte under .badgewright/', async () => {
  const files = {
    ...reviewed,
    'content/badges/other.md': '---\nname: Other\ndescription: Another.\n---\nDo it.\n',
  };
  const running = await openWithMail({ files, ledger: true });
  const { api, service, site, box } = running;
  async function post(path, body) {
    const answer = await api('POST', path, body, { 'idempotency-key': `key for ${path}` });
    expect(answer.status, JSON.stringify(answer.body)).toBeLessThan(300);
    return answer.body;
  }

  const [{ code }] = await pushCodes(running, { multiuse: true });
  await confirm(running, await linkFor(running, { ...zoe, code }));
  const evidence = JSON.stringify([{ url: 'https://example.org/work', reflection: `By ${zoe.name}.` }]);
  const application = { ...zoe, type: 'application', badge: 'helper', evidence };
  await confirm(running, await linkFor(running, application));
  // One more, whose link is never opened.
  await linkFor(running, { ...application, name: `Dr ${zoe.name}` });

  await post('awards', { ...zoe, badge: 'other' });
  await post('badges/other/codes', { email: zoe.email });
  const course = `courses/${(await post('courses', { title: 'Robots' })).id}`;
  const { ids } = await post(`${course}/students`, { students: [zoe, { email: 'bystander@example.org' }] });
  await post(`${course}/grades`, { grades: ids.map((student) => ({ student, item: 'Quiz', grade: 87 })) });

  const [visitor, admin] = [await running.signIn(zoe.email), await running.signIn(ADMIN)];
  await visitor.post('me/ask/note', { about: 'all', note: `${zoe.name} says hello.` });
  await visitor.post('me/ask/erasure', { about: 'all', understood: 'on' });
  box.reply = (step, address) => address === zoe.email && '451 Later';
  await running.visitor().post('sign-in', { email: zoe.email });

  const key = (await service.standing()).earnerOf(zoe.email);
  const tablesWithThem = () =>
    service.database
      .all("SELECT name FROM sqlite_schema WHERE type = 'table'")
      .map(({ name }) => name)
      .filter((name) =>
        new RegExp(`${key}|quixote`, 'i').test(JSON.stringify(service.database.all(`SELECT * FROM ${name}`))),
      );
  expect(tablesWithThem()).toEqual(
    expect.arrayContaining([
      'tokens',
      'jobs',
      'deliveries',
      'evidence',
      'api_subjects',
      'course_students',
      'requests',
    ]),
  );
  expect(filesHolding(site, 'quixote')).toContain('.badgewright/address-book/addresses.tsv');

  expect((await decide(admin, requestOf(running, zoe.email), 'confirm')).status).toBe(200);
  expect(filesHolding(site, 'quixote')).toEqual([]);
  await service.queue.refresh();
  await eventually(() => expect(tablesWithThem()).toEqual([]));
  expect((await api('GET', `${course}/students`)).body.items).toMatchObject([
    { email: 'bystander@example.org' },
  ]);

  box.mail.length = 0;
  box.reply = () => {};
  await eventually(() =>
    expect(running.letters(zoe.email)).toMatchObject([{ subject: 'Your request to Example Club' }]),
  );
  await running.close();
  expect(filesHolding(site, 'quixote')).toEqual([]);
  expect(git(running.remote, 'log', '-p')).not.toContain(zoe.email);
  expect(git(running.remote, 'log')).not.toContain(zoe.name);
});
