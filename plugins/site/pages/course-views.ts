/** What makes a badge a course certificate, and the renewal that an award's page points to. */
import type { Award, Badge } from '../../content/model/index.ts';
import { achievementTypeInWords } from '../../formats/achievement-types.ts';
import { awardPaths, signatureImagePath } from '../../formats/addresses.ts';
import type { Publication } from '../publication.ts';
import type { Locale } from './locale.ts';
import type { CourseView, RenewalView } from './view-types.ts';

function kindOf(type: string, { t }: Locale): string {
  return type.startsWith('ext:') ? achievementTypeInWords(type) : t(`verify.kinds.${type}`);
}

export function courseView(badge: Badge, { signatureImages }: Publication, locale: Locale): CourseView {
  const { slug, achievementType, hours, credits, creditUnit, signatories } = badge;
  const amount = (value?: number, unit = ''): string | undefined =>
    value === undefined ? undefined : `${locale.formatNumber(value)} ${unit}`.trim();
  return {
    achievementType,
    kind: achievementType && kindOf(achievementType, locale),
    hours: amount(hours),
    credits: amount(credits, creditUnit),
    signatories: signatories.map(({ name, title }, index) => {
      const path = signatureImagePath(slug, index + 1);
      return { name, title, signature: signatureImages.has(path) ? path : undefined };
    }),
  };
}

export function isCourse({ result, badge }: Award): boolean {
  const { achievementType, hours, credits, signatories } = badge;
  return (result ?? achievementType ?? hours ?? credits ?? signatories[0]) !== undefined;
}

/** A later award of a badge that never runs out is one more occasion, which the earlier page has no need to tell. */
export function renewalView({ renewedBy, expires, listed }: Award, locale: Locale): RenewalView | undefined {
  if (!renewedBy || !expires) return undefined;
  // Anyone can find a listed page, so a link from it would list the renewal too.
  if (listed && !renewedBy.listed) return {};
  return { path: awardPaths(renewedBy.id).page, date: locale.formatDay(renewedBy.issued.day) };
}
