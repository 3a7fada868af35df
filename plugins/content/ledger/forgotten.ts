/** What stays of a forgotten award, since its files may have left this machine after all. */
import { hash } from 'node:crypto';
import { pinpoint, type Problem } from '../../storage/index.ts';
import type { Award } from '../model/catalog.ts';
import type { PublicKey } from '../model/public-key.ts';
import {
  amend,
  indexesIn,
  listField,
  listIn,
  siteList,
  type Fields,
  type Ledger,
  type Published,
} from './format.ts';
import { signsAssertions } from './keys.ts';
import { isRecordedAs } from './standing.ts';
import { assignIndexes, recordedIndexes } from './status-indexes.ts';
import { problemsFor } from './wording.ts';

/** Recognises an id that comes back, without holding one that may name a person. */
const markOf = (id: string): string => hash('sha256', `badgewright/void/1 ${id}`).slice(0, 12);

/** A signed 2.0 assertion is revoked by its id alone, so only the ids of those are kept. */
export const forgottenIds = ({ retired }: Ledger): string[] => listIn([...retired.values()].flat(), 'award');

/** The site's line repeats the retired indexes, since nothing in the content could show that one was lost. */
export function forgottenFields(ledger: Ledger, ...voidIds: string[]): Fields {
  return {
    retired: listField([...siteList(ledger, 'retired'), ...ledger.retired.keys()]),
    void: listField([...siteList(ledger, 'void'), ...voidIds.map(markOf)]),
  };
}

const namelessIndexes = ({ retired }: Ledger): number[] =>
  [...retired].filter(([, lines]) => listIn(lines, 'award').length === 0).map(([index]) => Number(index));

/** The index that was retired without its id, if it is the one that this id would have been given. */
export function namelessIndexOf(ledger: Ledger, id: string): number[] {
  const nameless = namelessIndexes(ledger);
  if (nameless.length === 0) return [];
  const { byAward, retired } = recordedIndexes(ledger);
  const others = { byAward, retired: retired.filter((index) => !nameless.includes(index)) };
  return (assignIndexes(others, [id]).byAward.get(id) ?? []).filter((index) => nameless.includes(index));
}

/** False where the ledger knows nothing of the award. `entry` is the one in its list, if it is still there. */
export function forgetAward(ledger: Ledger, id: string, keys: PublicKey[], entry?: Award): boolean {
  const { award, erased, retired } = ledger;
  const lines = award.get(id) ?? erased.get(id);
  const hasSignedAssertion = signsAssertions(ledger, keys);
  const indexes = !lines && hasSignedAssertion ? namelessIndexOf(ledger, id) : indexesIn(lines);
  if (!lines && indexes.length === 0) return false;
  for (const index of indexes.map(String)) {
    const ids = [...listIn(retired.get(index), 'award'), ...(hasSignedAssertion ? [id] : [])];
    retired.set(index, [{ ...retired.get(index)?.[0], award: listField(ids) }]);
  }
  const wasVoid =
    erased.has(id) ||
    (['revoked', 'suspended'] as const).some((key) => entry?.[key] ?? isRecordedAs(lines, key));
  amend(ledger, 'site', forgottenFields(ledger, ...(wasVoid ? [id] : [])));
  award.delete(id);
  erased.delete(id);
  return true;
}

/** Hosted and signed 2.0 copies are known by their id, so a new award under it would make the old ones good. */
export function returnedIds(ledger: Ledger, { awards }: Published): Problem[] {
  const [ids, marks] = [new Set(forgottenIds(ledger)), new Set(siteList(ledger, 'void'))];
  if (ids.size + marks.size === 0) return [];
  const returned = awards.filter(({ id, revoked }) => !revoked && (ids.has(id) || marks.has(markOf(id))));
  return problemsFor(returned, 'awards', ({ id, place }) => ({
    code: 'forgotten-award',
    ...pinpoint(place),
    message: `An award with the id ${id} was forgotten, and this entry would make saved copies of it valid again.`,
    remedy: `If this is a new award, give the entry another "id:". If a merge brought the old one back, run "badgewright forget ${id}".`,
    actions: [{ name: 'forget', id }],
  }));
}

export function lostRetirements(ledger: Ledger, file: string): Problem[] {
  const lost = siteList(ledger, 'retired').filter((index) => !ledger.retired.has(index));
  return problemsFor(lost, 'lines', (index) => ({
    code: 'lost-ledger-line',
    file,
    message: `The line "retired ${index}" is missing, so saved copies of a forgotten award would be valid again.`,
    remedy: `Put it back from git's history. If you removed it on purpose, also delete ${index} from "retired=" on the "site" line.`,
  }));
}

/** For a ledger whose `retired` lines date from before they held ids. */
export function* unlistedAssertions(ledger: Ledger, { site }: Published, file: string): Iterable<Problem> {
  const known = siteList(ledger, 'retired');
  const unlisted = namelessIndexes(ledger).filter((index) => !known.includes(String(index)));
  if (unlisted.length === 0 || !signsAssertions(ledger, site.keys)) return;
  yield {
    code: 'forgotten-unlisted',
    file,
    message: `The ledger lacks the id of ${unlisted.length} of the awards that were forgotten, so a saved assertion.jws of one still verifies.`,
    remedy:
      'If one was deployed, run "badgewright forget <id>" for it again. The history of this file has the ids.',
    actions: [{ name: 'forget' }],
  };
}
