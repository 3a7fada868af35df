/** The verifier of an award's page, which has a weight to keep to: hosted Open Badges 2.0 alone, and no sentences. */
import { read as readAddress } from './inputs/address.ts';
import type { Input } from './inputs/input.ts';
import { addressIn, isCredential, isOpenBadges2, isPresentation } from './inputs/sniff.ts';
import { uncheckedFormatOf } from './inputs/unchecked.ts';
import { read as explainUnrecognised } from './inputs/unrecognised.ts';
import { verifyIn } from './read.ts';
import type { UnwordedReport } from './report.ts';
import { Session, type Readers, type VerifyOptions } from './session.ts';
import { readHosted } from './standards/ob2/hosted.ts';

export type { UnwordedReport };

/** The full table gives these to other readers, whatever their context. */
const isAnotherFormat = (input: Input) =>
  isCredential(input.json) || isPresentation(input.json) || uncheckedFormatOf(input) !== undefined;

/** Extensions and endorsements are left out, as neither can change a verdict. */
const readers: Readers = [
  { matches: (input) => addressIn(input) !== undefined, load: () => ({ read: readAddress }) },
  {
    matches: (input) => isOpenBadges2(input) && !isAnotherFormat(input),
    load: () => ({ read: readHosted }),
  },
  { matches: () => true, load: () => ({ read: explainUnrecognised }) },
];

/** The verdict is that of `verify`, or `undetermined` where the address serves any other format. */
export function verifyHosted(url: string, options: VerifyOptions): Promise<UnwordedReport> {
  return verifyIn(new Session(options, readers), url);
}
