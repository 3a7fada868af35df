/** The site's fixed files, and how the host treats addresses that are slightly wrong. */
import { awardPaths, paths } from '../formats/addresses.ts';
import type { JsonObject } from '../formats/json.ts';
import { difference } from './expectations.ts';
import { isWebPage, jsonOf, type Visitor } from './visitor.ts';

export type Step = () => Promise<unknown>;

const fixedFiles = [
  '',
  paths.verifier,
  paths.robots,
  paths.sitemap,
  ...Object.values(paths.badgeIndex),
  ...Object.values(paths.badgeList),
  ...Object.values(paths.feeds),
  'displayer.js',
  'styles/report.css',
];

async function checkDocument(visitor: Visitor, path: string, expected: JsonObject): Promise<void> {
  const answer = await visitor.get(path);
  const published = answer && jsonOf(answer);
  // Proofs need the private key to foresee, so verifying a credential tests them instead.
  const stale = answer && difference(expected, published && { ...published, proof: undefined });
  if (stale) visitor.findings.add('stale-document', visitor.url + path, stale);
}

export async function checkFinished(visitor: Visitor): Promise<void> {
  const url = visitor.url + paths.unfinished;
  const answer = await visitor.request(url);
  // A host that answers every address with a page has its own finding.
  if (typeof answer !== 'string' && answer.status === 200 && !isWebPage(answer))
    visitor.findings.add('unfinished', url);
}

async function checkMissingPath(visitor: Visitor): Promise<void> {
  const { page, assertion } = awardPaths('no-such-award.doctor');
  for (const path of [page, assertion]) {
    if ((await visitor.ask(path))?.status === 200) visitor.findings.add('catch-all', visitor.url + path);
  }
}

/** Pages link relatively, so one that is served without its slash loses its styles and images. */
async function checkTrailingSlash(visitor: Visitor): Promise<void> {
  const page = await visitor.request(visitor.url + paths.verifier);
  if (typeof page === 'string' || page.status !== 200) return;
  const url = visitor.url + paths.verifier.slice(0, -1);
  const answer = await visitor.request(url);
  if (typeof answer === 'string') visitor.findings.add('trailing-slash', url, answer);
  else if (answer.url === page.url) return;
  else if (answer.url !== url) visitor.findings.add('trailing-slash', url, `leads to ${answer.url}`);
  else if (answer.status === 200) visitor.findings.add('trailing-slash', url, 'served without a redirect');
  else visitor.findings.add('no-slash-redirect', url, `status ${answer.status}`);
}

async function checkPlainHttp(visitor: Visitor): Promise<void> {
  const { protocol, port } = new URL(visitor.url);
  // Beside a port of its own, port 80 may be somebody else's.
  if (protocol !== 'https:' || port) return;
  const url = visitor.url.replace('https:', 'http:');
  const answer = await visitor.request(url);
  if (typeof answer !== 'string' && answer.url.startsWith('http:'))
    visitor.findings.add('no-https-redirect', url);
}

export function hostSteps(visitor: Visitor, documents: Record<string, JsonObject>): Step[] {
  return [
    ...fixedFiles.map((path) => () => visitor.get(path)),
    ...Object.entries(documents).map((document) => () => checkDocument(visitor, ...document)),
    () => visitor.get(paths.wellKnownIndex, 'well-known'),
    () => checkMissingPath(visitor),
    () => checkTrailingSlash(visitor),
    () => checkPlainHttp(visitor),
  ];
}
