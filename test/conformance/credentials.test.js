import { expect } from 'vitest';
import { decodeStatusList, readStatusBit } from '../../plugins/formats/status-list.ts';
import { verify } from '../../plugins/verify/index.ts';
import { outcome } from '../verify/issuer.js';
import { servingList, statusOf } from './credential-web.js';
import { family } from './scoreboard.js';
import { collection } from './vectors.js';

const files = collection('credentials');

const contexts = {
  'https://w3id.org/citizenship/v1': files.bytes('spruce-ssi/context-citizenship-v1.jsonld'),
};

const lists = {
  'dcc/': 'dcc/status-list.json',
  'transmute/rl2020': 'transmute/rl2020-list.json',
  'transmute/case': 'transmute/case-14-15-list.json',
};

/** The length of each list, and the indexes set in it when read from the left. */
const contents = {
  'dcc/status-list.json': [100_000, [2, 6, 8]],
  'transmute/case-14-15-list.json': [131_072, [6]],
  'transmute/rl2020-list.json': [100_000, []],
  'spruce-ssi/statuslist2021.json': [131_072, [6]],
  'w3c-bitstring-status-list/list-unsigned.json': [131_072, []],
};

/** Examples of a shape, for which the source states no result. */
const unstated = {
  'w3c-bitstring-status-list/list-unsigned.json': 'invalid proof.none',
  'w3c-bitstring-status-list/credential-unsigned.json': 'invalid proof.none',
  'spruce-ssi/statuslist2021.json': 'undetermined signature.unknown-algorithm',
};

function contentOf({ credentialSubject }) {
  const bits = decodeStatusList(credentialSubject.encodedList);
  const indexes = Array.from({ length: bits.length * 8 }, (_, index) => index);
  return [indexes.length, indexes.filter((index) => readStatusBit(bits, index))];
}

async function run({ file, expected_by_source: theirs, clock }) {
  const document = files.json(file);
  const list = Object.entries(lists).find(([start]) => file.startsWith(start))?.[1];
  const now = new Date(clock === 'any' ? '2026-01-01T00:00:00Z' : clock);
  const fetch = servingList(document, list && files.bytes(list), contexts);
  const report = await verify(files.bytes(file), { now, fetch });
  expect(statusOf(report, 'structure')).toBe('passed');
  if (file in contents) expect(contentOf(document)).toEqual(contents[file]);
  if (file in unstated) return { ours: outcome(report), theirs: unstated[file], unscored: true };

  expect(statusOf(report, 'signature')).toBe('passed');
  return {
    ours: report.verdict === 'undetermined' ? outcome(report) : report.verdict,
    theirs: /^\w+/.exec(theirs)[0],
  };
}

family('Credentials and status lists (DCC, W3C, Spruce, Transmute)', {
  rows: files.rows.filter(({ file }) =>
    /^(dcc|w3c-bitstring-status-list|spruce-ssi|transmute)\/(?!vp-)/.test(file),
  ),
  run,
  differences: {
    'case-15.json': {
      ours: 'undetermined status.ambiguous',
      reason: 'RevocationList2020 names no bit order, and this entry is set in only one of the two in use.',
    },
  },
});
