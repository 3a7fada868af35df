import { hash, scryptSync } from 'node:crypto';
import { expect, test } from 'vitest';
import {
  claimLink,
  findCode,
  hashChosenCode,
  hashRandomCode,
  randomCode,
} from '../../plugins/formats/claim-code.ts';

const salt = '0123456789abcdef';

test('random codes are four groups of four, without look-alike letters', () => {
  const codes = Array.from({ length: 500 }, randomCode);
  for (const code of codes) expect(code).toMatch(/^[\dA-HJKMNP-TV-Z]{4}(-[\dA-HJKMNP-TV-Z]{4}){3}$/);
  expect(new Set(codes).size).toBe(500);
  expect(new Set(codes.join('')).size).toBe(33);
});

test("the stored hashes are fixed, and agree with Node's own", async () => {
  const input = 'badgewright/code/1:HE110W0R1D';
  expect(hashRandomCode('hello world')).toBe(`sha256$${hash('sha256', input)}`);
  const slow = scryptSync(input, salt, 32, { N: 32768, r: 8, p: 1, maxmem: 2 ** 26 }).toString('hex');
  expect(await hashChosenCode('hello world', salt)).toBe(`scrypt$${salt}$${slow}`);
});

test.each([
  '01ab-cd11',
  ' OIAB CDLl\n',
  '01AB–CD11\u200b',
  '０１ＡＢＣＤ１１',
  'https://example.org/claim/#01AB%20CD11',
])('%j finds its badge', async (typed) => {
  const codes = [{ hash: hashRandomCode('01AB-CD11'), badge: 'a' }];
  expect(await findCode(typed, { codes })).toEqual({ badge: 'a' });
  expect(await findCode(`${typed}2`, { codes })).toBeUndefined();
});

test('a chosen code survives its link', async () => {
  const expires = '2030-01-01T23:59:59Z';
  const codes = [{ hash: await hashChosenCode('Café 100% #1', salt), badge: 'a', expires }];
  expect(await findCode(claimLink('https://example.org/', 'café 100% #1'), { codes })).toEqual({
    badge: 'a',
    expires,
  });
});
