/** Publishes a site through git. */
export { survey, unpublishedChanges, type LeftOut } from './changes.ts';
export { checkRemoteAddress, connect, connectionOf, requireConnected, returnToBranch } from './connect.ts';
export type { Change } from './describe.ts';
export { discard, planDiscard, type Discarding } from './discard.ts';
export { asInput, askGit, git, GitError, gitList, tryGit, withoutPasswords } from './git.ts';
export { obstacleIn, remoteTrouble, Stopped, type Obstacle } from './obstacles.ts';
export { inside } from './own-files.ts';
export { pendingIn } from './pending.ts';
export { send, type SendOptions, type Sent } from './publish.ts';
export { commitAt, commonAncestor, fileOf, findRepository, pathOf, type Repository } from './repository.ts';
export type { Subject } from './subjects.ts';
export { catalogAt, commitTree, snapshot } from './trees.ts';
