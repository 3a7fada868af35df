/** Published awards that the content no longer has: what probably happened to each, and what to do. */
import { groupBy } from '../../formats/group-by.ts';
import { formatPlace, pinpoint, type Problem } from '../../storage/index.ts';
import type { Award } from '../model/catalog.ts';
import type { Fields, Ledger, Published } from './format.ts';
import { isMadeOutTo } from './pins.ts';
import { seedMark } from './record.ts';
import { ifNeverDeployed, MOST_REPORTED, someOf } from './wording.ts';

interface Dropped {
  id: string;
  line: Fields;
}

/** A new award that looks like a dropped one with one thing changed. `others` are as likely. */
interface Successor {
  changed: 'id' | 'date' | 'badge' | 'address';
  award: Award;
  others: Award[];
}

const code = 'dropped-award';

function sameEarner({ line }: Dropped, newcomers: Award[]): Successor | undefined {
  const likeness = (award: Award): number =>
    2 * Number(award.badge.slug === line.badge) + Number(award.written.issued === line.date);
  const [award] = newcomers
    .filter((each) => likeness(each) > 0 && isMadeOutTo(line, each))
    .sort((a, b) => likeness(b) - likeness(a));
  if (!award) return undefined;
  const changed =
    award.badge.slug !== line.badge ? 'badge' : award.written.issued === line.date ? 'id' : 'date';
  return { changed, award, others: [] };
}

function sameOccasion({ line }: Dropped, newcomers: Award[]): Successor | undefined {
  const [award, ...others] = newcomers.filter(
    ({ badge, written }) => badge.slug === line.badge && written.issued === line.date,
  );
  return award && { changed: 'address', award, others };
}

function successorsOf(dropped: Dropped[], newcomers: Award[]): (Successor | undefined)[] {
  const sure = dropped.map((each) => sameEarner(each, newcomers));
  const unclaimed = newcomers.filter((award) => !sure.some((successor) => successor?.award === award));
  return dropped.map((each, index) => sure[index] ?? sameOccasion(each, unclaimed));
}

function wayToKeep({ id, line }: Dropped, successor: Successor | undefined): string {
  if (!successor)
    return `Put its entry back, from git's history if need be. An entry that you corrected needs "id: ${id}", which "badgewright edit" writes for you.`;
  const { changed, award, others } = successor;
  const places = someOf([award, ...others].map(({ place }) => formatPlace(place)));
  const entry = `${others.length > 0 ? 'one of these entries' : 'this entry'} (${places})`;
  const addId = `add "id: ${id}" to keep its URL`;
  switch (changed) {
    case 'id':
      return `You changed or removed the id of ${entry}: ${addId}.`;
    case 'date':
      return `It looks as if you corrected the date of ${entry}: ${addId}, which "badgewright edit --issued" does for you. If it is a renewal, put the old entry back beside it.`;
    case 'address':
      return `If you corrected the email address of ${entry}, ${addId}, and run "badgewright edit ${id} --email <the right one>". Otherwise put the old entry back.`;
    case 'badge':
      return `You changed the badge of ${entry}, which a published award cannot do: put back "badge: ${line.badge ?? ''}".`;
  }
}

function describeOne(dropped: Dropped, successor: Successor | undefined, file: string): Problem {
  const { id, line } = dropped;
  return {
    code,
    ...(successor?.others.length === 0 ? pinpoint(successor.award.place) : { file }),
    message: `The published award ${id} ("${line.badge ?? ''}", ${line.date ?? ''}) would disappear, and its earner's badge would stop verifying.`,
    remedy: [
      wayToKeep(dropped, successor),
      `To withdraw it, keep its entry and run "badgewright revoke ${id}".`,
      ifNeverDeployed(id),
    ].join('\n'),
    actions: [
      { name: 'revoke', id },
      { name: 'forget', id },
    ],
  };
}

function wayToKeepMany(successor: Successor | undefined): string {
  if (!successor) {
    return 'An award list was probably deleted, emptied or given a name that does not end in .yaml. Put it back; "git status" shows what changed.';
  }
  const changed = `It looks as if you changed the ${successor.changed} of their entries, as at ${formatPlace(successor.award.place)}. Change it back.`;
  return successor.changed === 'date'
    ? `${changed}\nThen run "badgewright seal", which writes each entry's id, and correct the date again.`
    : changed;
}

function describeMany(dropped: Dropped[], wayOut: string, file: string): Problem {
  const perBadge = groupBy(dropped, ({ line }) => line.badge);
  const badges = someOf([...perBadge].map(([slug = '', { length }]) => `${length} of "${slug}"`));
  return {
    code,
    file,
    message: `${dropped.length} published awards would disappear (${badges}): ${someOf(dropped.map(({ id }) => id))}.`,
    remedy: [
      wayOut,
      'To withdraw awards, keep their entries and run "badgewright revoke <id>".',
      `If they were never deployed, run "badgewright forget <id>", or put back ${file} as it was before they were built.`,
    ].join('\n'),
    actions: [{ name: 'revoke' }, { name: 'forget' }],
  };
}

export function seedHasChanged(ledger: Ledger, idSeed: string): boolean {
  const marks = [...ledger.site.values()].flat().flatMap(({ seed }) => seed ?? []);
  return marks.length > 0 && !marks.includes(seedMark(idSeed));
}

export function droppedAwards(ledger: Ledger, { site, awards, erased }: Published, file: string): Problem[] {
  const present = new Set([...awards.map(({ id }) => id), ...erased]);
  const dropped: Dropped[] = [];
  ledger.award.forEach((lines, id) => {
    if (!present.has(id)) dropped.push({ id, line: lines[0] ?? {} });
  });
  if (dropped.length === 0) return [];

  const newcomers = awards.filter(({ id }) => !ledger.award.has(id));
  if (newcomers.length > 0 && seedHasChanged(ledger, site.idSeed)) {
    const message = `The idSeed in site.yaml has changed, and these published awards would lose their addresses: ${someOf(dropped.map(({ id }) => id))}.`;
    const remedy = `Put back the idSeed that the site was built with, or remove it if there was none.\nIf the site was never deployed, delete ${file}.`;
    return [{ code: 'changed-id-seed', file, message, remedy }];
  }
  // Each search hashes every new address, so many awards are judged by a few.
  const successors = successorsOf(dropped.slice(0, MOST_REPORTED), newcomers);
  if (dropped.length <= MOST_REPORTED)
    return dropped.map((each, index) => describeOne(each, successors[index], file));
  const changed = successors.find((each) => each && each.changed !== 'address');
  return [describeMany(dropped, wayToKeepMany(changed), file)];
}
