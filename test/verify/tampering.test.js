import { encode, Tagged } from 'cborg';
import { describe, expect, test } from 'vitest';
import { everyEdit } from '../support/damage.js';
import { makeWallet, mdl } from '../support/wallet.js';
import { address, documents, home } from './issuer.js';
import { check as checkMdoc, decoded, edited, session } from './mdoc/check.js';
import { check, signed, web } from './samples.js';

/** The edits after which the verdict is still valid. */
async function survivors(claims, judge) {
  expect((await judge(claims)).verdict).toBe('valid');
  const valid = [];
  for (const [what, copy] of everyEdit(claims)) if ((await judge(copy)).verdict === 'valid') valid.push(what);
  return valid;
}

test.each(Object.entries(signed))('no edit leaves %s valid', async (_, { claims, carrying }) => {
  // Unless a challenge is given, a presentation without its proof is a wallet's export.
  const options = { challenge: claims.proof?.challenge };
  expect(await survivors(claims, (copy) => check(carrying(copy), options))).toEqual([]);
});

describe('an mDoc', async () => {
  const wallet = await makeWallet({
    claims: { [mdl.namespace]: { family_name: 'Example', age_over_18: false } },
  });
  const response = await wallet.respond({ session });
  const judge = (change) => checkMdoc(edited(response, change), { trust: [wallet.iaca], mdoc: { session } });
  const issuerSigned = (document) => document.get('issuerSigned');
  const itemsOf = (document) => issuerSigned(document).get('nameSpaces').get(mdl.namespace);
  const [original] = decoded(response).get('documents');
  // In the order in which they were signed.
  const embed = (value) => new Tagged(24, encode(value, { mapSorter: () => 0 }));

  test.each([0, 1])('is not valid after any edit of claim %i', async (index) => {
    const withItem = (item) => judge((document) => (itemsOf(document)[index] = embed(item)));
    expect(await survivors(decoded(itemsOf(original)[index].value), withItem)).toEqual([]);
  });

  test('is not valid after any edit of its security object', async () => {
    const signedObject = decoded(decoded(issuerSigned(original).get('issuerAuth')[2]).value);
    const withObject = (object) =>
      judge((document) => (issuerSigned(document).get('issuerAuth')[2] = encode(embed(object))));
    expect(await survivors(signedObject, withObject)).toEqual([]);
  });
});

describe('a hosted badge', () => {
  const email = 'a@example.com';

  test('is reported as its host has it, whatever the copy says', async () => {
    const { badge, issuer } = await check(address);
    const embeddedBadge = { ...web[`${home}badge.json`], issuer: web[`${home}issuer.json`] };
    const copy = { ...web[address], badge: embeddedBadge, expires: '2030-01-01T00:00:00Z' };
    const valid = await survivors(copy, async (edited) => {
      const report = await check(edited, { email });
      if (report.verdict === 'valid') expect([report.badge, report.issuer]).toEqual([badge, issuer]);
      return report;
    });
    expect(valid).toContain('change /badge/name');
    expect(valid).not.toContain('change /id');
  });

  const atHost = (url) =>
    survivors(web[url], (copy) => check(web[address], { email }, { ...web, [url]: copy }));

  test.each([
    ['assertion', ['change /id', 'change /badge', 'remove /badge', 'remove /recipient']],
    ['assertion', ['change /recipient/identity', 'change /recipient/salt', 'remove /recipient/salt']],
    ['badge', ['change /id', 'change /issuer', 'remove /issuer']],
    ['issuer', ['change /id', 'change /revocationList', 'change /verification/startsWith']],
  ])('is not valid once the host’s %s has any of %j', async (name, edits) => {
    const url = `${home}${name}.json`;
    expect([...everyEdit(web[url])].map(([what]) => what)).toEqual(expect.arrayContaining(edits));
    expect((await atHost(url)).filter((what) => edits.includes(what))).toEqual([]);
  });

  test('shows the names that the host has now', async () => {
    const renamed = documents({ badge: { name: 'Second Robot' }, issuer: { name: 'Other Club' } });
    expect(await check(web[address], {}, renamed)).toMatchObject({
      badge: { name: 'Second Robot' },
      issuer: { name: 'Other Club' },
    });
  });
});
