/** Raises and lifts flags. Each is lifted in its own file, so one raised on another branch still holds after a merge. */
import type { FlagKeys } from '../../content/reviews/index.ts';
import type { Workspace } from '../../storage/index.ts';
import { masked } from '../shown-address.ts';
import { instantOf, saveYaml } from '../stored-text.ts';
import { saveEvent } from './open.ts';
import { changeSubmission, type Settlement } from './settle.ts';

/**
 * Flags an application, so that it earns nothing. The reason is never published.
 *
 * @example
 * for (const { id } of await listSubmissions(workspace, { state: 'pending' }))
 *   await flagSubmission(workspace, id, 'The work is copied');
 */
export function flagSubmission(workspace: Workspace, id: string, typedReason = ''): Promise<Settlement> {
  return changeSubmission(workspace, id, ({ folder, flags }) => {
    const flag: FlagKeys = { at: instantOf(workspace.now()), reason: masked(typedReason) || undefined };
    if (flags.some(({ lifted, reason }) => !lifted && reason === (flag.reason ?? reason))) return false;
    saveEvent(workspace.root, `${folder}/flags`, flag);
    return true;
  });
}

/**
 * Lifts an application's flags, so that its latest review decides again.
 *
 * @example
 * for (const { id } of await listSubmissions(workspace, { state: 'flagged' }))
 *   await liftFlags(workspace, id);
 */
export function liftFlags(workspace: Workspace, id: string): Promise<Settlement> {
  return changeSubmission(workspace, id, ({ flags }) => {
    const raised = flags.filter(({ lifted }) => !lifted);
    for (const { place, ...flag } of raised) saveYaml(workspace.root, place.file, { ...flag, lifted: true });
    return raised.length > 0;
  });
}
