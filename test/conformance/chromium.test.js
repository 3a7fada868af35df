/** The rows for compact credentials and mDocs again, in Chromium, against the scripts that a built site serves. */
import { beforeAll, expect } from 'vitest';
import { openPage } from '../support/browser.js';
import { hostSite } from '../support/server.js';
import { makeSite } from '../support/site.js';
import { cases as compactCases } from './compact-cases.js';
import { cases as mdocCases } from './mdoc-cases.js';
import { family } from './scoreboard.js';
import { collection } from './vectors.js';

const files = collection('credentials');
let host, page;

beforeAll(async () => {
  host = await hostSite((url) => makeSite({}, url));
  page = await openPage(`${host.url}verify/`);
  // As text, since Vitest rewrites `import()` in a function for its own loader.
  await page.evaluate(
    `import('${host.url}scripts/verifier.js').then(({ verify }) => { window.verify = verify; })`,
  );
});

async function verdictInPage({ input, web = {}, now, options }) {
  const session = options.mdoc?.session;
  if (session?.jwkThumbprint) session.jwkThumbprint = Uint8Array.from(session.jwkThumbprint);
  const fetch = async (url) => (url in web ? Response.json(web[url]) : new Response('', { status: 404 }));
  const onError = (error) => reportError(error);
  return (await window.verify(input, { ...options, now: new Date(now), fetch, onError })).verdict;
}

async function replay(row) {
  const ours = await page.evaluate(verdictInPage, row);
  expect(page.errors).toEqual([]);
  return { ours, theirs: row.expected.verdict, unscored: row.unscored };
}

const asRows = (cases) => cases.map((one) => ({ ...one, file: one.name }));

family('Compact credentials (NZCP, MATTR) in Chromium', { rows: asRows(compactCases), run: replay });

family('mDocs in Chromium', {
  // The source states a result only for each sample as it is, and with a wrong nonce.
  rows: asRows(mdocCases).map((row) => ({ ...row, unscored: !/(\.hex|wrong nonce)$/.test(row.name) })),
  run: replay,
});

family('NZCP pictures on the verifier page in Chromium', {
  rows: files.rows.filter(({ file }) => /^nzcp\/.*\.png$/.test(file)),
  async run({ file }) {
    const { web, now, expected } = compactCases.find(({ name }) => name === file.replace(/png$/, 'txt'));
    await page.clock.setFixedTime(now);
    for (const [url, json] of Object.entries(web)) {
      await page.route(url, (route) =>
        route.fulfill({ json, headers: { 'Access-Control-Allow-Origin': '*' } }),
      );
    }
    await page.reload();
    await page.setInputFiles('#verify-file', files.path(file));
    const ours = await page.getAttribute('.report', 'data-verdict');
    expect(await page.getAttribute('[data-check=encoding]', 'data-tone')).toBe('passed');
    expect(page.errors).toEqual([]);
    return { ours, theirs: expected.verdict };
  },
});
