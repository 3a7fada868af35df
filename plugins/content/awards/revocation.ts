import type { Revocation } from '../model/catalog.ts';
import { parseBoolean } from '../schemas/tidy.ts';

/** `revoked:` and `suspended:` are true, false or a reason. */
export function readRevocation(text?: string): Revocation | undefined {
  if (text === undefined) return undefined;
  const flag = parseBoolean(text);
  if (flag === undefined) return { reason: text };
  return flag ? {} : undefined;
}
