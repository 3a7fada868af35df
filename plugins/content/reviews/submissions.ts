/** Reads submissions: a folder each, in which every review and flag is a file, so that branches merge. */
import { compareText } from '../../formats/text.ts';
import { quote } from '../../storage/index.ts';
import type { Position } from '../files/position.ts';
import type { Reading } from '../files/reading.ts';
import { readValidYaml } from '../files/yaml.ts';
import type { Badge, Moment, Site } from '../model/catalog.ts';
import { isPathName, pathNameRule } from '../schemas/formats.ts';
import { validator } from '../schemas/validate.ts';
import { Calendar } from '../values/dates.ts';
import { parseMailbox } from '../values/email.ts';
import { didYouMean, suggest } from '../values/suggest.ts';
import {
  flagSchema,
  reviewSchema,
  submissionSchema,
  type FlagKeys,
  type ReviewKeys,
  type SubmissionKeys,
} from './schemas.ts';

type Placed<Keys> = Keys & { place: Position };
type Source = Pick<Reading, 'folder' | 'findings'>;

export type Review = Placed<ReviewKeys>;
export type Flag = Placed<FlagKeys>;

export interface Submission extends Placed<Omit<SubmissionKeys, 'badge' | 'submitted'>> {
  /** Also the id of the award that it earns. */
  id: string;
  folder: string;
  badge: Badge;
  submitted: Moment;
  /** By `at`, which here is a UTC instant, and then by file name. The last one decides. */
  reviews: Review[];
  flags: Flag[];
}

export const SUBMISSION_FILE = 'submission.yaml';

function fileReader<Keys>(schema: Parameters<typeof validator>[0]) {
  const validate = validator<Keys>(schema);
  return (file: string, { folder }: Source): Placed<Keys>[] => {
    const source = readValidYaml(file, validate, folder);
    const isWhole = source && schema.required?.every((key) => key in source.keys);
    return isWhole ? [{ ...(source.keys as Keys), place: source.place }] : [];
  };
}

const readApplication = fileReader<SubmissionKeys>(submissionSchema);
const readReview = fileReader<ReviewKeys>(reviewSchema);
const readFlag = fileReader<FlagKeys>(flagSchema);

/** Each submission's folder, with the paths inside it. */
function foldersIn({ folder, findings }: Source): Map<string, string[]> {
  const folders = new Map<string, string[]>();
  for (const file of folder.filesUnder('submissions')) {
    const [top, id = '', ...rest] = file.slice(folder.name.length + 1).split('/');
    const [home, path] = [`${folder.name}/${top}/${id}`, rest.join('/')];
    // A misplaced flag or review must not go unnoticed.
    if (/^(submission\.yaml|(reviews|flags)\/[^/]+\.ya?ml|[^/]+\.(webp|png|jpe?g))$/.test(path)) {
      folders.set(home, [...(folders.get(home) ?? []), path]);
    } else {
      const remedy = `A submission's folder holds ${SUBMISSION_FILE}, its images, and YAML files in reviews/ and flags/. Move this one or delete it.`;
      findings.problems.add(file, {
        code: 'stray-file',
        message: 'This file is no part of a submission.',
        remedy,
      });
    }
  }
  return folders;
}

/** Oldest first. `badges` holds undefined for a badge with problems of its own. */
export function readSubmissions(
  site: Site,
  badges: ReadonlyMap<string, Badge | undefined>,
  source: Source,
): Submission[] {
  const { problems } = source.findings;
  const calendar = new Calendar(site.timezone);
  const inOrder = <Event extends { at: string }>(events: Event[]): Event[] =>
    events
      .map((event) => ({ ...event, at: calendar.start(event.at).instant }))
      .sort((a, b) => compareText(a.at, b.at));

  const submissions = [...foldersIn(source)].flatMap(([folder, paths]): Submission[] => {
    const id = folder.slice(folder.lastIndexOf('/') + 1);
    const under = (part: string) =>
      paths.filter((path) => path.startsWith(part)).map((path) => `${folder}/${path}`);
    if (!isPathName(id)) {
      const message = `${quote(id)} is not usable as an id.`;
      problems.add(folder, { code: 'bad-submission-id', message, remedy: pathNameRule });
    }
    if (!paths.includes(SUBMISSION_FILE)) {
      const message = `This folder has no ${SUBMISSION_FILE}.`;
      const remedy = 'Restore the file. If the submission was erased, delete the folder.';
      // Adding writes this file last, so images alone are what a killed command left.
      const list = paths.some((path) => path.includes('/')) ? problems : source.findings.warnings;
      list.add(folder, { code: 'missing-submission', message, remedy });
      return [];
    }
    const reviews = inOrder(under('reviews/').flatMap((file) => readReview(file, source))).map((review) => ({
      ...review,
      mentor: parseMailbox(review.mentor)?.email ?? review.mentor,
    }));
    const flags = inOrder(under('flags/').flatMap((file) => readFlag(file, source)));
    const [keys] = readApplication(`${folder}/${SUBMISSION_FILE}`, source);
    if (!keys) return [];

    keys.evidence.forEach(({ image }, index) => {
      if (image === undefined || paths.includes(image)) return;
      problems.add(keys.place.at('evidence', index, 'image'), {
        code: 'missing-image',
        message: `There is no image ${quote(image)} beside this file.`,
        remedy: 'Restore the image, or remove this line.',
      });
    });
    if (!badges.has(keys.badge)) {
      problems.add(keys.place.at('badge'), {
        code: 'unknown-badge',
        message: `There is no badge ${quote(keys.badge)}.`,
        remedy: didYouMean(suggest(keys.badge, badges.keys()), 'Restore the badge, or delete this folder.'),
      });
    }
    const badge = badges.get(keys.badge);
    return badge
      ? [{ ...keys, id, folder, badge, submitted: calendar.start(keys.submitted), reviews, flags }]
      : [];
  });
  return submissions.sort((a, b) => compareText(a.submitted.instant, b.submitted.instant));
}
