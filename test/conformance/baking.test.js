import { unbake } from '../../plugins/formats/baking/index.ts';
import { parseSvg } from '../../plugins/formats/baking/svg.ts';
import { BakingError } from '../../plugins/formats/baking/error.ts';
import { verify } from '../../plugins/verify/index.ts';
import { fetchFrom, outcome } from '../verify/issuer.js';
import { files, now, rowsOf } from './open-badges.js';
import { family } from './scoreboard.js';

const offline = async (image) => outcome(await verify(image, { fetch: fetchFrom({}), now }));

function refusedAsSvg(image) {
  try {
    parseSvg(image).read();
    return false;
  } catch (error) {
    return error instanceof BakingError;
  }
}

/** By the source's words for each result. */
const cases = {
  'extracts JSON with verify.url http://example.org': (image) => ({
    ours: JSON.parse(unbake(image).text).verify.url,
    theirs: 'http://example.org',
  }),
  'extracts the URL http://example.org': (image) => ({
    ours: unbake(image).text,
    theirs: 'http://example.org',
  }),
  'extracts the JSON assertion': (image) => ({
    ours: JSON.parse(unbake(image).text).verify.url,
    theirs: 'http://example.org/badgeinstance1',
  }),
  error: async (image) => ({ ours: await offline(image), theirs: 'invalid image.not-baked' }),
  'error when given to the SVG extractor': (image) => ({ ours: refusedAsSvg(image), theirs: true }),
  // Its JSON is broken, so the address beside it is tried.
  'no test uses it': async (image) => ({
    ours: await offline(image),
    theirs: 'undetermined fetch.not-found',
    unscored: true,
  }),
};

family('Baking (Mozilla and Concentric Sky bakeries)', {
  rows: rowsOf('baking'),
  run: ({ file, source_expects }) => cases[source_expects]?.(files.bytes(file)),
});
