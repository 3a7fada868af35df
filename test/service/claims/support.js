import { expect } from 'vitest';
import { createCodes } from '../../../plugins/issuing/codes/index.ts';
import { readCatalog } from '../../../plugins/issuing/index.ts';
import { pushAll } from '../../server/support/publishing.js';
import { eventually } from '../support/service.js';

export const reviewed = {
  'content/badges/helper.md':
    '---\nname: Helper\ndescription: Helped others.\nrubric: [Helped twice]\nclassifications: [helping]\n---\nHelp.\n',
  'content/mentors.yaml': 'mentor@example.org: [helping]\n',
};

/** A colleague makes codes and pushes them. */
export async function pushCodes(running, order = {}) {
  const clone = running.colleague();
  const { codes } = await createCodes(clone.workspace, { badge: 'first-robot', ...order });
  pushAll(clone);
  return codes;
}

export const awardsBy = async (running, { id }) =>
  (await readCatalog(running.colleague().workspace)).awards.filter(({ code }) => code === id);

/** As the site's script posts. */
export async function postForm(running, fields, headers) {
  const response = await fetch(running.url + (fields.type === 'application' ? 'apply' : 'claim'), {
    method: 'POST',
    body: new URLSearchParams({ type: 'claim', listed: 'no', ...fields }),
    headers: { accept: 'application/json', origin: new URL(running.siteUrl).origin, ...headers },
    redirect: 'manual',
  });
  return { status: response.status, headers: response.headers, body: await response.json() };
}

export async function linkFor(running, fields) {
  expect((await postForm(running, fields)).body.code).toBe('check-email');
  return running.nextLink(fields.email);
}

export const stateIn = ({ text }) => /data-state="(\w+)"/.exec(text)?.[1];

/** The page of a confirmed link, once its job has ended. */
export const endOf = (running, link) =>
  eventually(async () => {
    const answer = await running.visitor().get(`${link}?wait`);
    expect(['waiting', 'delayed']).not.toContain(stateIn(answer));
    return answer;
  });

export async function confirm(running, link) {
  await running.visitor().post(link);
  return endOf(running, link);
}

/** All that the service's database holds, also in pages that it has freed. */
export const databaseText = ({ site }) =>
  site
    .files('.badgewright/service')
    .filter((name) => name.startsWith('service.db'))
    .map((name) => site.bytes(`.badgewright/service/${name}`).toString('latin1'))
    .join('');
