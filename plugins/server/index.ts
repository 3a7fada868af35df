/** Pages and routes on the library's functions. */
export { startService, type RunningService, type ServiceOptions } from './service/start.ts';
export { startStudio, type Studio } from './studio/start.ts';
