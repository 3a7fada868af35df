/** What the review page shows, before a verdict and after it. */
import { isSameText } from '../../../content/reviews/index.ts';
import { Calendar } from '../../../content/values/index.ts';
import { isEvidenceLink } from '../../../formats/request.ts';
import {
  examineSubmission,
  type Examination,
  type Prospect,
  type Settlement,
} from '../../../issuing/reviews/index.ts';
import { readCatalog } from '../../../library/content.ts';
import { atFields, isAdmin, page, problemView, served, t, toPublish, versionOf } from '../../web/index.ts';
import type { Form, Notice, PageContext, ProblemView } from '../../web/index.ts';
import { mayReview, reviewerOf, visibleApplications } from './reviewer.ts';

/** Without the mentors, so that adding oneself to them does not make a form stale. */
export const shownIn = ({ detail, listed, prospects }: Examination): unknown => [detail, listed, prospects];

/** The key of the words for it. */
const resultOf = ({ state, outcome, problems }: Prospect): string =>
  problems.length > 0 ? 'blocked' : (outcome ?? state);

/** The library's words can name other people's awards, and a mentor could fix none of it. */
function reasonsIn({ problems }: Prospect): string[] {
  if (problems.length > 0 && !isAdmin()) return [t('applications.review.askAdmin')];
  return problems.map(problemView).flatMap(({ message, remedy }) => [message, remedy ?? '']);
}

export function noticeOf(settlement: Settlement): Notice {
  const { state, changed, award, problems, warnings } = settlement;
  const prospect = { state, outcome: award?.outcome, problems };
  const result = changed || problems.length > 0 ? resultOf(prospect) : 'unchanged';
  const text = [t(`applications.done.${result}`), ...reasonsIn(prospect), ...warnings].join(' ');
  const tone = problems.length + warnings.length > 0 ? 'unsure' : 'good';
  if (['awarded', 'restored', 'revoked'].includes(result))
    return { ...toPublish(text, t('applications.next.publish')), tone };
  // The service tells applicants by itself.
  const asksToTell = result === 'rejected' && !served();
  return { text, tone, link: asksToTell ? { path: 'tell', text: t('applications.next.tell') } : undefined };
}

const fields: Record<string, string> = {
  'unknown-mentor': 'mentor',
  'wrong-classification': 'mentor',
  'own-submission': 'mentor',
  'uncanned-response': 'response',
};

/** One that still has its file is in the library's words. */
function faultsIn(problems: ProblemView[] = []): ProblemView[] {
  return atFields(problems, 'applications.review.faults', fields).map((problem) =>
    isAdmin() || !problem.file ? problem : { message: t('applications.review.refused') },
  );
}

export async function reviewPage(
  c: PageContext,
  id: string,
  refused?: { form: Form; problems: ProblemView[] },
): Promise<Response> {
  const found = await examineSubmission(c.var.workspace, id);
  const { detail, prospects } = found;
  const calendar = new Calendar((await readCatalog(c.var.workspace)).site.timezone);
  const verdict = refused?.form.has('verdict') ? refused.form : undefined;
  const [ticked, response] = [verdict?.all('satisfied'), verdict?.text('response')];
  const history = [...detail.reviews, ...detail.flags.map((flag) => ({ ...flag, isFlag: true }))]
    .toSorted((a, b) => Date.parse(a.at) - Date.parse(b.at))
    .map((event) => ({ ...event, day: calendar.start(event.at).day }));
  const view = {
    ...found,
    version: versionOf(shownIn(found)),
    // As the browser will read it, so that a look-alike host shows for what it is.
    evidence: detail.evidence.map((piece) => ({
      ...piece,
      link: piece.url && isEvidenceLink(piece.url) && new URL(piece.url).href,
    })),
    rubric: detail.rubric.map((item) => ({
      ...item,
      isTicked: ticked?.some((text) => isSameText(text, item.text)) ?? item.satisfied,
    })),
    history: history.reverse(),
    will: Object.fromEntries(
      Object.entries(prospects).map(([name, each]) => [
        name,
        { result: resultOf(each), reasons: reasonsIn(each) },
      ]),
    ),
    next: (await visibleApplications(c, { state: 'pending' })).find((other) => other.id !== id),
    values: { ...refused?.form.values, mentor: reviewerOf(c, verdict) },
    isResponseLost:
      response !== undefined &&
      detail.cannedResponses.length > 0 &&
      !detail.cannedResponses.includes(response),
    problems: faultsIn(refused?.problems),
    mayReview: await mayReview(c, id),
  };
  // Else the browser looks up the hosts of the links, which tells their owners that someone is reading.
  c.header('X-DNS-Prefetch-Control', 'off');
  return page(c, 'applications/review.njk', view, refused ? 422 : 200);
}
