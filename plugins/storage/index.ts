/** Where a site's files are, and how they are changed safely: the lock, atomic saves, private state and problems. */
export { buildCommand, embeddedBy } from './embedded.ts';
export { acquireLock, withLock, type WaitListener } from './lock.ts';
export { packageFolder, packageRoot, starterFile } from './package-folder.ts';
export * from './problems.ts';
export { saveFile } from './save.ts';
export { DATABASE_FILE, homeOf, isReadOnlyError, stateFolder, writableStateFolder } from './state-folder.ts';
export {
  lockSite,
  openWorkspace,
  publishedFolderOf,
  refuseMisplacedSite,
  rememberContent,
  rememberFolders,
  settingsFile,
  type Folders,
  type Workspace,
} from './workspace.ts';
