import { checkRequirements } from './checks/trust.ts';
import { toInput, type Input } from './inputs/input.ts';
import type { UnwordedReport } from './report.ts';
import type { Session } from './session.ts';

export async function verifyIn(
  session: Session,
  input: string | Uint8Array | object,
): Promise<UnwordedReport> {
  try {
    await read(toInput(input), session);
    checkRequirements(session);
  } catch (error) {
    // A fault of ours, or code that failed to load, says nothing about the badge.
    session.undetermined('input', 'input.interrupted');
    session.options.onError?.(error);
  }
  return session.report();
}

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
    const row = session.readers.find(({ matches }) => matches(input));
    next = await (await row?.load())?.read(input, session);
  }
}
