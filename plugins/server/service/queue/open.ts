/** Makes the clone ready, and gives readers the newest content that can be had. */
import { SERVICE_FOLDER } from '../../../storage/database.ts';
import { ContentError, refusal, stateFolder } from '../../../storage/index.ts';
import type { Ground } from '../service.ts';
import { within } from '../timers.ts';
import { Clone } from './clone.ts';
import { Follower } from './follower.ts';
import { Mirror } from './mirror.ts';
import { findHome, notesOn } from './origin.ts';
import { openRecords } from './records.ts';
import type { Parts } from './round.ts';
import { Suspects } from './suspects.ts';
import { troubleIn } from './trouble.ts';
import { Work } from './work.ts';

/** How long a start waits for a remote that hangs, if it has content to show without it. */
const PATIENCE_MS = 5000;

function explained(error: unknown): unknown {
  const trouble = error instanceof ContentError ? undefined : troubleIn(error);
  const remedy = 'Put that right, and start the service again.';
  return trouble ? refusal({ code: trouble.code, file: '.', message: trouble.note, remedy }) : error;
}

/** `fetching` is the first fetch, which may still be under way, and gives its error. */
async function open(ground: Ground): Promise<Parts & { fetching: Promise<unknown> }> {
  const { home: site, log } = ground;
  const home = await findHome(site);
  const folder = stateFolder(site.root, SERVICE_FOLDER);
  const [clone, records] = [new Clone(site, home, folder), openRecords(ground)];
  const mirror = new Mirror(clone, folder);
  const follower = new Follower(clone, mirror);
  await clone.connect();
  await clone.repair();

  const shown = records.markOf('shown');
  let last;
  for (const commit of [shown, home.pushed]) if (!last && commit && (await clone.has(commit))) last = commit;
  const fetching = clone.fetch(last).then(
    (tip) => ({ tip, error: undefined }),
    (error: unknown) => ({ tip: undefined, error }),
  );
  const fetched = await (last ? within(PATIENCE_MS, fetching) : fetching);
  for (const note of await notesOn(site, home, clone.lacksBranch)) log.note(note);
  const start = fetched?.tip ?? last;
  if (!start) throw fetched?.error;
  const broken = await follower.follow(start);
  if (broken && (!last || (await follower.follow(last))) && (await follower.followNearest(start)))
    throw broken;
  if (!records.markOf('heard')) records.mark('heard', mirror.state.commit);
  const [work, suspects] = [new Work(ground, records), new Suspects()];
  return {
    clone,
    mirror,
    follower,
    records,
    suspects,
    work,
    fetching: fetching.then(({ error }) => error ?? broken),
  };
}

export const openParts: typeof open = (ground) =>
  open(ground).catch((error: unknown) => {
    throw explained(error);
  });
