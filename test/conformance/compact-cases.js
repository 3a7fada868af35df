/** The NZCP and MATTR rows as plain data, so that Node and a browser can be given the same cases. */
import { collection } from './vectors.js';

const files = collection('credentials');

const webs = {
  nzcp: {
    'https://nzcp.covid19.health.nz/.well-known/did.json': files.json('nzcp/valid/did.json'),
    'https://nzcp.covid19.health.nz/contexts/v1': files.json('nzcp/context-v1.json'),
  },
  // MATTR published no key. This one was recovered from the samples, so it confirms only which bytes are signed.
  mattr: {
    'https://0394-125-237-52-110.ngrok.io/.well-known/did.json': files.json('mattr/did-DERIVED.json'),
  },
};

const verdicts = {
  valid: 'valid',
  'fail: bad signature': 'invalid',
  expired: 'expired',
  'not active': 'not-yet-valid',
};

/** The source gives these no verdict. The last has no key that could be served. */
const unstated = {
  'mattr/css-john.txt': 'valid',
  'mattr/csc-john.txt': 'valid',
  'mattr/csc-revocable.txt': 'undetermined',
};

/** `web` holds the JSON to serve, by address. `now` is an ISO 8601 moment. */
export const cases = files.rows
  .filter(({ file }) => /^(nzcp|mattr)\/.*\.txt$/.test(file))
  .map(({ file, expected_by_source: stated, clock }) => ({
    name: file,
    input: files.text(file),
    web: webs[file.split('/')[0]],
    now: clock === 'any' ? '2026-01-01T00:00:00Z' : clock,
    options: {},
    expected: { verdict: unstated[file] ?? verdicts[stated] },
    unscored: file in unstated,
  }));
