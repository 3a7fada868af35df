/** The ways in which a build could break what has been published. */
import { pinpoint, type Problem } from '../../storage/index.ts';
import { standingOf } from '../model/standing.ts';
import { badgeLines } from './badge-edits.ts';
import { droppedAwards } from './dropped.ts';
import { lostExpiries } from './expiry.ts';
import { lostRetirements, returnedIds } from './forgotten.ts';
import type { Ledger, Published } from './format.ts';
import { droppedKeys, retrustedKeys } from './keys.ts';
import { hasRecipient } from './pins.ts';
import { isTiedToUrl } from './record.ts';
import { lostWithdrawals, revivedEndorsements } from './standing.ts';
import { sharedIndexes } from './status-indexes.ts';
import { ifNeverDeployed, problemsFor } from './wording.ts';

/** One bit cannot say two things, and only the issuer knows whose copies are in use. */
function disputedIndexes({ awards, statusIndexes }: Published, file: string): Problem[] {
  const shared = [...sharedIndexes(statusIndexes)];
  if (shared.length === 0) return [];
  const standings = new Map<string | undefined, string>(awards.map((award) => [award.id, standingOf(award)]));
  const standing = (id: string | undefined): string => standings.get(id) ?? 'revoked';
  const disputed = shared.filter(([, ids]) => new Set(ids.map(standing)).size > 1);
  return problemsFor(disputed, 'indexes', ([index, ids]) => {
    const holders = ids.map((id) => `${id ?? 'a forgotten award'} (${standing(id)})`).join(' and ');
    const orRetired = ids.includes(undefined)
      ? `, or for the forgotten one the line "retired ${index}" and that number in "retired="`
      : '';
    return {
      code: 'shared-status',
      file,
      message: `Two branches gave the status index ${index} to ${holders}. Credentials saved before the merge cannot be told apart.`,
      remedy:
        `Find the award that was not deployed before the merge, and delete ${index} from "status=" on its line in this file${orRetired}.\n` +
        'If both were, delete it for the one in force: copies that its earner saved then show the status of the other, so ask them to download theirs again.',
    };
  });
}

function missing(recorded: Map<string, unknown>, present: Iterable<string>): string[] {
  if (recorded.size === 0) return [];
  const names = new Set(present);
  return [...recorded.keys()].filter((name) => !names.has(name));
}

const isTranslation = (name: string): boolean => name.includes('.');

export function droppedBadges(ledger: Ledger, slugs: Iterable<string>, file: string): Problem[] {
  const dropped = missing(ledger.badge, slugs).filter((name) => !isTranslation(name));
  return problemsFor(dropped, 'badges', (slug) => ({
    code: 'dropped-badge',
    file,
    message: `The published badge "${slug}" would disappear, and its awards and links with it.`,
    remedy: `Put back badges/${slug}.md under that name. To stop offering it, add "archived: true"; to retitle it, change "name:".\n${ifNeverDeployed(slug)}`,
    actions: [{ name: 'forget', id: slug }],
  }));
}

function droppedTranslations(ledger: Ledger, { badges }: Published, file: string): Problem[] {
  const names = badges.flatMap(badgeLines).map(({ name }) => name);
  const dropped = missing(ledger.badge, names).filter(isTranslation);
  return problemsFor(dropped, 'translations', (name) => ({
    code: 'dropped-translation',
    file,
    message: `The published translation "${name}" would disappear, and awards in that language name its address.`,
    remedy: `Put back badges/${name}.md under that name.\n${ifNeverDeployed(name)}`,
    actions: [{ name: 'forget', id: name }],
  }));
}

function droppedEndorsements(ledger: Ledger, { endorsements }: Published, file: string): Problem[] {
  const slugs = endorsements.map(({ slug }) => slug);
  return problemsFor(missing(ledger.endorsement, slugs), 'endorsements', (slug) => ({
    code: 'dropped-endorsement',
    file,
    message: `The published endorsement "${slug}" would disappear.`,
    remedy: `Put back endorsements/${slug}.yaml under that name. To withdraw it, add "revoked: true".\n${ifNeverDeployed(slug)}`,
    actions: [{ name: 'forget', id: slug }],
  }));
}

function* undoneErasures(ledger: Ledger, { awards, erased }: Published, file: string): Iterable<Problem> {
  const revived = awards.filter(({ id }) => ledger.erased.has(id));
  const stubless = missing(ledger.erased, [...erased, ...revived.map(({ id }) => id)]);
  yield* problemsFor(revived, 'awards', ({ id, place }) => ({
    code: 'erased-award',
    ...pinpoint(place),
    message: `The award ${id} was erased, and this entry would publish it again.`,
    remedy: `Run "badgewright erase ${id}", or replace the entry with "- {id: ${id}, erased: true}".`,
    actions: [{ name: 'erase', id }],
  }));
  yield* problemsFor(stubless, 'awards', (id) => ({
    code: 'dropped-award',
    file,
    message: `The stub of the erased award ${id} would disappear, so verifiers could not tell that it is void.`,
    remedy: `Put "- {id: ${id}, erased: true}" back in an award list.\n${ifNeverDeployed(id)}`,
    actions: [{ name: 'forget', id }],
  }));
}

function* reassignedAwards(ledger: Ledger, { awards }: Published, corrected: string[]): Iterable<Problem> {
  const confirmed = new Set(corrected);
  const otherBadge = awards.filter(({ id, badge }) =>
    ledger.award.get(id)?.every((line) => line.badge !== badge.slug),
  );
  const otherRecipient = awards.filter(
    ({ id, recipient }) =>
      !confirmed.has(id) && ledger.award.get(id)?.every((line) => !hasRecipient(line, recipient)),
  );
  yield* problemsFor(otherBadge, 'awards', ({ id, badge, place }) => {
    const published = ledger.award.get(id)?.[0]?.badge ?? '';
    return {
      code: 'changed-badge',
      ...pinpoint(place),
      message: `The award ${id} was published for "${published}", and would become one for "${badge.slug}".`,
      remedy: `Put back "badge: ${published}". If that was the wrong badge, run "badgewright revoke ${id}" and award the right one.\n${ifNeverDeployed(id)}`,
      actions: [
        { name: 'revoke', id },
        { name: 'forget', id },
      ],
    };
  });
  yield* problemsFor(otherRecipient, 'awards', ({ id, email, place }) => ({
    code: 'changed-recipient',
    ...pinpoint(place),
    message: `The award ${id} was published for another ${email === undefined ? 'recipient or salt' : 'email address'}.`,
    remedy:
      `If this corrects the same person's email address, run "badgewright edit ${id} --email <the right one>".\n` +
      `If it is someone else, put the entry back as it was, run "badgewright revoke ${id}" and make a new award.`,
    actions: [
      { name: 'edit', id, changes: { email: null } },
      { name: 'revoke', id },
    ],
  }));
}

export function* movedSite(ledger: Ledger, url: string, file: string): Iterable<Problem> {
  const [published] = ledger.site.keys();
  if (published === undefined || ledger.site.has(url) || !isTiedToUrl(ledger)) return;
  yield {
    code: 'moved-site',
    file,
    message: `The site was published at ${published}, and site.yaml now says ${url}. Badges that earners hold name the old address.`,
    remedy: `Put back "url: ${published}". If you mean to move, or never deployed there, run "badgewright move ${url}".`,
    actions: [{ name: 'move', url }],
  };
}

function* lostSiteLine(ledger: Ledger, { site }: Published, file: string): Iterable<Problem> {
  if (ledger.site.size > 0 || !(isTiedToUrl(ledger) || ledger.retired.size > 0)) return;
  yield {
    code: 'lost-ledger-line',
    file,
    message: 'The "site" line is missing, which records the published url and the keys.',
    remedy: `Put it back from git's history. If it is not there, add the line "site ${site.url}".`,
  };
}

export function* breaks(
  ledger: Ledger,
  published: Published,
  corrected: string[],
  file: string,
): Iterable<Problem> {
  yield* droppedAwards(ledger, published, file);
  yield* reassignedAwards(ledger, published, corrected);
  yield* undoneErasures(ledger, published, file);
  yield* droppedTranslations(ledger, published, file);
  yield* droppedEndorsements(ledger, published, file);
  yield* lostWithdrawals(ledger, published, 'revoked');
  yield* lostWithdrawals(ledger, published, 'suspended');
  yield* revivedEndorsements(ledger, published, file);
  yield* lostExpiries(ledger, published);
  yield* returnedIds(ledger, published);
  yield* lostRetirements(ledger, file);
  yield* lostSiteLine(ledger, published, file);
  yield* droppedKeys(ledger, published.site, file);
  yield* retrustedKeys(ledger, published.site, file);
  yield* disputedIndexes(published, file);
}
