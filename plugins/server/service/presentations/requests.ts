/**
 * The requests that are under way, and who may see their results. All is in memory: no result reaches the disk, and
 * after a restart every earlier answer fails.
 */
import { hash, randomBytes } from 'node:crypto';
import { Refusal } from '../refusal.ts';
import { perService, type Service } from '../service.ts';
import { every } from '../timers.ts';
import { randomToken } from '../tokens.ts';
import { annexB } from './annex-b/index.ts';
import { askForBadge } from './badge.ts';
import { refused, type Exchange, type Judgement, type MdocAsk, type Question } from './kind.ts';

export const requestLimits = {
  /** Whoever shows a QR code may have taken it from someone else's screen, so it is soon over. */
  acrossMinutes: 3,
  sameDeviceMinutes: 10,
  resultMinutes: 5,
  /** For strangers, and as many again for the others, so that strangers cannot crowd them out. */
  open: 5000,
};

const SWEEP_MS = 10_000;

export type Ask = { badge: string } | { mdoc: MdocAsk };

export interface Start {
  ask: Ask;
  /** Each is a secret of someone who may see the result, or a word for a role that the guard has checked. */
  readers: string[];
  /** As `readers`, for those who may only see how far it has come. */
  watchers?: string[];
  isStranger: boolean;
  /** On one device: where the wallet sends its user, with the response code. */
  returnTo?: (id: string, responseCode: string) => string;
  authorizationEndpoint?: string;
  /** The asker's own, which comes back with the result. The wallet signs our nonce instead. */
  challenge?: string;
}

/** What its asker sees. `answered` stands in for a result that this reader does not get. */
export type View = { id: string; expires: string; challenge?: string } & (
  Judgement | { status: 'pending' | 'answered' | 'expired' }
);

export interface Seen {
  view: View;
  ask: Ask;
  isSameDevice: boolean;
  /** While a wallet may still answer. */
  authorizationRequest?: string;
}

interface Entry extends Omit<Start, 'authorizationEndpoint'> {
  id: string;
  /** The wallet's name for it, which opens no result. */
  handle: string;
  expires: number;
  forgotten: number;
  /** Gone once a wallet has answered. */
  question?: Question;
  judgement?: Judgement;
  responseCode?: string;
}

export interface Requests {
  start: (start: Start) => Promise<{ id: string; authorizationRequest: string; expires: string }>;
  /** Undefined alike for an unknown request and for someone else's. */
  read: (id: string, reader: string, responseCode?: string) => Seen | undefined;
  requestObject: (handle: string) => string | undefined;
  /** Undefined for all but the first answer in time. */
  answer: (
    handle: string,
    fields: Record<string, string>,
  ) => Promise<{ judgement: Judgement; redirectUri?: string } | undefined>;
}

/** 128 bits, to keep a QR code coarse. */
const shortToken = (): string => randomBytes(16).toString('base64url');
/** Secrets are compared as hashes, so the time that it takes tells nothing. */
const hashOf = (secret: string): string => hash('sha256', secret, 'base64url');

async function pose(service: Service, ask: Ask, exchange: Exchange): Promise<Question> {
  if ('badge' in ask) return askForBadge(service, ask.badge, exchange);
  return annexB(service, ask.mdoc, exchange);
}

export function openRequests(service: Service, limits = requestLimits): Requests {
  const [byId, byHandle] = [new Map<string, Entry>(), new Map<string, Entry>()];
  const now = (): number => service.home.now().getTime();
  const keptMs = limits.resultMinutes * 60_000;

  function sweep(): void {
    const time = now();
    for (const { id, handle, forgotten } of byId.values()) {
      if (forgotten > time) continue;
      byId.delete(id);
      byHandle.delete(handle);
    }
  }
  every(service, SWEEP_MS, 'the sweep of presentation requests', sweep);

  function openQuestion(entry?: Entry): Question | undefined {
    return entry && entry.expires > now() ? entry.question : undefined;
  }

  function outcomeOf(
    entry: Entry,
    mayRead: boolean,
  ): Judgement | { status: 'pending' | 'answered' | 'expired' } {
    if (entry.judgement) return mayRead ? entry.judgement : { status: 'answered' };
    // An answer that came in time may still be with the verifier.
    return { status: entry.question && !openQuestion(entry) ? 'expired' : 'pending' };
  }

  return {
    async start({ authorizationEndpoint, readers, watchers = [], ...start }) {
      const [id, handle] = [shortToken(), shortToken()];
      const expires = now() + (start.returnTo ? limits.sameDeviceMinutes : limits.acrossMinutes) * 60_000;
      const responseUri = `${service.url}proof/wallet/${handle}`;
      const question = await pose(service, start.ask, {
        nonce: shortToken(),
        state: shortToken(),
        responseUri,
        requestUri: `${responseUri}/request`,
        authorizationEndpoint,
        expires: new Date(expires),
      });
      sweep();
      if (
        [...byId.values()].filter(({ isStranger }) => isStranger === start.isStranger).length >= limits.open
      )
        throw new Refusal(503, 'proof-busy', 60);
      const who = { readers: readers.map(hashOf), watchers: watchers.map(hashOf) };
      const entry = { ...start, ...who, id, handle, question, expires, forgotten: expires + keptMs };
      byId.set(id, entry);
      byHandle.set(handle, entry);
      return {
        id,
        authorizationRequest: question.authorizationRequest,
        expires: new Date(expires).toISOString(),
      };
    },

    read(id, reader, responseCode = '') {
      const entry = byId.get(id);
      if (!entry || entry.forgotten <= now()) return undefined;
      const isReader = entry.readers.includes(hashOf(reader));
      if (!isReader && !entry.watchers?.includes(hashOf(reader))) return undefined;
      // Someone who passed their link on to a victim has the secret, but the code went to the victim's device.
      const isBack = !entry.returnTo || entry.responseCode === hashOf(responseCode);
      const expires = new Date(entry.expires).toISOString();
      return {
        view: { id, expires, challenge: entry.challenge, ...outcomeOf(entry, isReader && isBack) },
        ask: entry.ask,
        isSameDevice: entry.returnTo !== undefined,
        authorizationRequest: openQuestion(entry)?.authorizationRequest,
      };
    },

    requestObject: (handle) => openQuestion(byHandle.get(handle))?.requestObject,

    async answer(handle, fields) {
      const entry = byHandle.get(handle);
      const question = openQuestion(entry);
      if (!entry || !question) return undefined;
      // Before anything is awaited, so that of two answers at once only one is judged.
      entry.question = undefined;
      try {
        entry.judgement = fields.error === undefined ? await question.judge(fields) : refused(fields.error);
      } catch (error) {
        // The fault is ours, such as a verifier that is too busy, so the wallet may try again.
        entry.question = question;
        throw error;
      }
      const responseCode = randomToken();
      entry.responseCode = hashOf(responseCode);
      entry.forgotten = now() + keptMs;
      return { judgement: entry.judgement, redirectUri: entry.returnTo?.(entry.id, responseCode) };
    },
  };
}

export const requestsOf = perService((service) => openRequests(service));
