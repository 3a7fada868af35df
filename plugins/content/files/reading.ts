import type { AddressGuard } from './address-guard.ts';
import type { Definitions } from '../extensions/definitions.ts';
import type { Findings } from './findings.ts';
import type { ContentFolder } from './folder.ts';
import type { Images } from './images.ts';

/**
 * What the readers of site, badges and awards share during one load. After a problem they carry on with
 * stand-in values to find the next one; a catalog is returned only when there was none.
 */
export interface Reading {
  folder: ContentFolder;
  findings: Findings;
  images: Images;
  guard: AddressGuard;
  definitions: Definitions;
}
