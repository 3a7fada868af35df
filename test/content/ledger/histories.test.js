/**
 * After any commands, edits and merges, either the build stops or each saved copy has the verdict that the issuer
 * gave it. `LEDGER_SEED` and `LEDGER_RUNS` try other histories.
 */
import { hash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { newKey } from '../../../plugins/issuing/keys/index.ts';
import { verify } from '../../../plugins/verify/index.ts';
import { makeSite, siteYaml } from '../../support/site.js';
import { badge, listFile } from '../load.js';
import { attempt, Clone, keysFile, privateFile, url } from './clone.js';
import { commands, edits, entryText, hasExpired, ids, mishaps, now, remedies } from './steps.js';
import { Wishes } from './wishes.js';

/** The type of key that signs each file. The first two are looked up on the site. */
const signers = {
  'assertion.json': undefined,
  'badge.png': undefined,
  'assertion.jws': 'rsa',
  'credential.json': 'ed25519',
  'credential.jwt': 'rsa',
  'credential.cwt.txt': 'p256',
};

const keyring = makeSite();
const keySets = { none: {} };
for (const type of ['ed25519', 'p256', 'rsa']) {
  await newKey(keyring.workspace, { type });
  keySets[type] = { [keysFile]: keyring.read(keysFile), [privateFile]: keyring.read(privateFile) };
}

const seen = new Set();
const verdicts = new Map();
let saved = 0;

/** By the real verifier, which is asked again only if something that it fetched has changed. */
async function verdictOf({ bytes }, site) {
  const digest = (urls) => urls.map((each) => hash('sha256', site(each) ?? '')).join();
  const key = hash('sha256', bytes);
  const earlier = verdicts.get(key) ?? [];
  const known = earlier.find(({ urls, state }) => digest(urls) === state);
  if (known) return known.verdict;
  const urls = [];
  async function fetch(address) {
    urls.push(address);
    return new Response(site(address) ?? null, { status: site(address) ? 200 : 404 });
  }
  const { verdict } = await verify(bytes, { fetch, now });
  verdicts.set(key, [...earlier, { urls, state: digest(urls), verdict }]);
  return verdict;
}

const NOT_GOOD = ['revoked', 'suspended', 'invalid', 'undetermined'];

/** More than one verdict is right where two branches asked for different things. */
function rightVerdicts(clone, copy, values) {
  const { id, key, number } = copy;
  const { wishes } = clone;
  if (wishes.has(`${key} compromised`)) return NOT_GOOD;
  if (
    wishes.has(`${number} forgotten`) ||
    (!clone.entry(id) && wishes.values(`${id} published`).includes(false))
  ) {
    if (key) return ['revoked'];
    // The URL may serve a new award, unless that would undo a withdrawal.
    return wishes.has(`${number} void`) || !clone.entry(id) ? NOT_GOOD : [...NOT_GOOD, 'valid', 'expired'];
  }
  const withdrawals = ['erased', 'revoked', 'suspended'].map((each) => values(id, each));
  const dated = (key ? [copy.expired] : values(id, 'expired')).map((expired) =>
    expired ? 'expired' : 'valid',
  );
  return [
    ...(withdrawals.flat().includes(true) ? ['revoked'] : []),
    ...(withdrawals.every((each) => each.includes(false)) ? dated : []),
  ];
}

/** What is written in an entry is asked for too, once it is built. A frozen build records nothing. */
function wishesAtBuild(clone, frozen) {
  const stated = new Map();
  for (const id of ids) {
    const entry = clone.entry(id);
    if (!entry) continue;
    stated.set(`${id} published`, [true]);
    for (const key of ['erased', 'revoked', 'suspended']) if (entry[key]) stated.set(`${id} ${key}`, [true]);
    const kept = entry.expires ? [undefined] : clone.wishes.values(`${id} expired`);
    if (kept.includes(undefined))
      stated.set(
        `${id} expired`,
        kept.map((each) => each ?? hasExpired(clone, entry)),
      );
  }
  if (!frozen)
    for (const [subject, values] of stated)
      if (new Set(values).size === 1) clone.wishes.set(subject, values[0]);
  return (id, key) => stated.get(`${id} ${key}`) ?? clone.wishes.values(`${id} ${key}`, false);
}

/** Earners save each file of an award in force, and again when its key or expiry has changed. */
function saveCopies(clone, site, id) {
  const { revoked, expires } = JSON.parse(site(`${url}awards/${id}/assertion.json`) ?? '{"revoked": true}');
  if (revoked) return;
  const expired = new Date(expires) < now;
  const kept = [...clone.copies].filter(({ number }) => !clone.wishes.has(`${number} forgotten`));
  for (const [file, type] of Object.entries(signers)) {
    const bytes = site(`${url}awards/${id}/${file}`);
    const key =
      type && clone.keys().find(({ name, state }) => name.startsWith(type) && state === 'active')?.name;
    const label = [id, file, key, expired].join(' ');
    if (bytes && !kept.some((copy) => copy.label === label))
      clone.copies.add({ number: (saved += 1), label, id, file, key, expired, bytes });
  }
}

async function buildAndJudge(clone, frozen) {
  const { result: site, problems } = await attempt(() => clone.buildInMemory({ frozen }));
  if (problems) {
    const codes = problems.map(({ code }) => code).filter((code) => code !== 'frozen-ledger');
    if (!clone.hadMishap) expect(codes, 'stopped after nothing but commands and edits').toEqual([]);
    return problems;
  }
  const values = wishesAtBuild(clone, frozen);
  for (const id of ids) saveCopies(clone, site, id);
  for (const copy of clone.copies) {
    const verdict = await verdictOf(copy, site);
    expect(rightVerdicts(clone, copy, values), copy.label).toContain(verdict);
    seen.add(`${copy.file} ${verdict}`);
  }
  return [];
}

/** Follows each problem's remedy, and builds again. */
async function publish(clone, { frozen = false, choice = 0 } = {}) {
  for (let round = 0; round < 3; round += 1) {
    const problems = (await buildAndJudge(clone, frozen)).filter(({ code }) => code in remedies);
    if (problems.length === 0) return;
    for (const { code, message } of problems)
      await attempt(() =>
        remedies[code](
          clone,
          ids.find((id) => message.includes(` ${id} `)),
          choice,
        ),
      );
  }
}

async function startClones(keys, validFor) {
  const secrets = new Set([keyring.read(privateFile)]);
  const clones = ['main', 'other'].map((name) =>
    Object.assign(new Clone(name, secrets), {
      wishes: new Wishes(),
      copies: new Set(),
      knownKeys: new Map(),
    }),
  );
  const [main, other] = clones;
  main.write({
    'content/site.yaml': siteYaml(url),
    [listFile]: `badge: first-robot\nissued: 2026-05-04\nawards:\n${ids.map(entryText).join('')}`,
    ...badge(`validFor: ${validFor}`),
    ...keySets[keys],
  });
  await publish(main);
  main.git('init', '-b', 'main');
  main.commit();
  main.git('worktree', 'add', '-b', 'other', other.root);
  other.write(keySets[keys]);
  learnFrom(main, other);
  return clones;
}

function learnFrom(other, clone) {
  clone.wishes.merge(other.wishes);
  for (const copy of other.copies) clone.copies.add(copy);
  for (const [name, key] of other.knownKeys) clone.knownKeys.set(name, key);
}

async function take({ step, branch, id, choice, then }, clones) {
  const [clone, other] = branch === 0 ? clones : clones.toReversed();
  for (const each of clones) for (const key of each.keys()) each.knownKeys.set(key.name, key);
  if (step === 'merge') {
    clone.merge(other, choice % 2 === 0 ? 'ours' : 'theirs');
    learnFrom(other, clone);
  } else await attempt(() => ({ ...commands, ...edits, ...mishaps })[step](clone, id, choice));
  clone.hadMishap ||= step === 'merge' || step in mishaps;
  for (const key of clone.keys()) clone.knownKeys.set(key.name, key);
  if (then !== 'nothing') await publish(clone, { frozen: then === 'frozen build', choice });
}

const often = [
  'merge',
  'merge',
  'merge',
  'revoke',
  'revoke',
  'suspend',
  'loseLines',
  'loseLines',
  'setValidFor',
];
const steps = fc.record({
  step: fc.constantFrom(...often, ...Object.keys({ ...commands, ...edits, ...mishaps })),
  branch: fc.constantFrom(0, 0, 1),
  id: fc.constantFrom('ada', 'ada', 'bo'),
  choice: fc.nat(5),
  then: fc.constantFrom('nothing', 'build', 'build', 'frozen build'),
});
const histories = fc.record({
  keys: fc.constantFrom('none', 'ed25519', 'rsa', 'rsa'),
  validFor: fc.constantFrom('', '1 year', '5 years'),
  steps: fc.array(steps, { maxLength: 24, size: 'max' }),
});

async function play({ keys, validFor, steps }) {
  const clones = await startClones(keys, validFor);
  for (const step of steps) await take(step, clones);
  await take({ step: 'merge', branch: 0, choice: 0, then: 'build' }, clones);
}

/** Each step is its name, and may have `other` for the second branch, a number for its choice, or `frozen`. */
function written(keys, text) {
  const steps = text.split(', ').map((words) => ({
    step: words.split(' ')[0],
    branch: Number(words.includes(' other')),
    id: 'ada',
    choice: Number(/ \d/.exec(words) ?? 0),
    then: words.includes(' frozen') ? 'frozen build' : 'build',
  }));
  return [{ keys, validFor: '', steps }];
}

/** So that every guard is met, whatever the seed. */
const examples = [
  written('rsa', 'suspend, loseLines 1, revoke frozen, loseLines 1, setExpires, loseLines 1'),
  written('rsa', 'revoke, forget, reuseIds, loseLedgerLine'),
  written('rsa', 'forget, reuseIds'),
  written('none', 'revoke, forget, reuseIds'),
  written('ed25519', 'erase, loseLedgerLine 1'),
  written('ed25519', 'rotateKey frozen, loseKey, markCompromised frozen, trustKeys'),
  written('ed25519', 'forget, newKey other 2, merge'),
  written('none', 'revoke other, undoRevocation other, setValidFor, applyExpiry, setValidFor 1, merge'),
];

test(
  'either the build stops, or each saved copy has the verdict that it was given',
  { timeout: 0 },
  async () => {
    const { LEDGER_SEED: seed = 1, LEDGER_RUNS: runs = 10 } = process.env;
    // Shrinking would play hundreds of histories.
    const settings = {
      seed: Number(seed),
      numRuns: examples.length + Number(runs),
      examples,
      endOnFailure: true,
    };
    await fc.assert(fc.asyncProperty(fc.noBias(histories), play), settings);
    // A build that always stopped would pass too.
    for (const file of Object.keys(signers))
      for (const verdict of ['valid', 'expired', 'revoked']) expect(seen).toContain(`${file} ${verdict}`);
  },
);
