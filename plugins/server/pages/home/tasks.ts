/** What needs doing, and the steps that a new site has before it. */
import { isInForce, type Catalog } from '../../../content/model/index.ts';
import { recordFile, untoldTopics } from '../../../issuing/notify/index.ts';
import { unpublishedChanges } from '../../../issuing/publishing/index.ts';
import { ContentError, listAwards, listSubmissions, type Workspace } from '../../../library/issuing.ts';
import { served } from '../../web/index.ts';

const SOON = { count: 30, unit: 'day' } as const;

export interface Task {
  name: string;
  count: number;
  path: string;
}

export interface Step {
  name: string;
  isDone: boolean;
  path: string;
}

/** What cannot be read is reported with the site's other problems. */
const orNone = <T>(list: Promise<T[]>): Promise<T[]> =>
  list.catch((error: unknown) => {
    if (error instanceof ContentError) return [];
    throw error;
  });

/** There are `steps` until an award has been published. */
export async function tasksOf(
  workspace: Workspace,
  catalog: Catalog,
): Promise<{ tasks: Task[]; steps?: Step[] }> {
  const [changes, untold, applications, expiring, reminders] = await Promise.all([
    served() ? [] : unpublishedChanges(workspace),
    // Nothing else would report a damaged record of who was told, so this may stop the page.
    untoldTopics(workspace),
    orNone(listSubmissions(workspace)),
    listAwards(workspace, { expiring: SOON }),
    untoldTopics(workspace, { expiring: SOON }),
  ]);
  const { badges, awards } = catalog;
  const added = new Set(changes.flatMap(({ file, change }) => (change === 'added' ? file : [])));
  const record = recordFile(workspace);
  // Telling people shows it too, for a site that is deployed without git.
  const hasPublished =
    awards.some(({ place }) => !added.has(place.file)) || (awards.some(isInForce) && added.has(record));
  const onlyRecord = changes.every(({ file }) => file === record || file.endsWith('/.gitattributes'));
  const inState = (wanted: string) => applications.filter(({ state }) => state === wanted).length;
  const ofKind = (wanted: string) => untold.filter(({ kind }) => kind === wanted).length;

  const afterFirst = [
    {
      name: onlyRecord && changes.some(({ file }) => file === record) ? 'record' : 'publish',
      count: changes.length,
      path: 'publish',
    },
    { name: 'tell', count: ofKind('award'), path: 'tell' },
  ];
  const tasks = [
    ...(hasPublished ? afterFirst : []),
    { name: 'review', count: inState('pending'), path: 'applications' },
    // The service answers applicants by itself.
    { name: 'answer', count: served() ? 0 : ofKind('review'), path: 'tell' },
    reminders.length > 0
      ? { name: 'remind', count: expiring.length, path: `tell?expiring=${SOON.count}` }
      : { name: 'expiring', count: expiring.length, path: `awards?expiring=${SOON.count}` },
  ];
  const steps = [
    { name: 'setup', isDone: true, path: 'settings' },
    { name: 'badge', isDone: badges.length > 0, path: 'badges/new' },
    { name: 'award', isDone: awards.length > 0, path: 'awarding' },
    ...(served() ? [] : [{ name: 'publish', isDone: false, path: 'publish' }]),
  ];
  return { tasks: tasks.filter(({ count }) => count > 0), steps: hasPublished ? undefined : steps };
}
