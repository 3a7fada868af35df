import { BakingError, unbake } from '../../formats/baking/index.ts';
import { toInput, type Input } from '../input.ts';
import type { Session } from '../session.ts';
import { recordNoBadge } from '../unrecognised.ts';

/** Anyone can copy or host a picture, so what comes out of it counts as handed in. */
export function read(image: Input, session: Session): Input | undefined {
  try {
    const baked = unbake(image.bytes);
    if (baked) {
      session.pass('input', 'image.baked');
      return toInput(baked.text);
    }
    recordNoBadge(image, session, 'image.not-baked');
  } catch (error) {
    if (!(error instanceof BakingError)) throw error;
    recordNoBadge(image, session, 'image.damaged');
  }
  return undefined;
}
