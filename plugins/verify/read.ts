import type { Input } from './inputs/input.ts';
import { explainUnrecognised } from './inputs/unrecognised.ts';
import type { Session } from './session.ts';

/** Hands the input to the session's reader for it, then whatever that reader finds inside, and so on. */
export async function read(first: Input, session: Session): Promise<void> {
  const { maxBytes, maxDepth } = session.limits;
  if (first.bytes.length > maxBytes) {
    session.undetermined('input', 'input.too-large', { megabytes: maxBytes / 1e6 });
    return;
  }
  let next: Input | undefined = first;
  for (let depth = 0; next; depth++) {
    if (depth > maxDepth) {
      session.undetermined('input', 'input.too-deep');
      return;
    }
    const input: Input = next;
    const row = session.readers.inputs.find(({ matches }) => matches(input));
    if (!row) {
      explainUnrecognised(input, session);
      return;
    }
    next = await (await row.load()).read(input, session);
  }
}
