/** What mentors check in an application, in the badge's language and in its translations. */
import type { Badge, RubricItem } from '../model/catalog.ts';
import type { Findings } from '../files/findings.ts';
import type { Position } from '../files/position.ts';

interface WrittenItem {
  text: string;
  required?: boolean;
}

export function readRubric(written: WrittenItem[], place: Position, { problems }: Findings): RubricItem[] {
  const rubric = written.map(({ text, required = true }) => ({ text, required }));
  if (rubric.length > 0 && !rubric.some(({ required }) => required)) {
    problems.add(place, {
      code: 'nothing-required',
      message: 'No item of the rubric is required, so any application would earn the badge.',
      remedy: 'Give at least one item "required: true".',
    });
  }
  return rubric;
}

/** Only the texts are translated. Which items are required is the badge's to say. */
export function translateRubric(
  written: WrittenItem[] | undefined,
  badge: Badge,
  place: Position,
  { problems }: Findings,
): RubricItem[] {
  if (written === undefined) return badge.rubric;
  if (written.length !== badge.rubric.length) {
    problems.add(place, {
      code: 'rubric-mismatch',
      message: `The rubric's items differ in count: ${written.length} here, and ${badge.rubric.length} in ${badge.place.file}.`,
      remedy: 'Translate them one for one, since reviews refer to them by number in every language.',
    });
    return badge.rubric;
  }
  return badge.rubric.map(({ text, required }, index) => {
    const translated = written[index];
    if ((translated?.required ?? required) !== required) {
      problems.add(place.at(index, 'required'), {
        code: 'rubric-mismatch',
        message: `This item is ${required ? 'required' : 'optional'} in ${badge.place.file}.`,
        remedy: 'Remove "required" here: a translation changes only the text.',
      });
    }
    return { text: translated?.text ?? text, required };
  });
}
