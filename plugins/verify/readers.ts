import * as sniff from './inputs/sniff.ts';
import * as unchecked from './inputs/unchecked.ts';
import type { Readers } from './session.ts';
import { isMdoc } from './standards/mdoc/sniff.ts';

/** Every kind of input. */
export const readers: Readers = [
  { matches: (input) => sniff.addressIn(input) !== undefined, load: () => import('./inputs/address.ts') },
  { matches: sniff.isBakeableImage, load: () => import('./inputs/baked-image.ts') },
  {
    matches: (input) => sniff.isPhoto(input) || sniff.isPdf(input),
    load: () => import('./inputs/qr/index.ts'),
  },
  { matches: sniff.isCompactCredential, load: () => import('./standards/cwt/index.ts') },
  { matches: isMdoc, load: () => import('./standards/mdoc/index.ts') },
  // Before the formats that these build on, which would find them malformed.
  {
    matches: (input) => unchecked.uncheckedFormatOf(input) !== undefined,
    load: () => unchecked,
  },
  { matches: sniff.isMarkup, load: () => import('./inputs/page.ts') },
  // Before the earlier versions of Open Badges, whose contexts and terms a credential may use as well.
  { matches: ({ json }) => sniff.isPresentation(json), load: () => import('./standards/vp/index.ts') },
  { matches: ({ json }) => sniff.isCredential(json), load: () => import('./standards/vc/index.ts') },
  { matches: sniff.isOpenBadges2, load: () => import('./standards/ob2/index.ts') },
  { matches: sniff.isLegacyOpenBadge, load: () => import('./standards/legacy/index.ts') },
  { matches: sniff.isSignedToken, load: () => import('./inputs/signed-token.ts') },
  { matches: () => true, load: () => import('./inputs/unrecognised.ts') },
];
