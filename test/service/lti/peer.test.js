/** The other tests trust our mock platform. Here someone else's tool, ltijs, must accept it. */
import { Provider } from 'ltijs';
import { expect, test } from 'vitest';
import { startHost } from '../../support/server.js';
import { visitorAt } from '../support/visitor.js';
import { logIn, makeKey, MEMBERSHIP, postFrom, startPlatform } from './platform.js';

/** What ltijs asks of a database. */
function memoryStore() {
  const tables = {};
  const matches = (query) => (row) => Object.entries(query ?? {}).every(([key, value]) => row[key] === value);
  const store = {
    async Get(_, table, query) {
      const rows = tables[table]?.filter(matches(query));
      return rows?.length ? structuredClone(rows) : false;
    },
    Insert: async (_, table, item, index) =>
      (tables[table] ??= []).push({ ...index, ...item, createdAt: Date.now() }),
    Delete: async (table, query) => (tables[table] = tables[table]?.filter((row) => !matches(query)(row))),
    async Replace(key, table, query, item, index) {
      await store.Delete(table, query);
      return store.Insert(key, table, item, index);
    },
  };
  return store;
}

test('ltijs accepts the mock platform’s launch, and reads its roster page by page', async () => {
  const [platform, tool] = [await startPlatform(), await startHost()];
  const { issuer, clientId, loginUrl, tokenUrl, keySetUrl } = platform.settings;
  Provider.setup('an-example-key', { plugin: memoryStore() }, { appRoute: '/launch', tokenMaxAge: 60 });
  Provider.onConnect(async (token, _, response) =>
    response.json({ token, roster: await Provider.NamesAndRoles.getMembers(token, { pages: false }) }),
  );
  await Provider.registerPlatform({
    name: 'Mock',
    url: issuer,
    clientId,
    authenticationEndpoint: loginUrl,
    accesstokenEndpoint: tokenUrl,
    authConfig: { method: 'JWK_SET', key: keySetUrl },
  });
  for (const path of ['/login', '/launch', '/keys']) tool.routes[path] = Provider.app;
  platform.register(tool.url, { login: 'login', launch: 'launch', keys: 'keys' });
  const ids = ['a', 'b', 'c', 'd', 'e'];
  platform.rosters['course-1'] = ids.map((id) => ({ id }));

  async function launchWith(visit) {
    const visitor = visitorAt(tool.url);
    const answer = await postFrom(platform, visitor, 'launch', await logIn(platform, visitor, visit));
    return answer.status === 302
      ? JSON.parse((await visitor.get(answer.headers.get('location'))).text)
      : answer.status;
  }

  const { token, roster } = await launchWith({ role: 'teacher' });
  expect(token).toMatchObject({
    user: 'teacher',
    userInfo: { email: 'teacher@example.org' },
    platformContext: { roles: [`${MEMBERSHIP}#Instructor`], context: { id: 'course-1' } },
  });
  expect(roster.members.map((member) => member.user_id)).toEqual(ids);
  expect(platform.host.requests.filter((path) => path === '/members')).toHaveLength(3);
  expect(await launchWith({ key: { ...makeKey(), kid: platform.keys[0].kid } })).toBe(401);
});
