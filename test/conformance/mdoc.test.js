import { X509Certificate } from 'node:crypto';
import { expect, test } from 'vitest';
import { verify } from '../../plugins/verify/index.ts';
import { certificatesIn, describe } from '../../plugins/verify/standards/mdoc/certificates.ts';
import { cases, files, iacaFile } from './mdoc-cases.js';
import { family } from './scoreboard.js';

async function verdictOf({ input, now, options }) {
  const given = structuredClone(options);
  const session = given.mdoc?.session;
  if (session?.jwkThumbprint) session.jwkThumbprint = Uint8Array.from(session.jwkThumbprint);
  const report = await verify(input, { ...given, now: new Date(now) });
  return report.verdict;
}

const isRow = ({ name }) => files.rows.some(({ file }) => file === name);

family('mDoc', {
  rows: cases.filter(isRow).map((sample) => ({ ...sample, file: sample.name })),
  run: async (sample) => ({ ours: await verdictOf(sample), theirs: sample.expected.verdict }),
});

test.each(cases.filter((sample) => !isRow(sample)))('$name', async (sample) => {
  expect(await verdictOf(sample)).toBe(sample.expected.verdict);
});

family('IACA certificates', {
  rows: files.rows.filter(({ file }) => file === iacaFile),
  run({ file }) {
    const [ours] = certificatesIn(files.text(file));
    const { subject, fingerprint256, validFrom, validTo } = new X509Certificate(files.text(file));
    const fingerprint = fingerprint256.replaceAll(':', '').slice(0, 16).toLowerCase();
    return {
      ours: [describe(ours), ours.notBefore, ours.notAfter],
      theirs: [
        `${subject.replaceAll('\n', ', ')} (SHA-256 ${fingerprint})`,
        new Date(validFrom),
        new Date(validTo),
      ],
      unscored: true,
    };
  },
});
