/** Raises and lifts flags. Each is lifted in its own file, so one raised on another branch still holds after a merge. */
import type { FlagKeys } from '../../content/reviews/index.ts';
import { instantOf, saveYaml } from '../stored-text.ts';
import { masked } from './masking.ts';
import { saveEvent } from './open.ts';
import { changeSubmission, type Settlement } from './settle.ts';

export function flagSubmission(
  root: string,
  id: string,
  typedReason = '',
  now = new Date(),
): Promise<Settlement> {
  return changeSubmission(root, id, now, ({ folder, flags }) => {
    const flag: FlagKeys = { at: instantOf(now), reason: masked(typedReason) || undefined };
    if (flags.some(({ lifted, reason }) => !lifted && reason === (flag.reason ?? reason))) return false;
    saveEvent(root, `${folder}/flags`, flag);
    return true;
  });
}

export function liftFlags(root: string, id: string, now = new Date()): Promise<Settlement> {
  return changeSubmission(root, id, now, ({ flags }) => {
    const raised = flags.filter(({ lifted }) => !lifted);
    for (const { place, ...flag } of raised) saveYaml(root, place.file, { ...flag, lifted: true });
    return raised.length > 0;
  });
}
