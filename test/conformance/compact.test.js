import { expect, test } from 'vitest';
import { verify } from '../../plugins/verify/index.ts';
import { fetchFrom } from '../support/credentials.js';
import { cases } from './compact-cases.js';
import { statusOf } from './credential-web.js';
import { family } from './scoreboard.js';
import { collection } from './vectors.js';

const replay = ({ input, web, now, options }) =>
  verify(input, { ...options, now: new Date(now), fetch: fetchFrom(web) });
const reportOf = (file) => replay(cases.find(({ name }) => name === file));

family('Compact credentials (NZCP, MATTR)', {
  rows: cases.map((one) => ({ ...one, file: one.name })),
  async run(row) {
    const report = await replay(row);
    expect(statusOf(report, 'structure')).toBe('passed');
    return { ours: report.verdict, theirs: row.expected.verdict, unscored: row.unscored };
  },
});

test('the claims of the NZCP example are those that its specification prints', async () => {
  const { badge } = await reportOf('nzcp/valid/nzcp.txt');
  expect(badge.claims).toEqual(collection('credentials').json('nzcp/valid/nzcp.json'));
});

test('the one claim of MATTR’s semantic sample is reported as undefined', async () => {
  const { warnings } = await reportOf('mattr/css-john.txt');
  expect(warnings).toMatchObject([{ code: 'cwt.undefined-terms', params: { terms: 'name' } }]);
});

test('MATTR’s revocable sample shows its status claim', async () => {
  const { badge } = await reportOf('mattr/csc-revocable.txt');
  expect(badge.expires).toBe('2027-01-15T08:00:00.000Z');
  expect(badge.claims.status).toEqual({ 2: 0, 3: expect.stringContaining('/revocation-lists/') });
});
