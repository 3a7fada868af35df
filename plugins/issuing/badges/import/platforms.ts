/** What platforms write in their own way, put into the standard's terms. */
import { asArray, asString, idOf, isObject, type JsonObject } from '../../../formats/json.ts';
import type { ImportServices } from './services.ts';
import { lineOf, textOf, urlIn } from './values.ts';

export const isCredlyTemplate = (json: JsonObject): boolean =>
  'badge_template_activities' in json || ('image_url' in json && 'vanity_slug' in json);

function fromCredly(template: JsonObject): JsonObject {
  const id = asString(template.id);
  const steps = asArray(template.badge_template_activities)
    .filter(isObject)
    .map(({ title, url, activity_url }) => {
      const link = urlIn(url ?? activity_url);
      return [lineOf(title), link && `<${link}>`].filter(Boolean).join(' ');
    })
    .filter(Boolean);
  return {
    ...template,
    id: id && `https://api.credly.com/v1/obi/v2/badge_classes/${encodeURIComponent(id)}`,
    image: template.image_url ?? (isObject(template.image) ? template.image.url : undefined),
    criteria: {
      id: template.global_activity_url,
      narrative: steps.map((step, index) => `${index + 1}. ${step}`).join('\n'),
    },
    tags: asArray(template.skills).map((skill) => (isObject(skill) ? skill.name : skill)),
    // The only one of its categories that the standard has too.
    achievementType: template.type_category === 'Certification' ? 'Certification' : undefined,
    archived: template.state === 'archived',
    related: template.related_badge_templates,
  };
}

/** Badgr's API, and the platforms that grew out of it. */
function fromBadgr(badge: JsonObject): JsonObject {
  const expires = isObject(badge.expires) ? badge.expires : {};
  const [amount, unit = ''] = [expires.amount, expires.duration].map(lineOf);
  return {
    ...badge,
    ...(isObject(badge.extensions) ? badge.extensions : {}),
    extensions: undefined,
    id: badge.openBadgeId,
    criteria: { id: badge.criteriaUrl, narrative: badge.criteriaNarrative },
    validFor: amount && `${amount} ${unit}`,
  };
}

/** Moodle ends the description of its criteria with a backslash and an n. */
function fromMoodle(badge: JsonObject): JsonObject {
  if (!isObject(badge.criteria)) return badge;
  const narrative = textOf(badge.criteria.narrative)?.replaceAll('\\n', '\n\n');
  return { ...badge, criteria: { ...badge.criteria, narrative } };
}

/** edubadges keeps language, credits and hours in extensions of its own. */
function fromEdubadges(badge: JsonObject): JsonObject {
  const rest = { ...badge };
  function take(name: string): string | undefined {
    const key = `extensions:${name}Extension`;
    const value = isObject(rest[key]) ? lineOf(rest[key][name]) : undefined;
    if (value) rest[key] = undefined;
    return value;
  }
  const ects = take('ECTS') ?? lineOf(badge.ECTS);
  // It writes English as en_EN.
  const inLanguage = take('Language')?.split(/[-_]/)[0];
  const hours = take('TimeInvestment');
  return { inLanguage, hours, ...rest, creditsAvailable: ects ? `${ects} ECTS` : badge.creditsAvailable };
}

export function inStandardTerms(json: JsonObject): JsonObject {
  if (isCredlyTemplate(json)) return fromCredly(json);
  if (idOf(json)?.includes('/badges/badge_json.php')) return fromMoodle(json);
  return fromEdubadges('entityType' in json ? fromBadgr(json) : json);
}

/** The JSON behind a platform's page for an award or a badge, which links none. */
export function documentBehind(url: string, services: ImportServices): string | undefined {
  const moodle = /^([^?#]+\/badges\/)badgeclass\.php\?id=(\d+)/.exec(url);
  if (moodle) return `${moodle[1]}badge_json.php?id=${moodle[2]}`;
  const [awards, badges] = ['/public/assertions/', '/public/badges/'];
  // Badgr and edubadges keep badges beside assertions.
  if (url.includes(badges))
    return services.recordBehind(url.replace(badges, awards))?.replace(awards, badges);
  return services.recordBehind(url);
}

/** Whether this is one page of an API's answer, as Credly marks it. */
export function isOnePageOfMany(json: unknown): boolean {
  return isObject(json) && isObject(json.metadata) && Number(json.metadata.total_pages) > 1;
}
