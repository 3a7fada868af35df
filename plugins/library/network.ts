import type { Fetch } from '../verify/helpers.ts';

/** Refuses private and loopback hosts, except those of the `urls` that the caller gave. */
export function fetchAllowing(...urls: string[]): Fetch {
  return async (url, init) => {
    const { guardedFetch, hostsNamedBy } = await import('../verify/node/index.ts');
    return guardedFetch({ allowHosts: urls.flatMap(hostsNamedBy) })(url, init);
  };
}
