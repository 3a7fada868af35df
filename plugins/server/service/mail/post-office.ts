/** The studio's "Tell earners" in the service: messages go by its mail, and the record by its queue. */
import { listUntold, messageKey, type Untold } from '../../../issuing/notify/index.ts';
import { notify } from '../../../library/notify.ts';
import type { PostOffice, Receipt } from '../../pages/tell/post-office.ts';
import type { Service } from '../service.ts';
import { knownAddresses } from './answers.ts';
import { tell, tellingsOf, type Addressee, type Progress } from './tell.ts';

/** Whatever is neither sent nor given up stays in the service's hands. */
const statuses: Partial<Record<Progress['status'], Receipt['status']>> = {
  sent: 'sent',
  refused: 'refused',
  doubtful: 'doubtful',
  withheld: 'changed',
  'already-sent': 'already-sent',
};

const keyOf = ({ id, kind }: Untold) => ({ id, isReminder: kind === 'reminder' });

export function postOfficeOf(service: Service): PostOffice {
  const { queue, outbox, database } = service;
  const { notes, progress, waiting } = tellingsOf(service);

  /** Resolves once each has had its first look. */
  function send(chosen: Untold[], onProgress: (done: number, total: number) => void): Promise<Receipt[]> {
    const receipts = new Map<string, Receipt>();
    for (const { id, kind, email } of chosen)
      receipts.set(id, { id, kind, email, status: email === undefined ? 'no-address' : 'queued' });
    const open = new Map(
      chosen.flatMap((each) => (each.email === undefined ? [] : [[each.id, each] as const])),
    );
    database.transaction(() => {
      for (const message of open.values())
        tell(service, { ...keyOf(message), email: message.email ?? '', again: message.state === 'doubtful' });
    });
    return new Promise((resolve) => {
      function hear({ id, isReminder = false }: Addressee, { status, reason }: Progress): void {
        const message = open.get(id);
        if (!message || keyOf(message).isReminder !== isReminder) return;
        const email = status === 'withheld' ? undefined : message.email;
        receipts.set(id, { id, kind: message.kind, email, reason, status: statuses[status] ?? 'queued' });
        open.delete(id);
        onProgress(chosen.length - open.size, chosen.length);
        quiet.refresh();
        if (open.size === 0) end();
      }
      function end(): void {
        clearTimeout(quiet);
        progress.off('look', hear);
        resolve([...receipts.values()]);
      }
      // One that is erased meanwhile never gets a look, and links may go first for minutes.
      const quiet = setTimeout(end, open.size > 0 ? 15_000 : 0).unref();
      progress.on('look', hear);
    });
  }

  return {
    account: () => ({
      isUsable: outbox.server !== undefined,
      isFixed: true,
      isDown: outbox.server?.isDown(),
    }),
    async list(_, filter) {
      const addressOf = knownAddresses(service, (await service.standing()).catalog);
      const untold = (await listUntold(queue.workspace, filter)).map((each): Untold => {
        const email = each.email ?? addressOf(each);
        return { ...each, email, state: email && each.state === 'no-address' ? 'due' : each.state };
      });
      const isWaiting = waiting();
      // The record learns of a message a little after it has gone.
      const left = untold.filter((each) => notes.stateOf(messageKey(each)) !== 'sent');
      const isQueued = (each: Untold): boolean => outbox.server !== undefined && isWaiting(keyOf(each));
      return { untold: left.filter((each) => !isQueued(each)), queued: left.filter(isQueued).length };
    },
    // Marking only edits files, so it may run twice.
    deliver: (c, chosen, options) =>
      options.send ? send(chosen, options.onProgress) : c.var.edit((workspace) => notify(workspace, options)),
    needsPublishing: () => Promise.resolve(false),
  };
}
