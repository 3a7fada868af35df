/** Has the site's usual message about an award, or an application's "not yet", sent once. */
import { EventEmitter } from 'node:events';
import type { Catalog } from '../../../content/model/index.ts';
import { parseMailbox } from '../../../content/values/index.ts';
import { memoize, once } from '../../../formats/memoize.ts';
import { compose, draftName, messageKey, prospectsIn } from '../../../issuing/notify/index.ts';
import type { Notice, Prospect, Recipient } from '../../../issuing/notify/index.ts';
import { loadStationery } from '../../../library/notify.ts';
import { openDeliveries, type Attempt, type Delivery } from '../deliveries.ts';
import { isDeployed } from '../deployed.ts';
import { perService, type Service } from '../service.ts';
import type { Standing } from '../standing.ts';
import type { Sending } from './courier.ts';
import { openNotes } from './notes.ts';
import { attemptAfter, saveLetter } from './outbox.ts';

export interface Addressee extends Recipient {
  /** Although an earlier message may have arrived. */
  again?: boolean;
  /** The message that is in the outbox. */
  written?: string;
}

/** What came of one look at a message. `waiting` is for the site, or for an answer to the application. */
export interface Progress {
  status: Sending['status'] | 'written' | 'already-sent' | 'waiting';
  reason?: string;
}

const DAY_MS = 86_400_000;
/** The longest that an email address is kept for a message. */
const KEPT_DAYS = 180;
/** A second review may still turn a "not yet" into an award. */
const DAYS_AFTER_NOT_YET = 30;
/** Any change in the remote ends this wait. */
const FOR_ANSWER_MS = 3_600_000;
const FETCH_EVERY_MS = 5000;

/** Often while a deployment may be under way, and seldom once it seems that none is. */
const forDeployment = (waited: number): number => Math.min(Math.max(waited / 20, 1000), 120_000);

function openTellings(service: Service) {
  const { home, queue, outbox, log, standing } = service;
  const notes = openNotes(service);
  const progress = new EventEmitter<{ look: [Addressee, Progress] }>();
  const now = (): number => home.now().getTime();
  const kitFor = memoize(
    (catalog: Catalog) => ({
      prospectOf: prospectsIn(queue.workspace, catalog),
      stationery: once(async () =>
        (await loadStationery({ ...queue.workspace, env: home.env }))(catalog.site),
      ),
    }),
    new WeakMap(),
  );
  let earnerOf: Standing['earnerOf'] | undefined;
  let [changedAt, fetchedAt] = [now(), -Infinity];

  const prospectOf = async (addressee: Addressee): Promise<Prospect> =>
    kitFor((await standing()).catalog).prospectOf(addressee);

  /** A colleague may have revoked the award, or told its earner. */
  async function catchUp(): Promise<void> {
    if (performance.now() - fetchedAt < FETCH_EVERY_MS) return;
    await queue.refresh();
    fetchedAt = performance.now();
  }

  function hindrance(notice: Notice, { again, written }: Addressee): Progress | undefined {
    if (written === messageKey(notice)) return { status: 'written' };
    const state = notes.stateOf(messageKey(notice));
    if (state === 'sent') return { status: 'already-sent' };
    return state === 'doubtful' && !again ? { status: 'doubtful' } : undefined;
  }

  async function send(notice: Notice, delivery: Delivery<Addressee>): Promise<Progress> {
    const { data, isWanted } = delivery;
    const key = messageKey(notice);
    const mail = await compose(notice, await kitFor((await standing()).catalog).stationery());
    async function isStillDue(): Promise<boolean> {
      const latest = await prospectOf(data);
      return (
        typeof latest === 'object' && messageKey(latest) === key && isWanted() && !hindrance(latest, data)
      );
    }
    if (!outbox.server) {
      if (!(await isStillDue())) return { status: 'withheld' };
      // Under the name of notify's draft, by which an erasure finds it.
      saveLetter(home.root, draftName(notice.id, notice.kind), mail);
      delivery.keep({ ...data, written: key });
      return { status: 'written' };
    }
    let end: ReturnType<typeof notes.begin> | undefined;
    const sending = await outbox.server.send(mail, async () => {
      if (await isStillDue()) end = notes.begin(notice.id, key);
      return end !== undefined;
    });
    end?.(sending.status);
    if (sending.status === 'refused' || sending.status === 'doubtful')
      log.note(`The message about ${notice.id} is ${sending.status}: ${sending.reason ?? ''}`);
    return sending;
  }

  async function look(delivery: Delivery<Addressee>, isCaughtUp = false): Promise<[Progress, Attempt]> {
    const { data } = delivery;
    if (notes.wasCutShort(data.id)) return [{ status: 'doubtful' }, 'done'];
    const notice = await prospectOf(data);
    if (notice === 'never') return [{ status: 'withheld' }, 'done'];
    if (notice === 'later') return [{ status: 'waiting' }, FOR_ANSWER_MS];
    const isOpen =
      notice.kind === 'review' && now() - Date.parse(notice.review.at) < DAYS_AFTER_NOT_YET * DAY_MS;
    const ended = isOpen ? FOR_ANSWER_MS : 'done';
    const hindered = hindrance(notice, data);
    if (hindered) return [hindered, ended];
    if (outbox.server?.isDown()) return [{ status: 'down' }, attemptAfter({ status: 'down' })];
    if (!isCaughtUp) {
      if (notice.kind !== 'review' && !(await isDeployed(service, notice.id)))
        return [{ status: 'waiting' }, forDeployment(now() - changedAt)];
      await outbox.server?.lull();
      await catchUp();
      return look(delivery, true);
    }
    const result = await send(notice, delivery);
    const { status } = result;
    if (status === 'down' || status === 'deferred') return [result, attemptAfter({ status })];
    // What has changed at the last moment gets another look.
    if (status === 'withheld') return [result, 0];
    return [result, status === 'sent' || status === 'written' ? ended : 'done'];
  }

  const deliveries = openDeliveries<Addressee>(service, {
    name: 'tellings',
    describe: ({ data }) => `the message about ${data.id}`,
    async attempt(delivery) {
      let seen: Progress = { status: 'deferred' };
      try {
        const [result, attempt] = await look(delivery);
        seen = result;
        return attempt;
      } finally {
        progress.emit('look', delivery.data, seen);
      }
    },
  });

  async function onChange(): Promise<void> {
    ({ earnerOf } = await standing());
    changedAt = now();
    deliveries.wake();
  }
  queue.onChange(onChange);
  onChange().catch((error: unknown) => log.fault('the reading of the site', error));

  const idOf = ({ id, isReminder }: Omit<Recipient, 'email'>): string => (isReminder ? `${id} reminder` : id);
  return {
    notes,
    progress,
    add(given: Addressee): void {
      const email = parseMailbox(given.email)?.email ?? given.email;
      const [about, expires] = [
        { award: given.id, earner: earnerOf?.(email) },
        new Date(now() + KEPT_DAYS * DAY_MS),
      ];
      const { id, isReminder, again } = given;
      deliveries.add({ id, email, isReminder, again }, { ...about, id: idOf(given), expires });
    },
    /** The function says whether a message is in the service's hands. */
    waiting: (): ((message: Omit<Recipient, 'email'>) => boolean) => {
      const ids = new Set(deliveries.ids());
      return (message) => ids.has(idOf(message));
    },
  };
}

export const tellingsOf = perService(openTellings);

/**
 * Call it once the award or application is pushed; it may stand in a transaction, as in `onConfirmed`. For a new
 * application, this one call is enough: the email address is kept for the answer, whoever gives it and whatever it is.
 * Without a mail server the message is a file in the outbox, which notified.log does not count as sent.
 */
export function tell(service: Service, addressee: Addressee): void {
  tellingsOf(service).add(addressee);
}
