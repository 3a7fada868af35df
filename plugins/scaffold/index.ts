/** A new site, and its host's files. */
export { init, type InitOptions, type StartedSite } from './site.ts';
