import { expect } from 'vitest';
import { verify } from '../../plugins/verify/index.ts';
import { family } from './scoreboard.js';
import { collection } from './vectors.js';

const files = collection('credentials');

async function run({ file, expected_by_source: expected, clock }) {
  const json = files.json(file);
  const { verifiablePresentation = json, options = { challenge: /challenge (\d+)/.exec(expected)[1] } } =
    json;
  const check = (changes) =>
    verify(verifiablePresentation, {
      ...options,
      ...changes,
      now: new Date(clock),
      fetch: () => Promise.reject(new Error('Offline')),
    });
  const faults = ({ checks }) =>
    checks.filter(({ status }) => /failed|undetermined/.test(status)).map(({ id }) => id);

  for (const name of Object.keys(options)) expect(faults(await check({ [name]: 'other' }))).toContain(name);
  const report = await check();
  return { ours: [report.verdict, ...faults(report)].join(' '), theirs: expected.split(' ')[0] };
}

family('Presentations (Transmute)', {
  rows: files.rows.filter(({ file }) => file.startsWith('transmute/vp-')),
  run,
  differences: {
    'vp-challenge-123.json': {
      ours: 'invalid ownership',
      reason:
        'Its credential is about someone who did not sign the presentation, which the source does not check.',
    },
  },
});
