/** Finds the code that a stranger typed, at a bounded cost. */
import { scrypt } from 'node:crypto';
import type { ClaimCode } from '../../../content/model/index.ts';
import {
  codeMatcher,
  hashChosenCode,
  hashRandomCode,
  saltOf,
  type Scrypt,
} from '../../../formats/claim-code.ts';
import { memoize } from '../../../formats/memoize.ts';
import { rateLimit } from '../limits.ts';
import { unavailable } from '../refusal.ts';
import type { Service } from '../service.ts';
import { within } from '../timers.ts';
import { takingTurns } from '../turns.ts';

const MINUTES = 15;
/** Five mistakes for each of a room of 200. */
const GUESSES = { byClient: 1000, overall: 5000 };
/** Well within the time that the form waits. */
const REFRESH_MS = 5000;

/** Node's runs beside the event loop, which the browser's would hold up. */
const nodeScrypt: Scrypt = (input, salt, { dkLen, ...cost }) =>
  new Promise((resolve, reject) => {
    scrypt(input, salt, dkLen, { ...cost, maxmem: 2 ** 26 }, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });

/** For what the service does not know, which a colleague may just have pushed. Not being able to look is no "unknown". */
export async function catchUp({ queue }: Service): Promise<void> {
  const isInTime = await within(
    REFRESH_MS,
    queue.refresh().then(() => true),
  );
  if (!isInTime || queue.trouble()) throw unavailable();
}

/** No limit holds up a random code, and only a client's own guesses hold up a chosen one that was found before. */
export function codeFinder(
  service: Service,
): (typed: string, client: string) => Promise<ClaimCode | undefined> {
  const [byClient, overall] = [rateLimit(GUESSES.byClient, MINUTES), rateLimit(GUESSES.overall, MINUTES)];
  const inTurn = takingTurns();
  /** The stored hash of each chosen code that was found, or is being looked for. A room shares one search. */
  const searches = new Map<string, Promise<string | undefined>>();
  const codes = async (): Promise<ClaimCode[]> => (await service.standing()).catalog.codes;

  async function search(typed: string, client: string): Promise<string | undefined> {
    await overall.take();
    const slowly = memoize((salt: string) => inTurn(client, () => hashChosenCode(typed, salt, nodeScrypt)));
    const look = async () => codeMatcher(await codes(), (_, salt) => slowly(salt))(typed);
    const found = (await look()) ?? (await catchUp(service).then(look));
    if (found) await overall.giveBack();
    return found?.hash;
  }

  return async (typed, client) => {
    const [known, quick] = [await codes(), hashRandomCode(typed)];
    const random = known.find(({ hash }) => hash === quick);
    if (random) return random;

    await byClient.take(client);
    const key = [quick, ...new Set(known.map(({ hash }) => saltOf(hash)))].join();
    const searching = searches.get(key) ?? search(typed, client);
    searches.set(key, searching);
    let found: ClaimCode | undefined;
    try {
      const stored = await searching;
      found = (await codes()).find(({ hash }) => hash === stored);
    } finally {
      if (found) await byClient.giveBack(client);
      else searches.delete(key);
    }
    return found;
  };
}
