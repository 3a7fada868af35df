/** Takes in applications. The address is sealed at once, for the award that the submission may become. */
import { hash } from 'node:crypto';
import { join } from 'node:path';
import { base32crockford } from '@scure/base';
import { deriveRecipient, type Site } from '../../content/model/index.ts';
import { SUBMISSION_FILE, type SubmissionKeys } from '../../content/reviews/index.ts';
import { formatHmailto } from '../../formats/identity.ts';
import { rasterType } from '../../formats/raster.ts';
import { saveFile, type Finding, type Problem, type Workspace } from '../../storage/index.ts';
import { rememberAddresses } from '../address-book.ts';
import { requestChecker, type CheckedRequest } from '../awards/request.ts';
import { editSite } from '../catalog.ts';
import { inTurns, type ProgressOptions } from '../progress.ts';
import { maskAddresses } from '../shown-address.ts';
import { instantOf, saveYaml } from '../stored-text.ts';
import { problemAt } from '../tables/files/table.ts';
import { openReviewQueue } from './open.ts';
import { announce } from './webhook.ts';

export interface Application {
  badge: string;
  email: string;
  name?: string;
  listed?: boolean;
  evidence: { url?: string; image?: Uint8Array; reflection: string }[];
  /** For messages. */
  source?: { file: string; row?: number };
}

interface Filed {
  id: string;
  badge: string;
  name?: string;
}

export interface Intake {
  added: Filed[];
  skipped: (Filed & { reason: 'repeated' | 'erased' })[];
  /** One stranger's bad request holds up nobody else's. */
  problems: Problem[];
  /** The webhook could not be told. */
  warnings: string[];
}

const MAX_SIDE = 1600;
const MAX_PIXELS = 100_000_000;

/** An upright WebP of a modest size, without the place or device it was taken with. Undefined if it cannot be read. */
async function cleanImage(bytes: Uint8Array): Promise<Uint8Array | undefined> {
  // No other of sharp's decoders may see a stranger's bytes.
  if (!rasterType(bytes, ['png', 'jpeg', 'webp', 'gif'])) return undefined;
  const { default: sharp } = await import('sharp');
  return sharp(bytes, { failOn: 'error', limitInputPixels: MAX_PIXELS })
    .autoOrient()
    .resize(MAX_SIDE, MAX_SIDE, { fit: 'inside', withoutEnlargement: true })
    .webp()
    .toBuffer()
    .catch(() => undefined);
}

/** The same request gives the same id, whenever and on whichever branch it is added. Never change this. */
function idOf({ idSeed }: Site, { badge, email }: CheckedRequest, evidence: Application['evidence']): string {
  const pieces = evidence.map(({ url, image, reflection }) => [
    url,
    image && hash('sha256', image),
    reflection,
  ]);
  const text = JSON.stringify(['badgewright/submission/1', idSeed, badge.slug, email, pieces]);
  return base32crockford.encode(hash('sha256', text, 'buffer').subarray(0, 10)).toLowerCase();
}

export function faultOf({ badge }: CheckedRequest, evidence: Application['evidence']): Finding | undefined {
  if (badge.rubric.length === 0) {
    const message = `The badge "${badge.slug}" has no rubric to review it by.`;
    return { code: 'no-rubric', message, remedy: `Add "rubric" to ${badge.place.file}.` };
  }
  if (evidence.length > 0 && evidence.every(({ url, image, reflection }) => (url ?? image) && reflection))
    return undefined;
  const remedy = 'Give at least one link or image, and a reflection for each.';
  return { code: 'missing-evidence', message: 'The evidence is incomplete.', remedy };
}

/** Writes nothing unless every image can be read. */
async function saveEvidence(
  folder: string,
  evidence: Application['evidence'],
): Promise<SubmissionKeys['evidence'] | Finding> {
  const images = new Map<string, Uint8Array>();
  const stored = [];
  for (const [index, { url, image, reflection }] of evidence.entries()) {
    const [name, clean] = [`evidence-${index + 1}.webp`, image && (await cleanImage(image))];
    if (image && !clean) {
      const message = `Evidence ${index + 1} is not an image that can be read.`;
      return {
        code: 'bad-image',
        message,
        remedy: 'Give a whole PNG, JPEG, WebP or GIF, or a link to the work.',
      };
    }
    if (clean) images.set(name, clean);
    stored.push({ url, image: clean && name, reflection });
  }
  for (const [name, bytes] of images) saveFile(join(folder, name), bytes);
  return stored;
}

/**
 * Takes in applications for badges that have a rubric, and tells the site's webhook.
 *
 * @example
 * const evidence = [{ url: 'https://example.org/guide', reflection: 'I wrote it.' }];
 * const { added } = await addSubmissions(workspace, [{ badge: 'mentor', email: 'bo@example.org', evidence }]);
 */
export async function addSubmissions(
  workspace: Workspace,
  applications: Application[],
  options: ProgressOptions = {},
): Promise<Intake> {
  const intake: Intake = { added: [], skipped: [], problems: [], warnings: [] };
  const site = await editSite(workspace, async (catalog) => {
    const { site, erased } = catalog;
    const submitted = instantOf(workspace.now());
    // What the award would be refused for is refused now, while the applicant can still mend it.
    const check = requestChecker(catalog, new Date(submitted));
    const known = new Set(
      [...openReviewQueue(workspace, catalog).cases, ...catalog.awards].map(({ id }) => id),
    );

    const seen: { id: string; email: string }[] = [];

    async function take({ source, evidence: typed, ...applicant }: Application): Promise<Finding[]> {
      const works = typed.map(({ url, reflection }) => ({ url, narrative: maskAddresses(reflection) }));
      const checked = check({ ...applicant, evidence: works, row: source?.row });
      if (Array.isArray(checked)) return checked;
      const { badge, email, earner, keys } = checked;
      const evidence = (keys.evidence ?? []).map(({ url, narrative = '' }, index) => ({
        url,
        image: typed[index]?.image,
        reflection: narrative,
      }));
      const fault = faultOf(checked, evidence);
      if (fault) return [fault];

      const id = idOf(site, checked, evidence);
      const filed = { id, badge: badge.slug, name: keys.name };
      if (known.has(id) || erased.includes(id)) {
        if (known.has(id)) seen.push({ id, email });
        intake.skipped.push({ ...filed, reason: known.has(id) ? 'repeated' : 'erased' });
        return [];
      }
      const folder = `${workspace.content}/submissions/${id}`;
      const stored = await saveEvidence(join(workspace.root, folder), evidence);
      if (!Array.isArray(stored)) return [stored];
      saveYaml(workspace.root, `${folder}/${SUBMISSION_FILE}`, {
        badge: badge.slug,
        submitted,
        recipient: formatHmailto(deriveRecipient(site.idSeed, id, email)),
        earner,
        name: keys.name,
        listed: keys.listed === true ? true : undefined,
        evidence: stored,
      } satisfies SubmissionKeys);
      known.add(id);
      seen.push({ id, email });
      intake.added.push(filed);
      return [];
    }

    for await (const application of inTurns(applications, options)) {
      const { file, row } = application.source ?? { file: 'application' };
      for (const finding of await take(application)) intake.problems.push(problemAt(file, { row }, finding));
    }
    rememberAddresses(workspace.root, site, seen);
    return site;
  });
  const ids = intake.added.map(({ id }) => id);
  return { ...intake, warnings: await announce(site, ids, workspace) };
}
