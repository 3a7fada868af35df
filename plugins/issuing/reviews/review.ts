/** Records a mentor's review. */
import { isDeepStrictEqual } from 'node:util';
import type { Badge } from '../../content/model/index.ts';
import {
  isSameText,
  meetsRubric,
  mentorFault,
  responseFault,
  type ReviewKeys,
} from '../../content/reviews/index.ts';
import { quote, refusal, UsageError, type Workspace } from '../../storage/index.ts';
import { addressIn } from '../options.ts';
import { masked } from '../shown-address.ts';
import { instantOf } from '../stored-text.ts';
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
  const response = canned ?? (masked(typed) || undefined);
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
