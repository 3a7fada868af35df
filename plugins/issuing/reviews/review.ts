/** Records reviews and flags. A flag is lifted in its own file, so one raised on another branch holds after a merge. */
import { isDeepStrictEqual } from 'node:util';
import type { Badge } from '../../content/model/index.ts';
import {
  isSameText,
  meetsRubric,
  mentorFault,
  responseFault,
  type FlagKeys,
  type ReviewKeys,
} from '../../content/reviews/index.ts';
import { quote, refusal, UsageError, type Workspace } from '../../storage/index.ts';
import { addressIn } from '../options.ts';
import { maskAddresses } from '../shown-address.ts';
import { instantOf, saveYaml } from '../stored-text.ts';
import { saveEvent } from './open.ts';
import { changeSubmission, type Settlement } from './settle.ts';

export interface Verdict {
  /** An email address. */
  mentor: string;
  /** `all`, `none`, or the rubric's numbers from 1. Default: as the latest review has it. */
  satisfied?: string;
  /** A text, or the number of a canned response. */
  response?: string;
}

function itemsMeantBy(typed: string, { slug, rubric, place }: Badge): string[] {
  const text = typed.trim().toLowerCase();
  const texts = rubric.map((item) => item.text);
  if (text === 'all' || text === 'none') return text === 'all' ? texts : [];
  const numbers = text.split(/[\s,;]+/).filter(Boolean);
  const wrong = numbers.find((number) => !/^\d+$/.test(number) || !texts[Number(number) - 1]);
  if (wrong === undefined && numbers.length > 0)
    return texts.filter((_, index) => numbers.map(Number).includes(index + 1));
  const message = `The rubric of "${slug}" has no item ${quote(wrong ?? '')}.`;
  const remedy = `Give "all", "none", or numbers from 1 to ${texts.length}, such as 1,2.`;
  throw refusal({ file: place.file, code: 'unknown-rubric-item', message, remedy });
}

function responseMeantBy(typed: string, badge: Badge): string | undefined {
  const canned = badge.cannedResponses.find(
    (text, index) => isSameText(text, typed) || typed.trim() === String(index + 1),
  );
  const response = canned ?? (maskAddresses(typed) || undefined);
  const fault = responseFault(badge, response);
  if (fault) throw refusal({ file: badge.place.file, ...fault });
  return response;
}

/**
 * Records a mentor's review. With every required item it awards the badge; without, it revokes what was earned.
 *
 * @example
 * for (const { id } of await listSubmissions(workspace, { state: 'pending' }))
 *   await reviewSubmission(workspace, id, { mentor: 'grace@example.org', satisfied: 'all' });
 */
export async function reviewSubmission(
  workspace: Workspace,
  id: string,
  verdict: Verdict,
): Promise<Settlement> {
  const mentor = addressIn('mentor', verdict.mentor);
  if (!mentor) throw new UsageError('Say who reviews, with --mentor.', 'mentor');
  return changeSubmission(workspace, id, (found, { mentors }) => {
    const { badge, folder, reviews } = found;

    const fault = mentorFault(mentors, mentor, found);
    if (fault) throw refusal({ file: `${workspace.content}/mentors.yaml`, ...fault });
    const latest = reviews.at(-1);
    const response = responseMeantBy(verdict.response ?? '', badge);
    // A mentor who only adds a response takes nothing away, and approves nothing that did not count before.
    const isCarried =
      verdict.satisfied === undefined && latest && !(latest.approved && found.state === 'pending');
    const satisfied = isCarried ? (latest.satisfied ?? []) : itemsMeantBy(verdict.satisfied ?? 'none', badge);
    const approved = isCarried ? latest.approved : meetsRubric(badge, satisfied);

    const previous = latest && [latest.mentor, latest.satisfied ?? [], latest.approved, latest.response];
    if (isDeepStrictEqual(previous, [mentor, satisfied, approved, response])) return false;
    // A review comes after all that its mentor could see, even where a clock is wrong.
    const at = instantOf(Math.max(workspace.now().getTime(), latest ? Date.parse(latest.at) + 1000 : 0));
    const review: ReviewKeys = { mentor, at, satisfied, approved, response };
    saveEvent(workspace.root, `${folder}/reviews`, review);
    return true;
  });
}

/**
 * Flags an application, so that it earns nothing. The reason is never published.
 *
 * @example
 * for (const { id } of await listSubmissions(workspace, { state: 'pending' }))
 *   await flagSubmission(workspace, id, 'The work is copied');
 */
export function flagSubmission(workspace: Workspace, id: string, typedReason = ''): Promise<Settlement> {
  return changeSubmission(workspace, id, ({ folder, flags }) => {
    const flag: FlagKeys = {
      at: instantOf(workspace.now()),
      reason: maskAddresses(typedReason) || undefined,
    };
    if (flags.some(({ lifted, reason }) => !lifted && reason === (flag.reason ?? reason))) return false;
    saveEvent(workspace.root, `${folder}/flags`, flag);
    return true;
  });
}

/**
 * Lifts an application's flags, so that its latest review decides again.
 *
 * @example
 * for (const { id } of await listSubmissions(workspace, { state: 'flagged' }))
 *   await liftFlags(workspace, id);
 */
export function liftFlags(workspace: Workspace, id: string): Promise<Settlement> {
  return changeSubmission(workspace, id, ({ flags }) => {
    const raised = flags.filter(({ lifted }) => !lifted);
    for (const { place, ...flag } of raised) saveYaml(workspace.root, place.file, { ...flag, lifted: true });
    return raised.length > 0;
  });
}
