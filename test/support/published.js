/** Reading and verifying what a built site publishes, without a server. */
import { existsSync } from 'node:fs';
import { verify } from '../../plugins/verify/index.ts';

export const payloadOf = (token) => JSON.parse(Buffer.from(token.split('.')[1], 'base64url'));

/** A `fetch` that answers from the site's output, as a static host at `siteUrl` would. */
export const fetchFromOutput = (site, siteUrl) => async (url) => {
  const file = `_site/${String(url)
    .slice(siteUrl.length)
    .replace(/(^|\/)$/, '$1index.html')}`;
  const isThere = String(url).startsWith(siteUrl) && existsSync(site.path(file));
  return isThere ? new Response(site.bytes(file)) : new Response('', { status: 404 });
};

/** {name: verdict} for {name: bytes}, on 1 June 2026. */
export async function verdictsOf(copies, site, siteUrl) {
  const options = { fetch: fetchFromOutput(site, siteUrl), now: new Date('2026-06-01') };
  const verdicts = {};
  for (const [name, bytes] of Object.entries(copies)) verdicts[name] = (await verify(bytes, options)).verdict;
  return verdicts;
}

/** The same names, each with this verdict. */
export const all = (copies, verdict) =>
  Object.fromEntries(Object.keys(copies).map((name) => [name, verdict]));

/** {name: bytes} of the files in a folder of the site. */
export const copiesIn = (site, folder) =>
  Object.fromEntries(site.files(folder).map((name) => [name, site.bytes(`${folder}/${name}`)]));
