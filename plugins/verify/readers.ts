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
import type { Readers } from './session.ts';
import { isMdoc } from './standards/mdoc/sniff.ts';

/** Every kind of input. */
export const readers: Readers = [
  { matches: (input) => addressIn(input) !== undefined, load: () => import('./inputs/address.ts') },
  { matches: isBakeableImage, load: () => import('./inputs/baked-image.ts') },
  { matches: (input) => isPhoto(input) || isPdf(input), load: () => import('./inputs/qr/index.ts') },
  { matches: isCompactCredential, load: () => import('./standards/cwt/index.ts') },
  { matches: isMdoc, load: () => import('./standards/mdoc/index.ts') },
  // Before the formats that these build on, which would find them malformed.
  {
    matches: (input) => unchecked.uncheckedFormatOf(input) !== undefined,
    load: () => unchecked,
  },
  { matches: isMarkup, load: () => import('./inputs/page.ts') },
  // Before the earlier versions of Open Badges, whose contexts and terms a credential may use as well.
  { matches: ({ json }) => isPresentation(json), load: () => import('./standards/vp/index.ts') },
  { matches: ({ json }) => isCredential(json), load: () => import('./standards/vc/index.ts') },
  { matches: isOpenBadges2, load: () => import('./standards/ob2/index.ts') },
  { matches: isLegacyOpenBadge, load: () => import('./standards/legacy/hosted.ts') },
  { matches: isSignedToken, load: () => import('./inputs/signed-token.ts') },
  { matches: () => true, load: () => import('./inputs/unrecognised.ts') },
];
