import { hostedAddress } from '../../formats/baking/badge-text.ts';
import { BakingError, unbake } from '../../formats/baking/index.ts';
import { toInput, type Input } from './input.ts';
import type { Session } from '../session.ts';
import { isPng } from './sniff.ts';
import { recordNoBadge } from './unrecognised.ts';

/** Anyone can copy or host a picture, so what comes out of it counts as handed in. */
export async function read(image: Input, session: Session): Promise<Input | undefined> {
  try {
    const baked = unbake(image.bytes);
    if (baked) {
      session.pass('input', 'image.baked');
      // An SVG also gives the address apart from the JSON, which in 0.5 does not have it.
      return toInput(baked.url && !hostedAddress(baked.text) ? baked.url : baked.text);
    }
    if (isPng(image) && session.options.media)
      return await (await import('./qr/index.ts')).read(image, session);
    recordNoBadge(image, session, 'image.not-baked');
  } catch (error) {
    if (!(error instanceof BakingError) || error.code === 'unwritable-text') throw error;
    // Compressed data is a baker's slip that we do not read. Nothing shows that it is damaged.
    if (error.code === 'compressed') session.undetermined('input', 'image.compressed');
    else recordNoBadge(image, session, `image.${error.code}`);
  }
  return undefined;
}
