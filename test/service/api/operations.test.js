import { Validator } from '@seriousme/openapi-schema-validator';
import sharp from 'sharp';
import { beforeAll, describe, expect, test } from 'vitest';
import { table } from '../../../plugins/server/service/access/table.ts';
import { git, pushAll } from '../../server/support/publishing.js';
import { API_TOKEN, eventually, openService } from '../support/service.js';
import { documentedApi, gistOf } from './client.js';

const files = {
  'content/badges/guide.md': `---
name: Guide
description: Wrote a guide.
rubric: [Is clear, {text: Has pictures, required: false}]
classifications: [writing]
cannedResponses: [Well done., Not yet.]
---
Write one.
`,
  'content/badges/old.md': '---\nname: Old\ndescription: No more.\narchived: true\n---\nNothing.\n',
};
const badge = 'first-robot';

let running, client, expecting;
beforeAll(async () => {
  running = await openService({ files });
  client = await documentedApi(running);
  ({ expecting } = client);
});

const refusal = async (...call) => gistOf(await expecting(...call));
const idsOf = ({ items }) => items.map(({ id }) => id);
const commits = () => Number(git(running.remote, 'rev-list', '--count', 'HEAD'));
/** What a command says of the remote. */
const inRemote = async (...args) => JSON.parse((await running.colleague().call([...args, '--json'])).stdout);
const makeAward = (email, more) => expecting(201, 'POST', 'awards', { badge, email, ...more });
const makeCodes = async (order) => (await expecting(201, 'POST', `badges/${badge}/codes`, order)).codes;

describe('the document', () => {
  test('is valid OpenAPI 3.1', async () => {
    const validator = new Validator();
    expect(await validator.validate(structuredClone(client.document))).toEqual({ valid: true });
    expect(validator.version).toBe('3.1');
    const ids = client.operations.map(({ operationId }) => operationId);
    expect(new Set(ids).size).toBe(ids.length);
  });

  test('has the routes of the table of roles, and each parameter of their paths', () => {
    const rows = Object.keys(table).filter((route) => / \/api\/(?!openapi)/.test(route));
    const routes = client.operations.map(({ route }) => route);
    expect(routes.sort()).toEqual(rows.map((route) => route.replace(/:(\w+)/g, '{$1}')).sort());
    for (const { route, parameters } of client.operations)
      expect(parameters.filter((each) => each.in === 'path').map(({ name }) => `{${name}}`)).toEqual(
        route.match(/{\w+}/g) ?? [],
      );
  });
});

describe('a bad request', () => {
  async function send(body, type) {
    const headers = { authorization: `Bearer ${API_TOKEN}`, ...(type && { 'content-type': type }) };
    const response = await fetch(`${running.url}api/awards`, {
      method: 'POST',
      body,
      headers,
      duplex: 'half',
    });
    const answer = { status: response.status, headers: response.headers, body: await response.json() };
    client.check('POST', 'awards', answer);
    return `${answer.status} ${answer.body.code}`;
  }

  test.each([
    ['{"badge": ', 'application/json', '400 bad-json'],
    [Buffer.from('{"name": "Zo\xeb"}', 'latin1'), 'application/json', '400 bad-json'],
    ['badge=first-robot', 'application/x-www-form-urlencoded', '415 bad-media-type'],
    [Buffer.from('{}'), undefined, '415 bad-media-type'],
    ['\uFEFF{}', 'Application/JSON; charset=utf-8', '422 missing-field'],
    [new Blob(['{}']).stream(), 'application/json', '422 missing-field'],
    [new Blob([' '.repeat(70_000)]).stream(), 'application/json', '413 too-large'],
    ['null', 'application/json', '422 bad-value'],
    ['[]', 'application/json', '422 bad-value'],
    [`"${'a'.repeat(70_000)}"`, 'application/json', '413 too-large'],
  ])('with body %# is refused', async (body, type, expected) => {
    expect(await send(body, type)).toBe(expected);
  });

  test('is told the place of every bad field', async () => {
    const body = {
      badge,
      emial: 'bo@example.org',
      listed: 'yes',
      issued: '2026-02-30',
      evidence: ['ftp://a/b'],
    };
    const problem = await expecting(422, 'POST', 'awards', body);
    expect(gistOf(problem).sort()).toEqual([
      'bad-value /evidence/0',
      'bad-value /issued',
      'bad-value /listed',
      'missing-field /email',
      'unknown-field /emial',
    ]);
    expect(problem.errors.map(({ remedy }) => remedy)).toContain('Did you mean "email"?');
  });

  test.each([
    ['awards?email=ada@example.org', 422, 'unknown-field email'],
    ['awards?page=0', 422, 'bad-value page'],
    ['awards?page=1&page=2', 422, 'bad-value page'],
    ['awards?status=gone', 422, 'bad-value status'],
    ['awards?badge=nothing', 404, 'unknown-badge badge'],
    ['awards/nobody', 404, 'unknown-award id'],
    ['badges/nothing', 404, 'unknown-badge slug'],
    ['badges/nothing/codes', 404, 'unknown-badge slug'],
    ['submissions/nothing', 404, 'unknown-submission id'],
  ])('for %s is refused', async (path, status, gist) => {
    expect(await refusal(status, 'GET', path)).toEqual([gist]);
  });

  test.each([
    [{ badge: 'nothing' }, 404, 'unknown-badge /badge'],
    [{ badge: 'old' }, 409, 'archived-badge /badge'],
    [{ name: 'Xi', narrative: 'Ask xi@example.org' }, 422, 'address-in-text /narrative'],
    [{ issued: '2026-05-04', expires: '2026-01-01' }, 422, 'expires-before-issued /expires'],
    [{ expires: '2026-13-01' }, 422, 'bad-expiry /expires'],
    [{ handle: 'no / way' }, 422, 'bad-handle /handle'],
  ])('for an award with %j changes nothing', async (more, status, gist) => {
    const before = commits();
    expect(await refusal(status, 'POST', 'awards', { badge, email: 'xi@example.org', ...more })).toEqual([
      gist,
    ]);
    expect(commits()).toBe(before);
  });

  test('for no route is pointed to the document', async () => {
    const { status, body } = await running.api('PUT', 'awards');
    expect([status, body.remedy]).toEqual([404, expect.stringContaining('/api/openapi.json')]);
  });

  test('cannot name a person in a path', async () => {
    for (const [method, body] of [['PATCH', { name: 'X' }], ['DELETE']])
      expect(await refusal(404, method, 'awards/ada@example.org', body)).toEqual(['bad-value id']);
  });
});

test('badges are listed in pages, and read', async () => {
  const all = await expecting(200, 'GET', 'badges');
  expect(all).toMatchObject({ page: 1, perPage: 100, total: 3 });
  expect(await expecting(200, 'GET', 'badges?perPage=2&page=2')).toMatchObject({
    items: [all.items[2]],
    total: 3,
  });
  expect((await expecting(200, 'GET', 'badges?page=9')).items).toEqual([]);
  expect(await expecting(200, 'GET', 'badges/guide')).toMatchObject({
    url: `${running.siteUrl}badges/guide/`,
    rubric: [
      { number: 1, text: 'Is clear', required: true },
      { number: 2, text: 'Has pictures', required: false },
    ],
  });
});

describe('an award', () => {
  test('is in the remote when it is answered, and is not made twice', async () => {
    const made = await makeAward('bo@example.org', { name: 'Bo', issued: '2026-06-01' });
    expect(made).toMatchObject({ badge, status: 'valid', url: `${running.siteUrl}awards/${made.id}/` });
    expect(JSON.stringify(await inRemote('list', '--email', 'bo@example.org'))).toContain(made.id);
    const before = commits();
    expect(await expecting(200, 'POST', 'awards', { badge, email: 'BO@example.org' })).toEqual(made);
    expect(commits()).toBe(before);
    expect(await expecting(200, 'GET', `awards/${made.id}`)).toEqual(made);
    expect((await expecting(200, 'POST', 'awards/lookup', { email: 'Bo@example.org' })).items).toEqual([
      made,
    ]);
    expect(idsOf(await expecting(200, 'GET', `awards?badge=${badge}&from=2026-05-05&to=2026-06-01`))).toEqual(
      [made.id],
    );
    expect((await makeAward('bo@example.org', { renew: true })).id).not.toBe(made.id);
  });

  test('that a colleague has just pushed is read', async () => {
    await expecting(404, 'GET', 'awards/cy');
    const list = `badge: ${badge}\nissued: 2026-05-04\nawards:\n  - {id: cy, email: cy@example.org}\n`;
    pushAll(running.colleague().write({ 'content/awards/by-hand.yaml': list }));
    expect(await expecting(200, 'GET', 'awards/cy')).toMatchObject({ status: 'valid' });
  });

  test('is corrected, suspended and revoked with the very bytes that the commands write', async () => {
    const file = 'content/awards/spring.yaml';
    const steps = [
      ['PATCH', '', { name: 'Ada L' }, ['edit', 'ada', '--name', 'Ada L'], { name: 'Ada L' }],
      ['PUT', '/suspension', undefined, ['suspend', 'ada'], { status: 'suspended', reason: null }],
      ['DELETE', '/suspension', undefined, ['suspend', 'ada', '--undo'], { status: 'valid' }],
      [
        'PUT',
        '/revocation',
        { reason: 'A slip' },
        ['revoke', 'ada', '--reason', 'A slip'],
        { status: 'revoked', reason: 'A slip' },
      ],
      ['DELETE', '/revocation', undefined, ['revoke', 'ada', '--undo'], { status: 'valid', reason: null }],
    ];
    for (const [method, path, body, args, expected] of steps) {
      expect(await expecting(200, method, `awards/ada${path}`, body)).toMatchObject(expected);
      expect((await running.site.call(args)).status).toBe(0);
      expect(git(running.remote, 'show', `HEAD:${file}`)).toBe(running.site.read(file).trimEnd());
    }
    expect(await expecting(200, 'PATCH', 'awards/ada', { name: null })).toMatchObject({
      name: null,
      listed: true,
    });
  });

  test('that is revoked is filtered as such, and cannot be suspended', async () => {
    await expecting(200, 'PUT', 'awards/cy/revocation');
    expect(idsOf(await expecting(200, 'GET', 'awards?status=revoked'))).toEqual(['cy']);
    expect(await refusal(409, 'PUT', 'awards/cy/suspension')).toEqual(['revoked-award id']);
  });

  test('is erased by its id or its email address', async () => {
    const [one, other] = await Promise.all(
      ['di', 'ed'].map((who) => makeAward(`${who}@example.org`, { name: `${who} Zebedee` })),
    );
    expect((await expecting(200, 'DELETE', `awards/${one.id}`)).erased).toEqual([one.id]);
    expect((await expecting(200, 'POST', 'erasures', { email: 'ed@example.org' })).erased).toEqual([
      other.id,
    ]);
    expect(await expecting(200, 'GET', `awards/${one.id}`)).toMatchObject({ status: 'erased', name: null });
    expect(() => git(running.remote, 'grep', 'Zebedee', 'HEAD')).toThrow();
    expect(await refusal(409, 'PATCH', `awards/${one.id}`, { name: 'Di' })).toEqual(['erased-award id']);
    expect(await refusal(404, 'POST', 'erasures', { email: 'nobody@example.org' })).toEqual([
      'unknown-earner /email',
    ]);
  });
});

describe('a code', () => {
  test('is made, found, claimed once and deleted', async () => {
    const [{ code, id }, spare] = await makeCodes({ count: 2 });
    expect(await expecting(200, 'POST', 'codes/lookup', { code })).toMatchObject({
      id,
      badge,
      claimed: false,
    });
    const claim = { code: code.toLowerCase(), email: 'fay@example.org', name: 'Fay' };
    const award = await expecting(201, 'POST', 'claims', claim);
    expect(award).toMatchObject({ badge, name: 'Fay', codeId: id });
    expect(await expecting(200, 'POST', 'claims', claim)).toEqual(award);
    expect(await refusal(409, 'POST', 'claims', { code, email: 'gil@example.org' })).toEqual([
      'used-code /code',
    ]);
    expect(await expecting(200, 'GET', `codes/${id}`)).toMatchObject({
      claimed: true,
      status: 'used',
      awards: [award.id],
    });
    expect(idsOf(await expecting(200, 'GET', `badges/${badge}/codes?claimed=false`))).toEqual([spare.id]);

    await expecting(204, 'DELETE', `codes/${spare.id}`);
    await expecting(404, 'DELETE', `codes/${spare.id}`);
    expect(await refusal(404, 'POST', 'claims', { ...claim, code: spare.code })).toEqual([
      'unknown-code /code',
    ]);
  });

  test('and its id never stand in for each other', async () => {
    const [{ code, id }] = await makeCodes();
    await expecting(404, 'POST', 'claims', { code: id, email: 'gil@example.org' });
    await expecting(404, 'POST', 'codes/lookup', { code: id });
    await expecting(404, 'GET', `codes/${code}`);
    await expecting(404, 'DELETE', `codes/${code}`);
  });

  test('is chosen, up to 255 characters', async () => {
    const code = 'Robot'.repeat(51);
    expect(await makeCodes({ code })).toMatchObject([{ code }]);
    await expecting(201, 'POST', 'claims', { code, email: 'hal@example.org' });
    const path = `badges/${badge}/codes`;
    expect(await refusal(409, 'POST', path, { code })).toEqual(['duplicate-code /code']);
    expect(await refusal(422, 'POST', path, { code: `${code}s` })).toEqual(['bad-value /code']);
    expect(await refusal(422, 'POST', path, { code: '---' })).toEqual(['bad-value /code']);
    expect(await refusal(422, 'POST', path, { code: 'two', count: 2 })).toEqual(['bad-value /count']);
  });

  test('is reserved for one person, or made as claimed', async () => {
    const [{ code }] = await makeCodes({ email: 'ivy@example.org' });
    expect(await refusal(409, 'POST', 'claims', { code, email: 'gil@example.org' })).toEqual([
      'code-for-someone-else /email',
    ]);
    const order = { email: 'ivy@example.org', claimed: true };
    const [{ id }] = await makeCodes(order);
    const { items } = await expecting(200, 'POST', 'awards/lookup', { email: order.email });
    expect(items).toMatchObject([{ codeId: id }]);
    const before = commits();
    expect(await refusal(409, 'POST', `badges/${badge}/codes`, order)).toEqual(['already-held /email']);
    expect(await refusal(422, 'POST', `badges/${badge}/codes`, { claimed: true })).toEqual([
      'bad-value /claimed',
    ]);
    expect(commits()).toBe(before);
  });

  test('for many takes claims that come at once in a few lists, up to its limit', async () => {
    const [{ code }] = await makeCodes({ multiuse: true, limit: 25 });
    const lists = () => git(running.remote, 'ls-tree', '-r', 'HEAD', 'content/awards').split('\n').length;
    const before = lists();
    const answers = await Promise.all(
      Array.from({ length: 30 }, (_, n) =>
        client.api('POST', 'claims', { code, email: `p${n}@example.org` }),
      ),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([
      ...Array(25).fill(201),
      ...Array(5).fill(409),
    ]);
    expect(lists() - before).toBeLessThan(10);
  });
});

describe('reviewing', () => {
  const [grace, lin] = ['grace@example.org', 'lin@example.org'];
  const application = { badge: 'guide', email: 'jo@example.org', name: 'Jo' };
  const evidence = [{ url: 'https://example.org/guide', reflection: 'I wrote it.' }];
  let path;

  test('mentors are set, listed and removed', async () => {
    await expecting(201, 'POST', 'mentors', { email: grace, classifications: [] });
    const mentor = await expecting(200, 'POST', 'mentors', {
      email: 'Grace@example.org',
      classifications: ['writing'],
    });
    const other = await expecting(201, 'POST', 'mentors', { email: lin, classifications: ['safety'] });
    const { id } = await expecting(201, 'POST', 'mentors', {
      email: '*@board.example.org',
      classifications: ['writing'],
    });
    await expecting(204, 'DELETE', `mentors/${id}`);
    expect(await refusal(404, 'DELETE', `mentors/${id}`)).toEqual(['unknown-mentor id']);
    expect((await expecting(200, 'GET', 'mentors')).items).toEqual([mentor, other]);
    expect(mentor).toMatchObject({ email: grace, classifications: ['writing'] });
  });

  test('a submission is taken once, with its image, and found by learner and mentor', async () => {
    const png = await sharp({ create: { width: 9, height: 7, channels: 3, background: 'red' } })
      .png()
      .toBuffer();
    const image = `data:image/png;base64,${png.toString('base64')}`;
    const body = { ...application, evidence: [...evidence, { image, reflection: 'Its cover.' }] };
    const made = await expecting(201, 'POST', 'submissions', body);
    path = `submissions/${made.id}`;
    expect(made).toMatchObject({
      state: 'pending',
      classifications: ['writing'],
      cannedResponses: ['Well done.', 'Not yet.'],
      evidence: [{ hasImage: false }, { number: 2, hasImage: true }],
    });
    expect(await expecting(200, 'POST', 'submissions', body)).toEqual(made);
    expect(await expecting(200, 'GET', path)).toEqual(made);
    const stored = (await expecting(200, 'GET', `${path}/images/2`)).image;
    expect(await sharp(Buffer.from(stored.split(',')[1], 'base64')).metadata()).toMatchObject({ width: 9 });
    await expecting(404, 'GET', `${path}/images/1`);

    const found = async (who) => idsOf(await expecting(200, 'POST', 'submissions/lookup', who));
    for (const who of [{ email: application.email }, { mentor: grace }])
      expect(await found(who)).toEqual([made.id]);
    for (const who of [{ email: grace }, { mentor: lin }]) expect(await found(who)).toEqual([]);
    expect(idsOf(await expecting(200, 'GET', 'submissions?state=pending&classification=writing'))).toEqual([
      made.id,
    ]);
  });

  test.each([
    [{ onChangeUrl: 'http://127.0.0.1/' }, 422, 'unknown-field /onChangeUrl'],
    [{ badge }, 409, 'no-rubric /badge'],
    [{ evidence: [{ reflection: 'Trust me.' }] }, 422, 'missing-evidence /evidence'],
    [{ evidence: [{ image: 'data:image/png;base64,AAAA', reflection: 'See.' }] }, 422, 'bad-image /evidence'],
  ])('a submission with %j is refused', async (more, status, gist) => {
    expect(await refusal(status, 'POST', 'submissions', { ...application, evidence, ...more })).toEqual([
      gist,
    ]);
  });

  test.each([
    [{ mentor: 'nobody@example.org' }, 'unknown-mentor /mentor'],
    [{ mentor: lin }, 'wrong-classification /mentor'],
    [{ mentor: grace, satisfied: [3] }, 'unknown-rubric-item /satisfied'],
    [{ mentor: grace, response: 'Call me.' }, 'uncanned-response /response'],
  ])('the review %j is refused', async (review, gist) => {
    expect(await refusal(422, 'POST', `${path}/reviews`, review)).toEqual([gist]);
  });

  test('a review awards the badge, and a flag holds it back until it is lifted', async () => {
    const review = (status, more) => expecting(status, 'POST', `${path}/reviews`, { mentor: grace, ...more });
    expect(await review(201, { satisfied: [], response: 'Not yet.' })).toMatchObject({
      state: 'rejected',
      award: null,
    });
    const { award, outcome } = await review(201, { satisfied: [1] });
    expect(outcome).toBe('awarded');
    expect(await review(200, { satisfied: [1] })).toMatchObject({ outcome: 'stands' });
    expect((await expecting(200, 'GET', `${path}/reviews`)).items).toMatchObject([
      { approved: false, response: 'Not yet.' },
      { approved: true, satisfied: ['Is clear'], mentor: grace },
    ]);
    expect(await expecting(200, 'PUT', `${path}/flag`, { reason: 'Copied' })).toMatchObject({
      state: 'flagged',
    });
    expect(await expecting(200, 'GET', `awards/${award}`)).toMatchObject({ status: 'revoked', name: 'Jo' });
    expect(await expecting(200, 'DELETE', `${path}/flag`)).toMatchObject({
      state: 'approved',
      outcome: 'restored',
    });
  });
});

test('a course goes from its rules, students and grades to an award', async () => {
  const requirements = [{ item: 'Quiz', type: 'points', gte: 80 }];
  await expecting(200, 'PUT', `badges/${badge}/rules`, { requirements });
  const { id } = await expecting(201, 'POST', 'courses', { title: 'Robots' });
  const path = `courses/${id}`;
  const course = await expecting(200, 'PATCH', path, { badges: [badge] });
  expect(await expecting(200, 'GET', path)).toEqual(course);
  expect((await expecting(200, 'GET', 'courses')).items).toEqual([course]);
  const students = ['p90', 'p70'].map((externalId) => ({ externalId, email: `${externalId}@example.org` }));
  const { ids } = await expecting(200, 'POST', `${path}/students`, { students });
  const grades = [90, 70].map((grade) => ({ student: `p${grade}`, item: 'Quiz', grade }));
  await expecting(200, 'POST', `${path}/grades`, { grades });
  const totals = { students: 2, grades: 2, items: 1, rules: 1, 'eligible?status=qualifies': 1 };
  for (const [list, total] of Object.entries(totals))
    expect(await expecting(200, 'GET', `${path}/${list}`), list).toMatchObject({ total });
  const { results } = await expecting(200, 'POST', `${path}/eligible`, { badge });
  expect(results).toMatchObject([{ student: ids[0] }]);
  await expecting(204, 'DELETE', `${path}/students/${ids[0]}`);
  await expecting(204, 'DELETE', path);
  expect(await expecting(200, 'GET', `awards/${results[0].award}`)).toMatchObject({ badge, status: 'valid' });
});

test('only those who are to be notified get mail, once their award is deployed', async () => {
  await makeAward('quiet@example.org');
  const [{ code }] = await makeCodes({ multiuse: true });
  await expecting(201, 'POST', 'claims', { code, email: 'still@example.org' });
  const told = {
    kit: await makeAward('kit@example.org', { notify: true }),
    lou: await expecting(201, 'POST', 'claims', { code, email: 'lou@example.org', notify: true }),
  };
  await running.deploy();
  for (const [who, { url }] of Object.entries(told))
    await eventually(async () =>
      expect((await running.letters(`${who}@example.org`))[0]?.text).toContain(url),
    );
  for (const who of ['quiet', 'still']) expect(await running.letters(`${who}@example.org`)).toEqual([]);
});

test('what is no badge is not verified', async () => {
  expect(await expecting(200, 'POST', 'verify', { input: 'hello' })).toMatchObject({ verified: false });
});

test('the log has what happened, newest first', async () => {
  await expecting(200, 'PUT', 'awards/ada/revocation');
  const { total } = await eventually(async () => {
    const page = await expecting(200, 'GET', 'log?type=award.revoked&perPage=1');
    expect(page.items).toMatchObject([{ type: 'award.revoked', data: { id: 'ada', badge } }]);
    return page;
  });
  expect((await expecting(200, 'GET', 'log?perPage=1000')).items.length).toBeGreaterThan(total);
});

test('an award is offered to a wallet once the site signs', async () => {
  const { id } = await makeAward('wallet@example.org');
  expect((await running.api('POST', `awards/${id}/offers`)).body.code).toBe('not-signed');
  git(running.site, 'fetch');
  git(running.site, 'reset', '--hard', '@{upstream}');
  expect((await running.site.call(['keys', 'new'])).status).toBe(0);
  pushAll(running.site);
  expect((await expecting(201, 'POST', `awards/${id}/offers`)).txCode).toMatch(/^\d{6}$/);
});

test('a wallet can then be asked for a badge', async () => {
  const { id } = await expecting(201, 'POST', 'presentation-requests', { badge });
  expect((await expecting(200, 'GET', `presentation-requests/${id}`)).status).toBe('pending');
});

test('wrong tokens are limited, and the right one still works', async () => {
  const statuses = [];
  for (let n = 0; n < 22; n++)
    statuses.push((await client.api('GET', 'badges', undefined, { authorization: `Bearer ${n}` })).status);
  expect(statuses).toEqual([...Array(20).fill(401), 429, 429]);
  await expecting(200, 'GET', 'badges');
});

describe('after all that', () => {
  test('every operation has been called', () => {
    expect(client.uncalled()).toEqual([]);
  });

  test('the remote passes check, and neither it nor the log has an earner’s email address', async () => {
    const { status, output } = await running.colleague().call(['check']);
    expect(status, output).toBe(0);
    const written = git(running.remote, 'log', '-p') + running.log.join('\n');
    expect(written).not.toMatch(/\b(bo|di|ed|fay|hal|ivy|jo|kit|p\d+)@example|RobotRobot/i);
    expect(running.log.join('\n')).not.toContain('Fault');
  });
});
