import { expect, test } from 'vitest';
import { discover } from '../../plugins/verify/discover/index.ts';
import { fetchFrom, home } from './issuer.js';

const root = new URL('/', home).href;
const index = (...lists) => ({ badgeindex: lists.map((location) => ({ location })) });
const list = (...badges) => ({ badgelist: badges.map((location) => ({ location, priority: 0.5 })) });
const web = {
  [home]: '<h1>Club</h1>',
  [`${home}index.json`]: index('list.json'),
  [`${home}list.json`]: list('a.json'),
  [`${home}a.json`]: { name: 'A', description: 'The first.' },
  [`${home}b.json`]: { name: 'B' },
};
const run = (more, url = home, limits) => discover(url, { fetch: fetchFrom({ ...web, ...more }), limits });
const names = ({ badges }) => badges.map(({ name }) => name);
const link = '<x,y>; title="a, b; rel=badgelist"; rel=next, <index.json>; REL="other BadgeIndex"';

test.each([
  ['a link tag', { [home]: '<link rel="BadgeIndex" href="index.json">' }],
  ['a Link header', { [home]: () => new Response('', { headers: { link } }) }],
  ['robots.txt in the folder', { [`${home}robots.txt`]: '\ufeffbadges: index.json # ours\r\n' }],
  ['robots.txt at the root', { [`${root}robots.txt`]: `User-agent: *\rBadges: ${home}index.json` }],
  ['the well-known file in the folder', { [`${home}.well-known/badges.json`]: index('../list.json') }],
  ['a folder without its slash', { [`${home}robots.txt`]: 'Badges: index.json' }, home.slice(0, -1)],
  ['the well-known file at the root', { [`${root}.well-known/badges.json`]: index(`${home}list.json`) }],
  ['the address of an index', {}, `${home}index.json`],
  ['the address of a list', {}, `${home}list.json`],
])('finds badges by %s', async (_, more, url) => {
  expect(await run(more, url)).toEqual({
    outcome: 'found',
    notes: [],
    badges: [
      {
        location: `${home}a.json`,
        name: 'A',
        description: 'The first.',
        priority: 0.5,
        list: `${home}list.json`,
      },
    ],
  });
});

test('follows indexes that name each other, in JSON and XML, and lists each badge once', async () => {
  const found = await run({
    [home]: index('index.json', 'more.xml', 'lost.json', 'cut.xml'),
    [`${home}more.xml`]: `<badgeindex xmlns="urn:x"><badgelist><location> ${home} </location></badgelist><badgelist><location>list.xml</location></badgelist></badgeindex>`,
    [`${home}list.xml`]: `<?xml version="1.0"?><badgelist>${['a', 'old', 'b'].map((name) => `<badge><location>${name}.json</location><priority>0</priority></badge>`).join('')}</badgelist>`,
    [`${home}old.json`]: { redirect: `${home}a.json` },
    [`${home}cut.xml`]: '<badgelist><badge>',
  });
  expect(found.badges).toMatchObject([
    { name: 'A', priority: 0.5 },
    { name: 'B', priority: 0 },
  ]);
  expect(found.notes).toEqual([expect.stringContaining('lost.json'), expect.stringContaining('cut.xml')]);
});

test('reads hundreds of badges, and says when a cap cuts it short', async () => {
  const many = Object.fromEntries(
    Array.from({ length: 500 }, (_, n) => [`${home}${n}.json`, { name: `N${n}` }]),
  );
  const more = { ...many, [home]: list(...Object.keys(many)) };
  expect(names(await run(more))).toEqual(Object.values(many).map(({ name }) => name));
  expect((await run(more, home, { maxFetches: 101 })).notes).toEqual([
    'The cap of 101 fetches left 400 documents unread.',
  ]);
  expect((await run({ [home]: index('index.json') }, home, { maxDepth: 1 })).notes).toEqual([
    expect.stringContaining('nested more than 1 deep'),
  ]);
});

test('tells a site with no index from one that could not be read', async () => {
  expect(await run({ [`${root}.well-known/badges.json`]: '<h1>Welcome</h1>' })).toEqual({
    outcome: 'none',
    badges: [],
    notes: [],
  });
  expect((await run({ [home]: '<link rel="badgelist" href="lost.json">' })).outcome).toBe('undetermined');
  expect((await run({}, `${home}lost/`)).outcome).toBe('undetermined');
});
