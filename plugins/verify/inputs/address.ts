import { recordBehind } from '../../formats/share-pages.ts';
import { recordGone } from '../checks/revocation.ts';
import type { Session } from '../session.ts';
import { toInput, type Input } from './input.ts';
import { addressIn } from './sniff.ts';

export async function read(input: Input, session: Session): Promise<Input | undefined> {
  const given = addressIn(input) ?? input.text;
  // The page itself is not asked for: it has nothing to add, and its host may keep browsers out.
  const record = recordBehind(given);
  if (record) session.pass('input', 'page.platform', { url: record });
  const address = record ?? given;
  const fetched = await session.fetcher.get(address);
  if (fetched.ok)
    return { ...toInput(fetched.bytes), url: fetched.url, fragment: /#(.+)/.exec(address)?.[1] };

  if (fetched.failure === 'gone') recordGone(fetched.bytes, session);
  else {
    session.record('input', 'undetermined', fetched.problem);
    if (record) session.warn('page.ask-for-picture');
  }
  return undefined;
}
