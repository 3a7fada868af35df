/** Edits to a badge that bear on its published awards. Each is told once: the build then records the badge as it is. */
import { hash } from 'node:crypto';
import { groupBy } from '../../formats/group-by.ts';
import { count } from '../../formats/text.ts';
import type { Problem } from '../../storage/index.ts';
import type { Award, Badge, Translation } from '../model/catalog.ts';
import type { Fields, Ledger, Published } from './format.ts';

/** Wrapping a paragraph anew is no rewording. */
const markOf = (criteria: string): string => hash('sha256', criteria.trim().replace(/\s+/g, ' ')).slice(0, 8);

/** A line for the badge, and one for each translation, named like its file: `first-robot.fr`. */
export function badgeLines(badge: Badge): { name: string; text: Badge | Translation; fields: Fields }[] {
  const { slug, criteria, validFor, translations } = badge;
  return [
    {
      name: slug,
      text: badge,
      fields: { criteria: markOf(criteria), validFor: validFor && `${validFor.count}${validFor.unit}` },
    },
    ...translations.map((text) => ({
      name: `${slug}.${text.language.toLowerCase()}`,
      text,
      fields: { criteria: markOf(text.criteria) },
    })),
  ];
}

/** A line without `criteria` dates from before badges were recorded. */
const recordedLines = (ledger: Ledger, name: string): Fields[] =>
  ledger.badge.get(name)?.filter(({ criteria }) => criteria !== undefined) ?? [];

function* rewordedCriteria(ledger: Ledger, badge: Badge, awards: Award[]): Iterable<Problem> {
  const files = badgeLines(badge).flatMap(({ name, text, fields }) => {
    const marks = recordedLines(ledger, name).map(({ criteria }) => criteria);
    return marks.length > 0 && !marks.includes(fields.criteria) ? text.place.file : [];
  });
  const [file, ...others] = files;
  const shown = awards.filter(({ revoked }) => !revoked).length;
  if (file === undefined || shown === 0) return;
  const also = others.length > 0 ? ` (also in ${others.join(', ')})` : '';
  yield {
    code: 'changed-criteria',
    file,
    message: `The criteria of "${badge.slug}" have changed${also}, and ${count(shown, 'published award')} will show the new text.`,
    remedy:
      'That is right for a correction. If it now takes something else to earn the badge, make a new version:\n' +
      `copy the file to a new name, and give the copy a "version:" and "related: ${badge.slug}". Then put the old text back here, and add "archived: true".`,
  };
}

function* changedValidity(ledger: Ledger, badge: Badge, awards: Award[]): Iterable<Problem> {
  const { slug, place } = badge;
  const kept = awards.filter(({ expiryFromBadge }) => expiryFromBadge).length;
  const validFor = badgeLines(badge)[0]?.fields.validFor;
  if (kept === 0 || recordedLines(ledger, slug).some((line) => line.validFor === validFor)) return;
  yield {
    code: 'changed-valid-for',
    file: place.file,
    message: `The validFor of "${slug}" has changed. That holds for new awards; ${count(kept, 'published award')} will keep the old expiry.`,
    remedy: `To apply it to them too, run "badgewright apply-expiry ${slug}". For a single award, give its entry an "expires:" date.`,
    actions: [{ name: 'applyExpiry', id: slug }],
  };
}

export function* badgeEdits(ledger: Ledger, { awards }: Published): Iterable<Problem> {
  const published = awards.filter(({ id }) => ledger.award.has(id));
  for (const [badge, own] of groupBy(published, (award) => award.badge)) {
    yield* rewordedCriteria(ledger, badge, own);
    yield* changedValidity(ledger, badge, own);
  }
}
