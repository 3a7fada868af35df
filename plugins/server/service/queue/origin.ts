/** What the clone that the service was started in says about the branch, the remote and the way to reach it. */
import {
  askGit,
  connectionOf,
  findRepository,
  GitError,
  inside,
  pathOf,
  survey,
  type Repository,
} from '../../../issuing/publishing/index.ts';
import { refusal, settingsFile, type Workspace } from '../../../storage/index.ts';

export type Home = Repository & { head: string; branch: string };
export type Settings = [key: string, value: string][];

const unfit = (code: string, message: string, remedy: string): Error =>
  refusal({ code, file: '.', message, remedy });

const COMMIT = 'git add -A && git commit -m "Add the site"';

export async function findHome(workspace: Workspace): Promise<Home> {
  const found = await findRepository(workspace).catch((error: unknown) => {
    if (!(error instanceof GitError)) throw error;
    throw error.result.status === 'missing'
      ? unfit('no-git', 'The service needs git, which was not found.', 'Install git 2.31 or later.')
      : unfit('git-failed', error.message, 'Put that right, so that "git status" works here for this user.');
  });
  if (!found)
    throw unfit(
      'no-repository',
      'The service keeps awards in git, and this folder is in no repository.',
      `Start it in a clone of the site. To make one here: git init && ${COMMIT}`,
    );
  const { head, branch } = found;
  if (!head)
    throw unfit(
      'no-commit',
      'The service works on what is committed, and there is no commit.',
      `Run: ${COMMIT}`,
    );
  if (!branch)
    throw unfit(
      'no-branch',
      'The service follows the current branch, and this clone is on none.',
      'Go to the branch that is deployed, as with "git switch main".',
    );
  if (inside('.', pathOf(found, workspace.content)) === undefined)
    throw unfit(
      'outside-repository',
      `${workspace.content} lies outside the repository.`,
      'Move it into the repository, and commit it.',
    );
  const settings = settingsFile(workspace) ?? '';
  if ((await askGit(found, ['cat-file', '-e', `${head}:${pathOf(found, settings)}`])) === undefined)
    throw unfit(
      'uncommitted-site',
      `The service works on what is committed, and ${settings} is not.`,
      `Run: ${COMMIT}`,
    );
  return { ...found, head, branch };
}

const BORROWED = String.raw`^(core\.(sshcommand|askpass|gitproxy)$|(credential|http|url|ssh|user|gpg|protocol)\.|commit\.gpgsign$)`;
const OF_REMOTE = /^(url|pushurl|uploadpack|receivepack|proxy)$/;

/** The settings of home's that our clone needs too. In them, the remote is always `origin`. */
export async function settingsOf(workspace: Workspace, home: Home): Promise<Settings> {
  const [listed, { name, email }] = await Promise.all([
    askGit(home, [
      'config',
      '--local',
      '--includes',
      '-z',
      '--get-regexp',
      String.raw`${BORROWED}|^remote\.`,
    ]),
    connectionOf(workspace),
  ]);
  const ofRemote = `remote.${home.remote?.name ?? ''}.`;
  const borrowed = (listed?.split('\0').filter(Boolean) ?? []).flatMap((entry): Settings => {
    const [key = '', ...lines] = entry.split('\n');
    const value = lines.length > 0 ? lines.join('\n') : 'true';
    if (!key.startsWith('remote.')) return [[key, value]];
    const part = key.startsWith(ofRemote) ? key.slice(ofRemote.length) : '';
    return OF_REMOTE.test(part) ? [[`remote.origin.${part}`, value]] : [];
  });
  const trial: Settings = [
    ['remote.origin.url', home.root],
    ['remote.origin.receivepack', 'git -c receive.denyCurrentBranch=updateInstead receive-pack'],
  ];
  return [
    ...borrowed,
    ...(home.remote ? [] : trial),
    ['user.name', name ?? 'Badgewright'],
    ['user.email', email ?? 'service@badgewright.invalid'],
  ];
}

/** What someone who starts the service here would not expect. */
export async function notesOn(workspace: Workspace, home: Home, lacksBranch: boolean): Promise<string[]> {
  const { remote, head, pushed } = home;
  const notes = [];
  if (!remote)
    notes.push(
      'This clone has no "origin", so the service commits into it, which works while no file here has uncommitted changes.',
    );
  if ((await survey(workspace, home, head)).own.length > 0)
    notes.push(
      `The site has uncommitted changes. The service sees them once they are committed${remote ? ' and pushed' : ''}.`,
    );
  if (remote && lacksBranch)
    notes.push(
      `The remote has no branch "${remote.branch}". The first change makes it, with all of its commits.`,
    );
  else if (remote && pushed !== head)
    notes.push('This clone has commits that are not pushed. The service sees them once they are.');
  return notes;
}
