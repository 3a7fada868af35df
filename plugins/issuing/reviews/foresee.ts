/** What a stranger may be told of an application before they have proved their email address. */
import type { Catalog } from '../../content/model/index.ts';
import { rasterType } from '../../formats/raster.ts';
import { readForAnyone } from '../awards/for-anyone.ts';
import { maskAddresses } from '../shown-address.ts';
import { faultOf, type Application } from './add.ts';

/** A phone's photo fits. The form itself sends far fewer. */
const MOST_PIXELS = 25_000_000;

/** Only its head is read, since decoding is more work than a stranger may ask for. */
async function seemsReadable(bytes: Uint8Array): Promise<boolean> {
  if (!rasterType(bytes)) return false;
  const { default: sharp } = await import('sharp');
  const head = await sharp(bytes, { limitInputPixels: false })
    .metadata()
    .catch(() => undefined);
  return head !== undefined && head.width * head.height <= MOST_PIXELS;
}

/** The code of a problem that it would have whoever sent it. */
export async function foreseeApplication(
  catalog: Catalog,
  { badge, name, evidence }: Omit<Application, 'email'>,
  now: Date,
): Promise<string | undefined> {
  const works = evidence.map(({ url, reflection }) => ({ url, narrative: maskAddresses(reflection) }));
  const checked = readForAnyone(catalog, { badge, name, evidence: works }, now);
  const fault = Array.isArray(checked) ? checked[0] : faultOf(checked, evidence);
  if (fault) return fault.code;
  for (const { image } of evidence) if (image && !(await seemsReadable(image))) return 'bad-image';
  return undefined;
}
