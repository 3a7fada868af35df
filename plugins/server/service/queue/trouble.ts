/** Why nothing can be pushed: a code for /health, and words for whoever runs the service. */
import { GitError, Stopped } from '../../../issuing/publishing/index.ts';
import { ContentError, formatPlace } from '../../../storage/index.ts';

export interface Trouble {
  code: string;
  note: string;
}

const DISK_CODES = /^(ENOSPC|EDQUOT|EFBIG|EIO|EROFS|EMFILE|SQLITE_(FULL|IOERR|CANTOPEN|READONLY|BUSY))/;
const DISK_WORDS =
  /^(?!remote:).*(No space left on device|Disk quota exceeded|File too large|Out of diskspace)/im;

const saidIn = (error: unknown): string => {
  if (error instanceof Stopped) return 'said' in error.obstacle ? error.obstacle.said : '';
  return error instanceof GitError ? error.message : '';
};

export const isDiskFault = (error: unknown): boolean =>
  DISK_CODES.test(String((error as { code?: unknown } | undefined)?.code)) || DISK_WORDS.test(saidIn(error));

const OF_REMOTE: Partial<Record<string, Trouble>> = {
  unreachable: { code: 'remote-unreachable', note: 'The remote does not answer.' },
  'not-found': { code: 'remote-unreachable', note: 'The remote was not found. Check "git remote -v".' },
  'unknown-server': { code: 'remote-login', note: "Add the remote's host key to this user's known_hosts." },
  login: {
    code: 'remote-login',
    note: 'The remote refused the login. Give the deploy key the right to write.',
  },
  refused: {
    code: 'push-refused',
    note: 'The remote refused the push. Let the service push to this branch.',
  },
  overtaken: { code: 'remote-busy', note: 'Others kept pushing first.' },
};

/** Undefined for a fault of our own. */
export function troubleIn(error: unknown): Trouble | undefined {
  if (isDiskFault(error)) return { code: 'disk-full', note: 'The disk is full, or cannot be written to.' };
  if (error instanceof ContentError) {
    // Their messages can name people.
    const places = error.problems.slice(0, 5).map((problem) => `${problem.code} at ${formatPlace(problem)}`);
    const note = `The content in the remote has problems (${places.join(', ')}). Run "badgewright check" in a clone, and push the fix.`;
    return { code: 'broken-content', note };
  }
  if (!(error instanceof Stopped || error instanceof GitError)) return undefined;
  const known = error instanceof Stopped ? OF_REMOTE[error.obstacle.kind] : undefined;
  const { code, note } = known ?? { code: 'git-failed', note: 'Git failed.' };
  return { code, note: `${note}\n${saidIn(error).slice(0, 1000)}`.trim() };
}
