/** Erasing: how far it reaches, and its outcome, which names nobody. */
import { directoryOf, reachOf, type Reach } from '../../../issuing/awards/index.ts';
import { eraseThrough } from '../../../library/erase.ts';
import type { Erasure, OutputCleaning, Workspace } from '../../../library/issuing.ts';
import { formatPlace, UsageError } from '../../../storage/index.ts';
import {
  emptyStashes,
  page,
  served,
  t,
  type PageContext,
  type Env,
  type Form,
  type Outcome,
  type Report,
} from '../../web/index.ts';
import { changePath, type Choice } from './query.ts';
import { factsOf, idsOf, select, type Selection } from './selection.ts';

const MOST_LISTED = 50;

export const reachIn = ({ workspace, catalog, awards, addressOf }: Selection): Reach =>
  reachOf(directoryOf(workspace, catalog), awards, addressOf);

/** The other awards count too, since the page offers to erase them. */
export const factsToErase = (selection: Selection): unknown =>
  factsOf([...selection.awards, ...reachIn(selection).others]);

function erased({
  erased,
  submissions,
  codes,
  otherAwards,
  mentions,
  output,
}: Erasure<OutputCleaning>): Outcome {
  const view = {
    counts: {
      awards: erased.length,
      applications: submissions,
      codes: codes.length,
      others: otherAwards.length,
    },
    othersPath: changePath('erase', { ids: otherAwards.slice(0, MOST_LISTED) }),
    mentions: mentions.slice(0, MOST_LISTED).map(formatPlace),
    moreMentions: mentions.length - MOST_LISTED,
    wasNotRebuilt: output.state === 'deleted',
  };
  // The service empties the stashes again when it hears of the change.
  return Object.assign((c: PageContext) => page(c, 'awards/erased.njk', view), {
    namesNobody: true,
  } as const);
}

export async function eraseChosen(
  { workspace, edit }: Env['Variables'],
  choice: Choice,
  form: Form,
  report: Report,
): Promise<Outcome> {
  if (!form.has('understood')) throw new UsageError(t('awards.erase.notUnderstood'), 'understood');
  const selection = await select(workspace, 'erase', choice);
  form.refuseIfStale(factsToErase(selection));
  const { others, email } = form.text('reach') === 'person' ? reachIn(selection) : { others: [] };
  const who = email === undefined ? idsOf([...selection.awards, ...others]) : [email];
  const check = async (shared: Workspace) =>
    form.refuseIfStale(factsToErase(await select(shared, 'erase', choice)));
  const service = served();
  if (service) return erased(await service.erase(who, check));
  const erasure = await eraseThrough(
    (change) =>
      edit(async (shared) => {
        await check(shared);
        const changed = await change(shared);
        emptyStashes();
        return changed;
      }),
    workspace,
    who,
    (step, done, total) => report(t(`awards.erase.rebuilding.${step}`), done, total),
  );
  return erased(erasure);
}
