declare module '@11ty/eleventy-dev-server' {
  import type { EventEmitter } from 'node:events';
  import type { IncomingMessage, Server, ServerResponse } from 'node:http';

  export type Middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => void;

  export default class DevServer {
    constructor(name: string, folder: string, options: { domDiff: boolean; middleware: Middleware[] });
    readonly server: Server;
    /** The live-reload socket, on `server`. It exists after `setupReloadNotifier`. */
    readonly updateServer: EventEmitter;
    setupReloadNotifier(): void;
    reload(): void;
  }
}
