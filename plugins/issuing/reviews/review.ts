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
import { quote } from '../../storage/index.ts';
import { instantOf } from '../stored-text.ts';
import { masked } from './masking.ts';
import { refuse, saveEvent } from './open.ts';
import { changeSubmission, type Settlement } from './settle.ts';

export interface Verdict {
  /** Normalised. */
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
  throw refuse({ code: 'unknown-rubric-item', message, remedy }, place.file);
}

function responseMeantBy(typed: string, badge: Badge): string | undefined {
  const canned = badge.cannedResponses.find(
    (text, index) => isSameText(text, typed) || typed.trim() === String(index + 1),
  );
  const response = canned ?? (masked(typed) || undefined);
  const fault = responseFault(badge, response);
  if (fault) throw refuse(fault, badge.place.file);
  return response;
}

export function reviewSubmission(
  root: string,
  id: string,
  verdict: Verdict,
  now = new Date(),
): Promise<Settlement> {
  return changeSubmission(root, id, now, (found, { mentors }) => {
    const { badge, folder, reviews } = found;
    const { mentor } = verdict;
    const fault = mentorFault(mentors, mentor, found);
    if (fault) throw refuse(fault, 'content/mentors.yaml');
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
    const at = instantOf(Math.max(now.getTime(), latest ? Date.parse(latest.at) + 1000 : 0));
    const review: ReviewKeys = { mentor, at, satisfied, approved, response };
    saveEvent(root, `${folder}/reviews`, review);
    return true;
  });
}
