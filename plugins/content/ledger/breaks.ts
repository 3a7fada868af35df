/** The ways in which a build could break what has been published. */
import { pinpoint, type Problem } from '../problems.ts';
import { droppedAwards } from './dropped.ts';
import type { Ledger } from './format.ts';
import { hasRecipient } from './pins.ts';
import { isTiedToUrl, translationNames, type Published } from './record.ts';
import { disputedIndexes, droppedKeys } from './status-breaks.ts';
import { ifNeverDeployed, tellEach } from './wording.ts';

function missing(recorded: Map<string, unknown>, present: Iterable<string>): string[] {
  if (recorded.size === 0) return [];
  const names = new Set(present);
  return [...recorded.keys()].filter((name) => !names.has(name));
}

const isTranslation = (name: string): boolean => name.includes('.');

export function droppedBadges(ledger: Ledger, slugs: Iterable<string>, file: string): Problem[] {
  const dropped = missing(ledger.badge, slugs).filter((name) => !isTranslation(name));
  return tellEach(dropped, 'badges', (slug) => ({
    code: 'dropped-badge',
    file,
    message: `The published badge "${slug}" would disappear, and its awards and links with it.`,
    remedy: `Put back badges/${slug}.md under that name. To stop offering it, add "archived: true"; to retitle it, change "name:".\n${ifNeverDeployed(slug)}`,
  }));
}

function droppedTranslations(ledger: Ledger, { badges }: Published, file: string): Problem[] {
  const dropped = missing(ledger.badge, translationNames(badges)).filter(isTranslation);
  return tellEach(dropped, 'translations', (name) => ({
    code: 'dropped-translation',
    file,
    message: `The published translation "${name}" would disappear, and awards in that language name its address.`,
    remedy: `Put back badges/${name}.md under that name.\n${ifNeverDeployed(name)}`,
  }));
}

function droppedEndorsements(ledger: Ledger, { endorsements }: Published, file: string): Problem[] {
  const slugs = endorsements.map(({ slug }) => slug);
  return tellEach(missing(ledger.endorsement, slugs), 'endorsements', (slug) => ({
    code: 'dropped-endorsement',
    file,
    message: `The published endorsement "${slug}" would disappear.`,
    remedy: `Put back endorsements/${slug}.yaml under that name. To withdraw it, add "revoked: true".\n${ifNeverDeployed(slug)}`,
  }));
}

function undoneErasures(ledger: Ledger, { awards, erased }: Published, file: string): Problem[] {
  const revived = awards.filter(({ id }) => ledger.erased.has(id));
  const stubless = missing(ledger.erased, [...erased, ...revived.map(({ id }) => id)]);
  return [
    ...tellEach(revived, 'awards', ({ id, place }) => ({
      code: 'erased-award',
      ...pinpoint(place),
      message: `The award ${id} was erased, and this entry would publish it again.`,
      remedy: `Run "badgewright erase ${id}", or replace the entry with "- {id: ${id}, erased: true}".`,
    })),
    ...tellEach(stubless, 'awards', (id) => ({
      code: 'dropped-award',
      file,
      message: `The stub of the erased award ${id} would disappear, so verifiers could not tell that it is void.`,
      remedy: `Put "- {id: ${id}, erased: true}" back in an award list.\n${ifNeverDeployed(id)}`,
    })),
  ];
}

function reassignedAwards(ledger: Ledger, { awards }: Published, corrected: string[]): Problem[] {
  const confirmed = new Set(corrected);
  const otherBadge = awards.filter(({ id, badge }) =>
    ledger.award.get(id)?.every((line) => line.badge !== badge.slug),
  );
  const otherRecipient = awards.filter(
    ({ id, recipient }) =>
      !confirmed.has(id) && ledger.award.get(id)?.every((line) => !hasRecipient(line, recipient)),
  );
  return [
    ...tellEach(otherBadge, 'awards', ({ id, badge, place }) => {
      const published = ledger.award.get(id)?.[0]?.badge ?? '';
      return {
        code: 'changed-badge',
        ...pinpoint(place),
        message: `The award ${id} was published for "${published}", and would become one for "${badge.slug}".`,
        remedy: `Put back "badge: ${published}". If that was the wrong badge, run "badgewright revoke ${id}" and award the right one.\n${ifNeverDeployed(id)}`,
      };
    }),
    ...tellEach(otherRecipient, 'awards', ({ id, email, place }) => ({
      code: 'changed-recipient',
      ...pinpoint(place),
      message: `The award ${id} was published for another ${email === undefined ? 'recipient or salt' : 'email address'}.`,
      remedy:
        `If this corrects the same person's address, run "badgewright build --correct-recipient ${id}".\n` +
        `If it is someone else, put the entry back as it was, run "badgewright revoke ${id}" and make a new award.`,
    })),
  ];
}

export function movedSite(ledger: Ledger, url: string, file: string): Problem[] {
  const [published] = ledger.site.keys();
  if (published === undefined || ledger.site.has(url) || !isTiedToUrl(ledger)) return [];
  return [
    {
      code: 'moved-site',
      file,
      message: `The site was published at ${published}, and site.yaml now says ${url}. Badges that earners hold name the old address.`,
      remedy: `Put back "url: ${published}". If you mean to move, or never deployed there, run "badgewright move ${url}".`,
    },
  ];
}

export function breaks(ledger: Ledger, published: Published, corrected: string[], file: string): Problem[] {
  return [
    ...droppedAwards(ledger, published, file),
    ...reassignedAwards(ledger, published, corrected),
    ...undoneErasures(ledger, published, file),
    ...droppedTranslations(ledger, published, file),
    ...droppedEndorsements(ledger, published, file),
    ...droppedKeys(ledger, published, file),
    ...disputedIndexes(published, file),
  ];
}
