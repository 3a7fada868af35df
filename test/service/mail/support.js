import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { addSubmissions } from '../../../plugins/library/issuing.ts';
import { pushAll } from '../../server/support/publishing.js';
import { startMailServer } from '../../support/mail-server.js';
import { eventually, openService } from '../support/service.js';

export const reviewing = {
  'content/badges/mentor.md':
    '---\nname: Mentor\ndescription: Helps others.\nrubric: [Wrote a guide]\n---\nHelp.\n',
  'content/mentors.yaml': 'grace@example.org: []\n',
};

export async function applyIn(workspace, email, name) {
  const evidence = [{ url: 'https://example.org/guide', reflection: 'I wrote it.' }];
  const { added } = await addSubmissions(workspace, [{ badge: 'mentor', email, name, evidence }]);
  return added[0].id;
}

/** A clock that runs, and can be put forward. */
export function makeClock() {
  let ahead = 0;
  return { now: () => new Date(Date.now() + ahead), skip: (seconds) => (ahead += seconds * 1000) };
}

/** A service with a real mail server. `restart` stops it, runs `meanwhile`, and starts it again. */
export async function withMail({ env, ...options } = {}) {
  const [box, clock] = [await startMailServer(), makeClock()];
  const letters = (to) => box.mail.filter(({ recipients }) => to === undefined || recipients.includes(to));
  const settings = { env: { ...box.env, ...env }, now: clock.now, letters };
  const running = { ...(await openService({ ...options, ...settings })), box, clock };
  running.restart = async (meanwhile) => {
    const port = Number(new URL(running.url).port);
    await running.close();
    await meanwhile?.();
    Object.assign(running, await openService({ world: running.world, port, ...settings }));
  };
  return running;
}

export async function asColleague({ colleague, service }, change) {
  const clone = colleague();
  const result = await change(clone.workspace, clone);
  pushAll(clone);
  await service?.queue.refresh();
  return result;
}

export const waiting = ({ service }, kind) =>
  service.database.all('SELECT * FROM deliveries WHERE kind = ? ORDER BY place', kind);

export const drained = (running, kind) => eventually(() => expect(waiting(running, kind)).toEqual([]));

/** Long enough for the service to have looked at everything that is due. */
export const aWhile = () => sleep(700);

export const databaseText = ({ site }) =>
  site
    .files('.badgewright/service')
    .filter((name) => name.startsWith('service.db'))
    .map((name) => site.bytes(`.badgewright/service/${name}`).toString('latin1'))
    .join();
