import type { Input } from './inputs/input.ts';
import { isMdoc } from './standards/mdoc/sniff.ts';
import type { Session } from './session.ts';
import {
  addressIn,
  isBakeableImage,
  isCompactCredential,
  isCredential,
  isLegacyOpenBadge,
  isMarkup,
  isOpenBadges2,
  isPdf,
  isPhoto,
  isPresentation,
  isSignedToken,
} from './inputs/sniff.ts';
import * as unchecked from './inputs/unchecked.ts';
import { explainUnrecognised } from './inputs/unrecognised.ts';

/**
 * A reader records checks in the session. One for a wrapper (an address, a picture, a page) returns what it found
 * inside, which is read next. One for a badge format returns nothing.
 */
export type Reader = (input: Input, session: Session) => Input | undefined | Promise<Input | undefined>;

interface Row {
  matches: (input: Input) => boolean;
  load: () => Promise<{ read: Reader }>;
}

/** Every kind of input. The first row that matches is loaded, and no other. */
const readers: Row[] = [
  { matches: (input) => addressIn(input) !== undefined, load: () => import('./inputs/address.ts') },
  { matches: isBakeableImage, load: () => import('./inputs/baked-image.ts') },
  { matches: (input) => isPhoto(input) || isPdf(input), load: () => import('./inputs/qr/index.ts') },
  { matches: isCompactCredential, load: () => import('./standards/cwt/index.ts') },
  { matches: isMdoc, load: () => import('./standards/mdoc/index.ts') },
  // Before the formats that these build on, which would find them malformed.
  {
    matches: (input) => unchecked.uncheckedFormatOf(input) !== undefined,
    load: () => Promise.resolve(unchecked),
  },
  { matches: isMarkup, load: () => import('./inputs/page.ts') },
  // Before the earlier versions of Open Badges, whose contexts and terms a credential may use as well.
  { matches: ({ json }) => isPresentation(json), load: () => import('./standards/vp/index.ts') },
  { matches: ({ json }) => isCredential(json), load: () => import('./standards/vc/index.ts') },
  { matches: isOpenBadges2, load: () => import('./standards/ob2/hosted.ts') },
  { matches: isLegacyOpenBadge, load: () => import('./standards/legacy/hosted.ts') },
  { matches: isSignedToken, load: () => import('./inputs/signed-token.ts') },
];

export async function read(first: Input, session: Session): Promise<void> {
  const { maxBytes, maxDepth } = session.limits;
  if (first.bytes.length > maxBytes) {
    session.undetermined('input', 'input.too-large', { megabytes: maxBytes / 1e6 });
    return;
  }
  let next: Input | undefined = first;
  for (let depth = 0; next; depth++) {
    if (depth > maxDepth) {
      session.undetermined('input', 'input.too-deep');
      return;
    }
    const input: Input = next;
    const row = readers.find(({ matches }) => matches(input));
    if (!row) {
      explainUnrecognised(input, session);
      return;
    }
    next = await (await row.load()).read(input, session);
  }
}
