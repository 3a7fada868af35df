/** A picture or a PDF, whose QR codes hold or lead to credentials. */
import type { Fetcher } from '../../fetcher.ts';
import type { Input } from '../input.ts';
import type { Session } from '../../session.ts';
import { isPdf, isPng } from '../sniff.ts';
import { recordNoBadge } from '../unrecognised.ts';
import { checkCodes, contentOf } from './codes.ts';
import { declaredSize } from './image-size.ts';
import { qrLimits } from './limits.ts';
import type { Media } from './picture.ts';
import { searchPdf } from './pdf.ts';
import { Refusal, Search, tooManyPixels } from './search.ts';

/** One file for each verification, whose parts share a fetcher: codes that led to more codes would never end. */
const hasSearched = new WeakSet<Fetcher>();

/** A PDF with one of these may be real although it shows us no code. PDFium draws JBIG2's fax coding blank. */
const uncheckedInPdfs = [
  { mark: '/ByteRange', format: 'PAdES (PDF)' },
  { mark: '/JBIG2Decode', format: 'JBIG2 (PDF)' },
];

export async function read(file: Input, session: Session): Promise<Input | undefined> {
  const { media } = session.options;
  if (file.url && hasSearched.has(session.fetcher)) {
    recordNoBadge(file, session, 'input.nothing-at', { url: file.url });
    return undefined;
  }
  if (!media) {
    if (isPdf(file)) session.undetermined('input', 'input.unsupported');
    else recordNoBadge(file, session, 'image.not-baked');
    return undefined;
  }
  hasSearched.add(session.fetcher);

  const search = new Search();
  try {
    await (isPdf(file) ? searchPdf : searchImage)(file.bytes, media, search);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    session.record('input', 'undetermined', error.finding);
    return undefined;
  }

  const [first, ...others] = search.codes;
  const format = isPdf(file) && uncheckedInPdfs.find(({ mark }) => file.text.includes(mark))?.format;
  if (first !== undefined) {
    session.pass('input', 'qr.found', { count: search.codes.size });
    if (others.length === 0) return contentOf(first, session);
    await checkCodes([...search.codes], session);
  } else if (format) session.undetermined('input', 'input.unchecked-format', { format });
  else {
    if (isPng(file)) recordNoBadge(file, session, 'image.not-baked');
    recordNoBadge(file, session, 'qr.none');
  }
  return undefined;
}

async function searchImage(bytes: Uint8Array, media: Media, search: Search): Promise<void> {
  const size = declaredSize(bytes);
  if (size && size.width * size.height > qrLimits.maxPixels) throw tooManyPixels();
  const picture = size && (await media.decodeImage(bytes, qrLimits.maxSide));
  if (!picture) throw new Refusal('image.malformed');
  await search.through(picture);
}
