import { basename } from 'node:path';
import { verify } from '../../plugins/verify/index.ts';
import { fetchFrom } from '../verify/issuer.js';
import { files, now, rowsOf } from './open-badges.js';
import { family } from './scoreboard.js';

/** The source's words for each result, and the part of our report that they are about. */
const expectations = {
  valid: { verdict: 'valid' },
  'valid, reported as 1.0': { verdict: 'valid', format: 'ob1.0' },
  'routed to the 1.1 upgrade; no overall verdict': { format: 'ob1.1' },
};

async function run({ file, source_expects }) {
  const sibling = (kind) =>
    files.json(`openbadges-validator-core/${basename(file).slice(0, 3)}_basic_${kind}.json`);
  const assertion = files.json(file);
  const badge = sibling('badgeclass');
  const fetch = fetchFrom({
    [assertion.id ?? assertion.verify.url]: assertion,
    [assertion.badge]: badge,
    [badge.issuer]: sibling('issuer'),
  });
  const report = await verify(files.bytes(file), { fetch, now });
  const theirs = expectations[source_expects];
  return { theirs, ours: Object.fromEntries(Object.keys(theirs ?? {}).map((key) => [key, report[key]])) };
}

family('Open Badges 1.0 to 2.0 (openbadges-validator-core)', { rows: rowsOf('core'), run });
