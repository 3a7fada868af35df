/** Finds the images that the content names, and checks that they can be decoded. */
import { posix } from 'node:path';
import type { ImageFile } from './catalog.ts';
import { quote, type Findings } from './findings.ts';
import type { ContentFolder } from './folder.ts';
import type { Place } from './problems.ts';
import { didYouMean, suggest } from './suggest.ts';

async function canDecode(bytes: Uint8Array): Promise<boolean> {
  const { default: sharp } = await import('sharp');
  try {
    const image = sharp(bytes, { failOn: 'error' });
    if (!['png', 'svg', 'jpeg', 'webp'].includes((await image.metadata()).format)) return false;
    // A file that was cut short still has a good header.
    await image.resize(8, 8, { fit: 'fill' }).raw().toBuffer();
    return true;
  } catch {
    return false;
  }
}

export class Images {
  readonly #folder: ContentFolder;
  readonly #findings: Findings;
  readonly #found: { image: ImageFile; place: Place }[] = [];

  constructor(folder: ContentFolder, findings: Findings) {
    this.#folder = folder;
    this.#findings = findings;
  }

  /** `path` is relative to the file at `place`. */
  read(path: string | undefined, place: Place): ImageFile | undefined {
    if (path === undefined) return undefined;
    const wanted = posix.join(posix.dirname(place.file), path.replaceAll('\\', '/'));
    const { dir, base } = posix.parse(wanted);
    // Matching names here gives one answer on all systems, however they treat capitals and accents.
    const names = this.#folder.namesIn(dir);
    const name = names.find((other) => other.normalize() === base.normalize());
    if (name === undefined) {
      this.#findings.problems.add(place, {
        code: 'missing-image',
        message: `The image ${quote(path)} was not found.`,
        remedy: /^([a-z]+:|\/)/i.test(path)
          ? 'Save a copy of the image beside this file, and give its file name.'
          : didYouMean(suggest(base, names), `Put it at ${wanted}, or remove this line.`),
      });
      return undefined;
    }
    const file = posix.join(dir, name);
    const bytes = this.#folder.readBytes(file, place);
    const image = bytes && { file, bytes };
    if (image) this.#found.push({ image, place });
    return image;
  }

  async checkAll(): Promise<void> {
    const checks = this.#found.map(async ({ image, place }) => {
      if (await canDecode(image.bytes)) return;
      const isPointer = new TextDecoder().decode(image.bytes.subarray(0, 60)).includes('git-lfs');
      this.#findings.problems.add(place, {
        code: 'bad-image',
        message: `${quote(image.file)} is damaged, or is not a PNG, SVG, JPEG or WebP image.`,
        remedy: isPointer
          ? 'It is a Git LFS pointer: run "git lfs pull".'
          : 'Export it again in one of those formats.',
      });
    });
    await Promise.all(checks);
  }
}
