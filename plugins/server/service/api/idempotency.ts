/**
 * Makes a POST with an `Idempotency-Key` happen once. Answers hold claim codes and names, so all that is kept is
 * encrypted under a key that takes both the API token and the caller's key, and the database has neither.
 */
import { createHmac, hkdfSync, randomUUID } from 'node:crypto';
import { CompactEncrypt, compactDecrypt } from 'jose';
import { parseMailbox } from '../../../content/values/index.ts';
import { isObject } from '../../../formats/json.ts';
import type { Service } from '../service.ts';
import { every } from '../timers.ts';
import { lines } from '../turns.ts';
import { ApiProblem, type Call } from './operation.ts';
import type { Input } from './request.ts';

export interface Answer {
  status: number;
  body?: unknown;
  isReplay?: true;
}

type Means = Pick<Call, 'requestId' | 'edit' | 'concerns'>;
/** It throws where the failure is ours, and nothing of that is remembered. */
type Work = (means: Means) => Promise<Answer>;

/** As long as the queue knows a job. */
const KEPT_MS = 24 * 3_600_000;
const SWEEP_MS = 600_000;
export const keySchema = { type: 'string', pattern: '^[ -~]{1,255}$' } as const;

const TABLES = [
  `CREATE TABLE api_requests (id TEXT PRIMARY KEY, fingerprint TEXT NOT NULL, expires INTEGER NOT NULL, answer TEXT)`,
  // An answer may be about several people, and goes when any of them is erased.
  `CREATE TABLE api_subjects (request TEXT NOT NULL REFERENCES api_requests ON DELETE CASCADE, earner TEXT, award TEXT);
   CREATE INDEX api_subjects_request ON api_subjects (request);
   CREATE TRIGGER api_subject_erased AFTER DELETE ON api_subjects
   BEGIN DELETE FROM api_requests WHERE id = OLD.request; END`,
];

const inOrder = (_: string, value: unknown): unknown =>
  isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

function secretsFor(token: string, key: string, route: string, { body, ...rest }: Input) {
  const derive = (purpose: string): Buffer =>
    Buffer.from(hkdfSync('sha256', token, key, `badgewright/idempotency/1 ${purpose}`, 32));
  const cipherKey = derive('cipher');
  return {
    id: derive('id').toString('hex'),
    // Keyed, since a body may hold a code that is short enough to guess from a plain hash.
    fingerprint: createHmac('sha256', derive('fingerprint'))
      .update(JSON.stringify([route, rest], inOrder))
      .update(body instanceof Uint8Array ? body : JSON.stringify(body, inOrder))
      .digest('hex'),
    seal: (value: unknown): Promise<string> =>
      new CompactEncrypt(Buffer.from(JSON.stringify({ value })))
        .setProtectedHeader({ alg: 'dir', enc: 'A256GCM' })
        .encrypt(cipherKey),
    async open<T>(sealed: string): Promise<T> {
      const { plaintext } = await compactDecrypt(sealed, cipherKey);
      return (JSON.parse(Buffer.from(plaintext).toString()) as { value: T }).value;
    },
  };
}

const badKey = (status: 400 | 422, code: string, detail: string): ApiProblem =>
  new ApiProblem(status, {
    code,
    parameter: 'Idempotency-Key',
    detail,
    remedy: 'Give each request a key of its own, such as a random UUID.',
  });

export type Once = (key: string | undefined, route: string, input: Input, work: Work) => Promise<Answer>;

export function idempotency(service: Service): Once {
  const { database, home, log, queue, standing } = service;
  database.migrate('api', TABLES);
  const token = home.env.BADGEWRIGHT_API_TOKEN?.trim() ?? '';
  const now = (): number => home.now().getTime();
  const inLine = lines();

  /** For a write whose failure must not take the answer's place: the queue still knows the job. */
  function tryTo(write: () => unknown): void {
    try {
      database.transaction(write);
    } catch (error) {
      log.fault('the keeping of an answer', error);
    }
  }
  const sweep = (): number => database.run('DELETE FROM api_requests WHERE expires <= ?', now());
  every(service, SWEEP_MS, 'the sweep of kept answers', sweep);

  async function runOnce(secrets: ReturnType<typeof secretsFor>, work: Work): Promise<Answer> {
    const { id, fingerprint } = secrets;
    const { earnerOf } = await standing();
    const known = database.get<{ fingerprint: string; answer: string | null }>(
      'SELECT fingerprint, answer FROM api_requests WHERE id = ? AND expires > ?',
      ...[id, now()],
    );
    if (known && known.fingerprint !== fingerprint)
      throw badKey(422, 'reused-idempotency-key', 'This key was used for another route or body.');
    if (known?.answer) return { ...(await secrets.open<Answer>(known.answer)), isReplay: true };
    if (!known)
      database.transaction(() => {
        database.run('DELETE FROM api_requests WHERE id = ?', id);
        database.run('INSERT INTO api_requests VALUES (?, ?, ?, NULL)', id, fingerprint, now() + KEPT_MS);
      });

    // After a kill there is no answer yet, and the work runs again. The queue then gives the first job's result.
    const requestId = `api-${fingerprint.slice(0, 32)}`;
    const subjects: { earner?: string; award?: string }[] = [];
    try {
      const answer = await work({
        requestId,
        concerns: ({ email, award }) =>
          void subjects.push({ earner: email && earnerOf(parseMailbox(email)?.email ?? email), award }),
        async edit(change) {
          const options = { id: requestId, earner: subjects[0]?.earner };
          return secrets.open(await queue.edit(async (own) => secrets.seal(await change(own)), options));
        },
      });
      const sealed = await secrets.seal(answer);
      tryTo(() => {
        database.run('UPDATE api_requests SET answer = ? WHERE id = ?', sealed, id);
        for (const { earner, award } of subjects)
          database.run('INSERT INTO api_subjects VALUES (?, ?, ?)', id, earner, award);
      });
      return answer;
    } catch (error) {
      // One from before a kill stays, since its change may have been pushed.
      if (!known) tryTo(() => database.run('DELETE FROM api_requests WHERE id = ?', id));
      throw error;
    }
  }

  return async (key, route, input, work) => {
    if (key === undefined)
      return work({
        requestId: randomUUID(),
        edit: (change) => queue.edit(change),
        concerns: () => undefined,
      });
    if (!new RegExp(keySchema.pattern).test(key))
      throw badKey(400, 'bad-idempotency-key', 'A key has 1 to 255 printable ASCII characters.');
    const secrets = secretsFor(token, key, route, input);
    // A repeat that comes while the first is at work waits for it.
    return inLine(secrets.id, () => runOnce(secrets, work));
  };
}
