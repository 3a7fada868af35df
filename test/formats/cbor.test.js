import { encode } from 'cborg';
import { expect, test } from 'vitest';
import { decodeCbor } from '../../plugins/formats/cbor/decode.ts';

const nested = (depth) => (depth === 0 ? 1 : [new Map(), nested(depth - 1), []]);
const hex = (text) => Buffer.from(text, 'hex');

test('wide and modestly deep data is read, with its tags', () => {
  const value = Array.from({ length: 100 }, () => nested(30));
  expect(decodeCbor(encode(value))).toEqual(value);
  expect(decodeCbor(hex('1bffffffffffffffff'))).toBe(2n ** 64n - 1n);
  expect(decodeCbor(hex('d8184101'))).toMatchObject({ tag: 24 });
  expect(decodeCbor(hex(`9f${'9f01ff'.repeat(50)}ff`))).toHaveLength(50);
});

test.each([
  ['too-deep', encode(nested(40))],
  ['too-deep', hex('d818'.repeat(100_000))],
  ['too-deep', hex('9f'.repeat(100_000))],
  ['too-large', new Uint8Array(2_000_001)],
  ['malformed', hex('a201010102')],
  ['malformed', hex('0101')],
  ['malformed', hex('9b00000000ffffffff')],
])('refuses what is %s', (code, bytes) => {
  expect(() => decodeCbor(bytes)).toThrow(expect.objectContaining({ code }));
});
