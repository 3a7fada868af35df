/** How a badge is earned, as far as that is public: never its classifications, canned responses or codes. */
import { comparisons } from '../../content/index.ts';
import {
  editionIn,
  type Badge,
  type Catalog,
  type Edition,
  type Pathway,
  type Requirement,
} from '../../content/model/index.ts';
import type { Locale } from './locale.ts';
import type { EarningView, PathwayView, StepView } from './view-types.ts';

/** A fourth level would not fit a phone. Its badge's own page draws it. */
const DEEPEST = 3;

function ruleInWords(requirement: Requirement, { t, language, direction }: Locale): string {
  if (!('bounds' in requirement)) return t(`earning.grades.${requirement.type}`);
  const { type, bounds } = requirement;
  const parts = comparisons.flatMap((comparison) => {
    const bound = bounds[comparison];
    if (bound === undefined) return [];
    // Without isolates, right-to-left text shows B+ as +B.
    const value = typeof bound === 'string' && direction === 'rtl' ? `\u2066${bound}\u2069` : bound;
    return t(`earning.${type}.${comparison}`, { value });
  });
  return t(`earning.grades.${type}`, { bounds: new Intl.ListFormat([language, 'en']).format(parts) });
}

function neededInWords({ badges, needed }: Pathway, { t }: Locale): string {
  const total = badges.length;
  if (total === 1) return t('earning.pathway.single');
  if (needed < total) return t('earning.pathway.any', { needed, total });
  return total === 2 ? t('earning.pathway.both') : t('earning.pathway.all', { total });
}

function stepView(badge: Badge, locale: Locale): StepView {
  const { name, language, archived, paths } = editionIn(badge, locale.language);
  return { name, language, archived, path: paths.page, image: paths.png, hasPathway: !!badge.pathway };
}

/** A badge that several steps need has its own path drawn once, or shared steps would multiply at each level. */
function pathwayView(pathway: Pathway, locale: Locale, depth = 1, drawn = new Set<Badge>()): PathwayView {
  const toDraw = pathway.badges.filter((badge) => depth < DEEPEST && !drawn.has(badge));
  for (const badge of toDraw) drawn.add(badge);
  return {
    needed: pathway.needed,
    rule: neededInWords(pathway, locale),
    steps: pathway.badges.map((badge) => ({
      ...stepView(badge, locale),
      pathway:
        badge.pathway && toDraw.includes(badge)
          ? pathwayView(badge.pathway, locale, depth + 1, drawn)
          : undefined,
    })),
  };
}

export function earningView(badge: Edition, { badges, codes }: Catalog, locale: Locale): EarningView {
  const { original, rubric, requirements, pathway, archived } = badge;
  return {
    rubric: rubric.map(({ text, required }) => ({ text, required })),
    rubricLanguage: rubric === original.rubric ? original.language : badge.language,
    requirements: requirements.map((each) => ({ item: each.item, rule: ruleInWords(each, locale) })),
    pathway: pathway && pathwayView(pathway, locale),
    leadsTo: badges.flatMap((goal) =>
      !goal.archived && goal.pathway?.badges.includes(original)
        ? { ...stepView(goal, locale), rule: neededInWords(goal.pathway, locale) }
        : [],
    ),
    claimable: !archived && codes.some((code) => code.badge === original),
    takesApplications: !archived && rubric.length > 0,
  };
}
