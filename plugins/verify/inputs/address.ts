import { toInput, type Input } from '../input.ts';
import type { Session } from '../session.ts';
import { addressIn } from '../sniff.ts';
import { recordGone } from '../steps/revocation.ts';

export async function read(input: Input, session: Session): Promise<Input | undefined> {
  const address = addressIn(input) ?? input.text;
  const fetched = await session.fetcher.get(address);
  if (fetched.ok)
    return { ...toInput(fetched.bytes), url: fetched.url, fragment: /#(.+)/.exec(address)?.[1] };

  if (fetched.failure === 'gone') recordGone(fetched.bytes, session);
  else session.record('input', 'undetermined', fetched.problem);
  return undefined;
}
