/** The one connection to the mail server: whose turn it is, and whether mail is down. */
import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { Smtp, type Mail, type Setback, type SmtpSettings } from '../../../issuing/notify/index.ts';
import type { Ground } from '../ground.ts';
import { within } from '../timers.ts';
import { Pace } from './pace.ts';

/** `down` is no fault of this message; `withheld` means that `mayGo` said no. */
export interface Sending {
  status: 'sent' | 'refused' | 'deferred' | 'doubtful' | 'down' | 'withheld';
  reason?: string;
}

const LONGEST_PAUSE_MS = 60_000;
const STEP_MS = 100;
const PATIENCE_AT_STOP_MS = 5000;
/** Fewer may be the fault of one message. */
const MOST_FAILURES_IN_A_ROW = 3;

export class Courier {
  readonly rate: number;
  readonly #ground: Ground;
  readonly #smtp: Smtp;
  readonly #pace: Pace;
  #inHand: Promise<unknown> = Promise.resolve();
  #isDown = false;
  #isStopping = false;
  /** Both since the last message that went out. */
  #failures = 0;
  #probes = 0;

  constructor(ground: Ground, settings: SmtpSettings) {
    this.rate = settings.rate;
    this.#ground = ground;
    this.#smtp = new Smtp(settings);
    this.#pace = new Pace(settings.rate);
    ground.stopping.addEventListener('abort', () => this.#smtp.close());
    // A wrong password should show in the log now, and not when the first person asks for a link.
    void this.#probe().then((setback) => setback && this.#goDown(setback));
  }

  get isDown(): boolean {
    return this.#isDown || this.#hasStopped();
  }

  /** Resolves once mail that is not urgent may go, or mail is down. */
  async lull(isUrgentMailWaiting: () => boolean): Promise<void> {
    while (!this.isDown && (isUrgentMailWaiting() || this.#wait(false) > 0)) await sleep(STEP_MS);
  }

  /** `mayGo` is asked at the last moment, when the server is ready for the message. */
  send(mail: Mail, mayGo: () => boolean | Promise<boolean>): Promise<Sending> {
    return this.#inTurn(async (): Promise<Sending> => {
      while (!this.isDown && this.#wait(true) > 0) await sleep(STEP_MS);
      if (this.isDown) return { status: 'down' };
      const send = await this.#smtp.connect();
      if (typeof send !== 'function') return this.#goDown(send);
      if (this.#hasStopped()) return { status: 'down' };
      if (!(await mayGo())) return { status: 'withheld' };
      const setback = await send(mail);
      this.#pace.count(this.#ground.home.now().getTime());
      if (setback) return this.#judge(setback);
      this.#failures = this.#probes = 0;
      return { status: 'sent' };
    });
  }

  /** Lets the message in hand end, and be noted, so that a restart leaves none in doubt. */
  async stop(): Promise<void> {
    this.#isStopping = true;
    await within(PATIENCE_AT_STOP_MS, this.#inHand);
    await setImmediate();
  }

  #hasStopped(): boolean {
    return this.#isStopping || this.#ground.stopping.aborted;
  }

  #wait(isUrgent: boolean): number {
    return this.#pace.waitAt(this.#ground.home.now().getTime(), isUrgent);
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.#inHand.then(work);
    this.#inHand = turn.catch(() => undefined);
    return turn;
  }

  #probe(): Promise<Setback | undefined> {
    return this.#inTurn(async () => {
      const ready = this.#hasStopped() ? undefined : await this.#smtp.connect();
      return typeof ready === 'function' ? undefined : ready;
    }).catch((): Setback => ({ meaning: 'unusable', reason: 'The connection could not be set up.' }));
  }

  /** What the server says of one recipient never takes mail down, or a 503 would tell of that address. */
  #judge(setback: Setback): Sending {
    const { meaning, reason } = setback;
    if (meaning === 'refused' || meaning === 'deferred') return { status: meaning, reason };
    const isAccountsFault = meaning === 'limit' || meaning === 'unusable';
    if (isAccountsFault || ++this.#failures >= MOST_FAILURES_IN_A_ROW) this.#goDown(setback);
    // It counts against the message too, so that one which always fails cannot keep mail down.
    return { status: meaning === 'doubtful' ? meaning : 'deferred', reason };
  }

  #goDown({ reason }: Setback): Sending {
    if (!this.isDown) {
      this.#isDown = true;
      this.#ground.log.note(`Mail is down, so letters wait: ${reason.replace(/\s+/g, ' ')}`);
      void this.#recover();
    }
    return { status: 'down', reason };
  }

  async #recover(): Promise<void> {
    do {
      const pause = Math.min(1000 * 2 ** this.#probes++, LONGEST_PAUSE_MS);
      await sleep(pause, undefined, { signal: this.#ground.stopping }).catch(() => undefined);
    } while (await this.#probe());
    this.#isDown = false;
    if (!this.#hasStopped()) this.#ground.log.note('The mail server answers again.');
  }
}
