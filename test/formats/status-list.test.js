import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { decodeStatusList, encodeStatusList, readStatusBit } from '../../plugins/formats/status-list.ts';

const packed = (bytes) => gzipSync(Buffer.from(bytes)).toString('base64url');

test('zlib reads a list, which has index 0 in the top bit and no time in its header', () => {
  const encoded = encodeStatusList([0, 9, 131_071]);
  const gzip = Buffer.from(encoded.slice(1), 'base64url');
  const bits = gunzipSync(gzip);
  expect([encoded[0], gzip.readUInt32LE(4)]).toEqual(['u', 0]);
  expect([bits.length, bits[0], bits[1], bits.at(-1)]).toEqual([16_384, 0x80, 0x40, 1]);
  expect(() => encodeStatusList([131_072])).toThrow(RangeError);
});

test.each(['u', ''])('a list with the prefix "%s" is read in either order', (prefix) => {
  const bits = decodeStatusList(prefix + packed([0x80, 0]));
  expect([0, 7, 16, -1, 0.5].map((index) => readStatusBit(bits, index))).toEqual([
    true,
    false,
    undefined,
    undefined,
    undefined,
  ]);
  expect([0, 7].map((index) => readStatusBit(bits, index, 'lsb'))).toEqual([false, true]);
});

test('a list over the cap is refused', () => {
  expect(decodeStatusList(packed(Buffer.alloc(1000)), 1000)).toHaveLength(1000);
  expect(() => decodeStatusList(packed(Buffer.alloc(1001)), 1000)).toThrow(
    expect.objectContaining({ code: 'too-large' }),
  );
});

test.each(['', 'u', 'not a list', 'uAAAA', packed(Buffer.alloc(20_000)).slice(0, 40)])(
  '"%s" is malformed',
  (text) => {
    expect(() => decodeStatusList(text)).toThrow(expect.objectContaining({ code: 'malformed' }));
  },
);
