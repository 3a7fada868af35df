/** The kind, hours, credits and results that an Open Badges 3.0 credential states. */
import { HOURS_RESULT } from '../../../formats/achievement-types.ts';
import { asArray, idOf, isObject, type JsonObject } from '../../../formats/json.ts';
import { textOf, textOrNumberOf, withoutBlanks } from '../../details.ts';
import type { BadgeDetails, Result } from '../../report.ts';

/** Some issuers write their numbers as text. */
function amountOf(value: unknown): number | undefined {
  const text = textOrNumberOf(value) ?? '';
  return /^\d{1,15}(\.\d+)?$/.test(text) ? Number(text) : undefined;
}

function linked(link: unknown, nodes: unknown): JsonObject {
  const id = idOf(link);
  const node = id === undefined ? undefined : asArray(nodes).find((each) => idOf(each) === id);
  return isObject(node) ? node : {};
}

function resultOf({ value, achievedLevel, status }: JsonObject, description: JsonObject): Result[] {
  const { name, resultType, rubricCriterionLevel } = description;
  const written = textOrNumberOf(value);
  const parts = [
    resultType === 'Percent' && amountOf(value) !== undefined ? `${written ?? ''}%` : written,
    textOf(linked(achievedLevel, rubricCriterionLevel).name),
    textOf(status),
  ].filter((part) => part !== undefined);
  if (parts.length === 0) return [];
  return [
    { ...withoutBlanks({ name: name === 'Result' ? undefined : textOf(name) }), value: parts.join(', ') },
  ];
}

export function courseDetails(subject: JsonObject, achievement: JsonObject): BadgeDetails {
  const results = asArray(subject.result)
    .filter(isObject)
    .map((result) => ({
      result,
      description: linked(result.resultDescription, achievement.resultDescription),
    }));
  const hours = results.find(
    ({ result, description }) =>
      description.resultType === HOURS_RESULT && amountOf(result.value) !== undefined,
  );
  return withoutBlanks({
    achievementType: textOf(achievement.achievementType),
    hours: amountOf(hours?.result.value),
    creditsEarned: amountOf(subject.creditsEarned),
    creditsAvailable: amountOf(achievement.creditsAvailable),
    results: results
      .filter((each) => each !== hours)
      .flatMap(({ result, description }) => resultOf(result, description)),
  });
}
