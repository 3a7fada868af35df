/** One turn of the worker: fetch, do all that waits, commit and push. After a lost race, it does all of it again. */
import { hash, randomUUID } from 'node:crypto';
import { commitTree, Stopped } from '../../../issuing/publishing/index.ts';
import { makeBatch, type Batch } from './batch.ts';
import type { Clone } from './clone.ts';
import type { Follower } from './follower.ts';
import type { Mirror } from './mirror.ts';
import type { Records } from './records.ts';
import type { Suspects } from './suspects.ts';
import type { Task, Work } from './work.ts';

export interface Parts {
  clone: Clone;
  mirror: Mirror;
  follower: Follower;
  records: Records;
  suspects: Suspects;
  work: Work;
}

/** A push that did not say that it had arrived. */
interface Doubt {
  batch: string;
  base: string;
  tasks: Task[];
  error: unknown;
  answer: () => void;
}

const MOST_TRIES = 6;

/** Callers choose some ids, so those are hashed: history cannot be erased. */
const trailerOf = ({ kind, id, answer }: Task): string =>
  `Badgewright-Job: ${kind} ${!answer && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(id) ? id : hash('sha256', id).slice(0, 32)}`;

function messageFor(tasks: Task[], batch: string): string {
  const subject = `Save ${tasks.length === 1 ? 'a change' : `${tasks.length} changes`} from the service`;
  return [subject, '', `Badgewright-Batch: ${batch}`, ...tasks.map(trailerOf)].join('\n');
}

function answerEdits(tasks: Task[], { outcomes }: Batch): void {
  for (const task of tasks)
    task.answer?.(outcomes.get(task) ?? { error: new Error('An edit has no outcome.') });
}

/** Confirms the pushes that have arrived unheard, and forgets those that no longer can. */
async function settle({ clone, records, work }: Parts, tip: string, doubt?: Doubt): Promise<boolean> {
  let hasArrived = false;
  for (const { batch, base } of records.attempts()) {
    if (base === tip) continue;
    if (await clone.mentions(tip, batch)) {
      const isOurs = batch === doubt?.batch;
      hasArrived ||= isOurs;
      await work.confirm(records.effectsOf(batch), batch).finally(isOurs ? doubt.answer : undefined);
    } else records.dropAttempt(batch);
  }
  return hasArrived;
}

/** After a push that failed though nobody else had pushed. Unless the remote said no, it may still arrive. */
async function giveUp({ records, suspects, work }: Parts, { batch, tasks, error }: Doubt): Promise<void> {
  if (!(error instanceof Stopped) || error.obstacle.kind !== 'refused') throw error;
  records.dropAttempt(batch);
  const culprit = suspects.noteRefusal(tasks);
  if (!culprit) throw error;
  await work.refuse(culprit);
}

async function deliver(
  { clone, mirror, records, suspects, work }: Parts,
  tasks: Task[],
): Promise<Doubt | undefined> {
  const base = mirror.state;
  for (const task of tasks) task.wasTried = true;
  const made = await makeBatch(clone, base, tasks);
  const effects = work.effectsOf(tasks, made);
  // Refusals wait for the push too, since one may rest on another change of the batch.
  const answer = (): void => answerEdits(tasks, made);
  if (!made.change) {
    await work.confirm(effects);
    answer();
    return undefined;
  }

  const batch = randomUUID();
  const done = tasks.filter((task) => 'value' in (made.outcomes.get(task) ?? {}));
  const commit = await commitTree(clone.repository, made.change.tree, [base.commit], messageFor(done, batch));
  await clone.checkOut(commit);
  const show = await mirror.stage(commit, made.change.catalog);
  records.noteAttempt({ batch, base: base.commit }, effects);
  try {
    await clone.push(commit);
  } catch (error) {
    return { batch, base: base.commit, tasks, error, answer };
  }
  suspects.notePush();
  try {
    show();
    records.mark('shown', commit);
    // Without those rows that an erasure has taken meanwhile.
    await work.confirm(records.effectsOf(batch), batch);
  } finally {
    // It is pushed. What is not recorded now, the next round records.
    answer();
  }
  return undefined;
}

/** `onFetched` is called whenever readers see all that they can of the remote. True if work was left for later. */
export async function runRound(parts: Parts, onFetched: (isCurrent: boolean) => void): Promise<boolean> {
  const { clone, mirror, follower, records, suspects, work } = parts;
  let doubt: Doubt | undefined;
  for (let tries = 0; ; tries++) {
    const tip = await clone.fetch(mirror.commit);
    const broken = await follower.follow(tip);
    onFetched(!broken);
    if (await settle(parts, tip, doubt)) doubt = undefined;
    records.mark('shown', mirror.state.commit);
    records.sweep();
    if (broken) throw broken;
    if (doubt?.base === tip) await giveUp(parts, doubt);
    else if (doubt && tries >= MOST_TRIES) throw new Stopped({ kind: 'overtaken', said: '' });
    const waiting = work.waiting();
    const tasks = suspects.choose(waiting);
    doubt = tasks.length > 0 ? await deliver(parts, tasks) : undefined;
    if (!doubt) return tasks.length < waiting.length;
  }
}
