import { spawnSync } from 'node:child_process';
import { readCatalog } from '../../../plugins/library/content.ts';
import { addSubmissions } from '../../../plugins/library/issuing.ts';
import { pushAll } from '../../server/support/publishing.js';
import { startMailServer } from '../../support/mail-server.js';
import { versionIn } from '../../support/studio.js';
import { openService } from '../support/service.js';

/** The files under .badgewright/ that hold one of the texts. In another process: closing a file here would drop SQLite's locks. */
export function filesHolding(site, ...texts) {
  const patterns = texts.flatMap((text) => ['-e', text]);
  const { status, stdout, stderr } = spawnSync(
    'grep',
    ['-rliaF', '--exclude-dir=objects', ...patterns, '.badgewright'],
    { cwd: site.root, encoding: 'utf8' },
  );
  if (status > 1) throw new Error(stderr);
  return stdout.split('\n').filter(Boolean).sort();
}

/** A table that no code knows of, with a row for each person among many that move about. */
export async function addRoster({ service }, ...emails) {
  const { database } = service;
  const { earnerOf } = await service.standing();
  database.migrate('unheard-of', ['CREATE TABLE pupils (email TEXT PRIMARY KEY, earner TEXT, award TEXT)']);
  const others = Array.from(
    { length: 400 },
    (_, index) => `${(index * 7919).toString(36)}@elsewhere.example`,
  );
  database.transaction(() => {
    for (const email of [...emails, ...others])
      database.run('REPLACE INTO pupils VALUES (?, ?, NULL)', email, earnerOf(email));
  });
}

export const isOnRoster = ({ service }, email) =>
  service.database.get('SELECT 1 FROM pupils WHERE email = ?', email) !== undefined;

export const isSignedIn = async (visitor) =>
  (await visitor.request('')).headers.get('location') !== '/sign-in';

const entry = (keys) => `  - ${JSON.stringify(keys)}\n`;
export const listOf = (badge, ...entries) =>
  `badge: ${badge}\nissued: 2026-05-04\nawards:\n${entries.map(entry).join('')}`;

export const mentoring = {
  'content/badges/mentor.md':
    '---\nname: Mentor\ndescription: Helps others to build.\nrubric: [Wrote a guide]\n---\nHelp.\n',
  'content/mentors.yaml': 'grace@example.org: []\n',
};

export async function applyIn(workspace, email, name) {
  const evidence = [{ url: 'https://example.org/guide', reflection: 'I wrote it.' }];
  return (await addSubmissions(workspace, [{ badge: 'mentor', email, name, evidence }])).added[0].id;
}

/** Pushes a change from another clone. A running service then looks for it. */
export async function asColleague({ colleague, service }, change) {
  const clone = colleague();
  const result = await change(clone.workspace, clone);
  pushAll(clone);
  await service?.queue.refresh();
  return result;
}

export const awardIn = async ({ colleague }, id) =>
  (await readCatalog(colleague().workspace)).awards.find((award) => award.id === id);

/** What a page's main part says. */
export const wordsOf = ({ text }) =>
  /<main.*<\/main>/s
    .exec(text)[0]
    .replace(/<[^>]+>/g, ' ')
    .replaceAll('&#39;', "'")
    .replace(/\s+/g, ' ');

/** With a mail server on loopback, whose `box` has the mail. */
export async function openWithMail(options) {
  const box = await startMailServer();
  const letters = (to) => box.mail.filter(({ recipients }) => to === undefined || recipients.includes(to));
  return { ...(await openService({ ...options, env: box.env, letters })), box };
}

/** The path of the admins' page for someone's newest request. */
export const requestOf = ({ service }, email) =>
  `studio/requests/${service.database.all('SELECT id FROM requests WHERE email = ? ORDER BY rowid', email).at(-1).id}`;

export async function decide(admin, path, decision, more) {
  const version = versionIn(await admin.get(path));
  return admin.post(path, { version, decision, understood: 'on', ...more });
}
