/** Erasure in the service: by its own pages and API, by a colleague's push, and by the command in its folder. */
import { parseMailbox } from '../../../content/values/index.ts';
import {
  erase,
  eraseFromService,
  subjectOf,
  type Editor,
  type EraseOptions,
  type Erasure,
  type Subject,
} from '../../../issuing/awards/index.ts';
import { applicantsIn } from '../../../issuing/reviews/index.ts';
import { lockSite, type Workspace } from '../../../storage/index.ts';
import { emptyStashes } from '../../web/index.ts';
import type { Change } from '../queue/contract.ts';
import { perService, type Service } from '../service.ts';
import { every } from '../timers.ts';

const LOOK_MS = 1000;

/** The service's clones have no built site. */
const NO_OUTPUT = { state: 'absent' } as const;

/** The news of the service's own erasure may come after its outcome, which a second sweep would take from the stash. */
const sweptBy = perService(() => new Set<string>());

async function eraseOwnRecords({ home, database }: Service, subject: Subject): Promise<void> {
  emptyStashes();
  await lockSite(home, () => eraseFromService(home.root, database, subject));
}

/** For a job that is repeated: the queue gives its first result, and does not run the change again. */
async function subjectAgain(service: Service, [typed = '']: string[], award: string[]): Promise<Subject> {
  const [{ catalog, earnerOf }, email] = [await service.standing(), parseMailbox(typed)?.email];
  return { idSeed: catalog.site.idSeed, award, earner: email === undefined ? [] : [earnerOf(email)] };
}

export interface ErasingOptions extends EraseOptions {
  /** Runs first, on the content that is about to be changed. It may throw, and may run more than once. */
  check?: (workspace: Workspace) => Promise<unknown>;
  /** In place of the queue's own, for a change that has a job id. */
  edit?: Editor;
}

/**
 * `who` is one email address, or ids. Once that is pushed, it erases all that the service keeps outside git.
 * Refuses with `unknown-earner` where neither the content nor the database knows the address.
 */
export async function eraseEverywhere(
  service: Service,
  who: string | string[],
  { check, edit = service.queue.edit, ...options }: ErasingOptions = {},
): Promise<Erasure<typeof NO_OUTPUT>> {
  let subject: Subject | undefined;
  const erasure = await edit(async (workspace) => {
    await check?.(workspace);
    const note = (found: Subject): number => service.database.countRowsOf((subject = found));
    return erase(workspace, who, () => Promise.resolve(NO_OUTPUT), options, undefined, note);
  });
  subject ??= await subjectAgain(service, [who].flat(), erasure.erased);
  await eraseOwnRecords(service, subject);
  // An application's award stays where it has moved to another email address.
  const held = new Set((await service.standing()).catalog.awards.map(({ id }) => id));
  for (const id of subject.award) if (!held.has(id)) sweptBy(service).add(id);
  return erasure;
}

/** A deleted application leaves no stub, so whose each one is has to be known beforehand. */
function followRemote(service: Service): void {
  const { database, queue } = service;
  database.migrate('applicants', ['CREATE TABLE applicants (id TEXT PRIMARY KEY, key TEXT NOT NULL)']);
  function note(applicants: Map<string, string>): void {
    const rows = JSON.stringify(Object.fromEntries(applicants));
    database.run('INSERT OR IGNORE INTO applicants SELECT key, value FROM json_each(?)', rows);
  }
  note(applicantsIn(queue.workspace));

  queue.onChange(async ({ before, after, files }: Change) => {
    const wasErased = new Set(before.erased);
    const stubs = after.erased.filter((id) => !wasErased.has(id));
    if (stubs.length === 0 && !files.some((file) => /\/submissions\//i.test(file))) return;
    const rows = database.all<{ id: string; key: string }>('SELECT id, key FROM applicants');
    const [known, applicants] = [
      new Map(rows.map(({ id, key }) => [id, key])),
      applicantsIn(queue.workspace),
    ];
    const held = new Set(after.awards.map(({ id }) => id));
    const deleted = [...known.keys()].filter((id) => !applicants.has(id) && !held.has(id));
    note(applicants);
    const ids = [...stubs, ...deleted].filter((id) => !sweptBy(service).has(id));
    const [was, is] = [
      { catalog: before, applicants: known },
      { awards: after.awards, applicants },
    ];
    if (ids.length > 0) await eraseOwnRecords(service, subjectOf(queue.workspace, was, is, ids));
    // Last, so that after a crash the same change is understood again.
    database.run(
      'DELETE FROM applicants WHERE id IN (SELECT value FROM json_each(?))',
      JSON.stringify(deleted),
    );
  });
}

/** `badgewright erase` reaches the files by itself, but not this process's memory. Nothing else writes there. */
function followCommand(service: Service): void {
  const { database } = service;
  let seen = database.othersWrites();
  every(service, LOOK_MS, 'the look for erasures', () => {
    const writes = database.othersWrites();
    if (writes !== seen) emptyStashes();
    seen = writes;
  });
}

export function followErasures(service: Service): void {
  followRemote(service);
  followCommand(service);
}
