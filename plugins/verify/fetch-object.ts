import { isObject, type JsonObject } from '../formats/json.ts';
import type { Fetched } from './fetcher.ts';
import { unavailable, type Unavailable } from './finding.ts';
import { toInput } from './inputs/input.ts';
import type { Session } from './session.ts';

export interface Missing extends Unavailable {
  answer?: Fetched & { ok: false };
}

export async function fetchObject(
  address: string,
  { fetcher }: Session,
): Promise<{ json: JsonObject; url: string } | Missing> {
  const answer = await fetcher.get(address);
  if (!answer.ok) return { problem: answer.problem, answer };
  const { json } = toInput(answer.bytes);
  return isObject(json) ? { json, url: answer.url } : unavailable('fetch.not-json', { url: address });
}
