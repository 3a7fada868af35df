/** Where a command that reads other people's addresses gets its answers. */
import { FetchRefused, type Fetch } from '../../verify/helpers.ts';
import { mappedFiles } from './mapped-files.ts';

export const networkFlags = {
  map: {
    value: 'URL=PATH',
    multiple: true,
    help: 'Read addresses under URL from a folder, or one address from a file',
  },
  offline: { help: 'Treat every address that is not mapped as unreachable' },
  'allow-host': { value: 'HOST', multiple: true, help: 'Allow this host although it is private or loopback' },
  'allow-private': { help: 'Allow every private and loopback address' },
} as const;

interface NetworkFlags {
  map: string[];
  offline: boolean;
  'allow-host': string[];
  'allow-private': boolean;
}

/** People give `localhost:8080` and whole addresses as well as bare names. */
function hostnameOf(host: string): string {
  const url = host.includes('://') ? host : `http://${host}`;
  return URL.canParse(url) ? new URL(url).hostname : host;
}

/** `typedUrls` are what the user typed; their hosts may be private. */
export function fetchFor(flags: NetworkFlags, ...typedUrls: (string | undefined)[]): Fetch {
  const fromDisk = mappedFiles(flags.map);
  return async (url, init) => {
    const mapped = await fromDisk(url);
    if (mapped) return mapped;
    if (flags.offline) throw new FetchRefused('Offline', { reason: 'offline' });
    const { guardedFetch, hostsNamedBy } = await import('../../verify/node/index.ts');
    const allowHosts = [...typedUrls.flatMap(hostsNamedBy), ...flags['allow-host'].map(hostnameOf)];
    return guardedFetch({ allowHosts, allowPrivate: flags['allow-private'] })(url, init);
  };
}
