import { count } from '../../formats/text.ts';
import { loadForEditing } from '../../issuing/awards/index.ts';
import { detail, findCase, openReviewQueue, type Detail } from '../../issuing/reviews/index.ts';
import { defineCommand, exit, jsonFlag, printJson } from '../command.ts';
import { paragraphs, titled } from '../output.ts';
import { printable } from '../terminal.ts';

const quoted = (text?: string): string[] => text?.split('\n').map((line) => `> ${line}`) ?? [];
const section = (title: string, items: string[]): string => titled(title, items.map(printable));

function describe(found: Detail): string {
  const { id, badge, name, submitted, state, award, evidence, rubric, cannedResponses, reviews, flags } =
    found;
  return paragraphs(
    `${id} is ${state}. ${printable(name ?? 'Someone')} applied for ${badge} on ${submitted}.`,
    section(
      'Evidence',
      evidence.flatMap(({ url, image, reflection }) => [url ?? [], image ?? [], quoted(reflection)].flat()),
    ),
    section(
      'Rubric',
      rubric.map(
        ({ text, required, satisfied }, index) =>
          `${index + 1}. [${satisfied ? 'x' : ' '}] ${text}${required ? '' : ' (optional)'}`,
      ),
    ),
    section(
      'Canned responses',
      cannedResponses.map((text, index) => `${index + 1}. ${text}`),
    ),
    section(
      'Reviews, the latest last',
      reviews.flatMap(({ at, mentor, approved, satisfied, response }) => [
        `${at} ${mentor}: ${approved ? 'approved' : 'rejected'}, ${count(satisfied.length, 'item')} satisfied`,
        ...quoted(response),
      ]),
    ),
    section(
      'Flags',
      flags.flatMap(({ at, lifted, reason }) => [lifted ? `${at} (lifted)` : at, ...quoted(reason)]),
    ),
    section('Award', award ? [award.revoked ? `${award.url} (revoked)` : award.url] : []),
  );
}

export default defineCommand({
  operands: '<id>',
  details: 'The numbers of the rubric and of the canned responses are those that "submissions review" takes.',
  flags: jsonFlag,
  async run({ json }, [id = '']) {
    const queue = openReviewQueue(process.cwd(), await loadForEditing(process.cwd()));
    const found = detail(queue, findCase(queue, id));
    if (json) printJson(found);
    else console.log(describe(found));
    return exit.done;
  },
});
