import { expect } from 'vitest';
import { nodeMedia, verify } from '../../plugins/verify/node/index.ts';
import { Search } from '../../plugins/verify/inputs/qr/search.ts';
import { fetchFrom } from '../support/credentials.js';
import { cases } from './compact-cases.js';
import { family } from './scoreboard.js';
import { collection } from './vectors.js';

const files = collection('credentials');

family('QR codes (NZCP)', {
  rows: files.rows.filter(({ file }) => /^nzcp\/.*\.png$/.test(file)),
  async run({ file }) {
    const { input, web, now, expected } = cases.find(({ name }) => name === file.replace(/png$/, 'txt'));
    const search = new Search();
    await search.through(await nodeMedia.decodeImage(files.bytes(file), 4096));
    expect([...search.codes]).toEqual([input.trim()]);
    const report = await verify(files.bytes(file), { now: new Date(now), fetch: fetchFrom(web) });
    return { ours: report.verdict, theirs: expected.verdict };
  },
});
