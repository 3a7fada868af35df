/** A new site, and its host's files. */
export { deployments } from './deployment.ts';
export { startSite, type Choices, type StartedSite } from './site.ts';
