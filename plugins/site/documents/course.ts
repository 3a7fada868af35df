/** What a course certificate states, in the terms of Open Badges 3.0. */
import type { Award, Edition, Signatory, Site } from '../../content/model/index.ts';
import { HOURS_RESULT } from '../../formats/achievement-types.ts';
import { urlOf } from '../../formats/addresses.ts';
import type { JsonObject } from '../../formats/json.ts';
import { unlessEmpty } from './ob2.ts';

/** The standard has one text for an organisation's officials, and no place for a picture of a signature. */
function official(signatories: Signatory[]): string | undefined {
  return unlessEmpty(signatories)
    ?.map(({ name, title }) => (title ? `${name}, ${title}` : name))
    .join('; ');
}

/** To be spread into the three nodes of a credential. */
export function courseProperties(
  site: Site,
  { achievementType, credits, hours, signatories, paths }: Edition,
  { result }: Award,
): Record<'issuer' | 'achievement' | 'subject', JsonObject> {
  const results = [
    // The general type: whether "A" is a letter grade or a level is not for us to guess.
    { name: 'Result', resultType: 'Result', value: result },
    { name: 'Hours', resultType: HOURS_RESULT, value: hours?.toString() },
  ].filter(({ value }) => value !== undefined);
  const idFor = (name: string): string => `${urlOf(site, paths.page)}#${name.toLowerCase()}`;
  const descriptions = results.map(({ name, resultType }) => ({
    id: idFor(name),
    type: ['ResultDescription'],
    name,
    resultType,
  }));
  const values = results.map(({ name, value }) => ({
    type: ['Result'],
    resultDescription: idFor(name),
    value,
  }));
  return {
    issuer: { official: official(signatories) },
    achievement: { achievementType, creditsAvailable: credits, resultDescription: unlessEmpty(descriptions) },
    subject: { creditsEarned: credits, result: unlessEmpty(values) },
  };
}
