/** A fetch that a stranger's badge cannot point at the network that this machine is on. */
import ipaddr from 'ipaddr.js';
import { FetchRefused, type Fetch } from '../fetcher.ts';
import { isWithin, webAddress } from '../web-address.ts';
import { lookup } from 'node:dns/promises';
import { isIP, type LookupFunction } from 'node:net';

export interface NetworkOptions {
  /** Makes single requests in place of the network. Redirects are still followed, and judged, here. */
  fetch?: Fetch;
  /** A host's IP addresses. Default: the system's resolver, or none where `fetch` is given. */
  resolve?: (hostname: string) => Promise<string[]>;
  /** Host names that may be private or loopback. */
  allowHosts?: string[];
  /** Sites that may be private or loopback. Unlike `allowHosts`, it opens no other port or folder of their hosts. */
  allowSites?: string[];
  /** Allow every private and loopback address. */
  allowPrivate?: boolean;
}

const MAX_REDIRECTS = 10;

async function resolveHost(hostname: string): Promise<string[]> {
  return (await lookup(hostname, { all: true })).map(({ address }) => address);
}

/** Connects only to the addresses that were judged: a second look-up could be given another answer. */
async function fetchFrom(addresses: string[], url: string, init: RequestInit): Promise<Response> {
  const { Agent, fetch } = await import('undici');
  const all = addresses.map((address) => ({ address, family: isIP(address) }));
  const [first] = all;
  if (!first) throw new Error(`The host of ${url} has no address.`);
  const judged: LookupFunction = (_hostname, options, callback) =>
    options.all ? callback(null, all) : callback(null, first.address, first.family);

  // No pipelining also means no keep-alive, so the connection goes with its request.
  const dispatcher = new Agent({ connect: { lookup: judged }, pipelining: 0 });
  const { signal, redirect, headers } = init;
  const response = await fetch(url, {
    signal,
    redirect,
    dispatcher,
    headers: [...new Headers(headers)],
  });
  // The library's Response is Node's own, under types of its own.
  return response as unknown as Response;
}

function isPublic(address: string): boolean {
  // `process` reads an IPv4 address that is written as IPv6 as the former.
  return ipaddr.isValid(address) && ipaddr.process(address).range() === 'unicast';
}

const bare = (hostname: string): string => hostname.toLowerCase().replace(/^\[|]$|\.$/g, '');

const isInSite = (url: string, site: string): boolean =>
  new URL(url).origin === new URL(site).origin && isWithin(url, site);

async function requestOnce(url: string, init: RequestInit, options: NetworkOptions): Promise<Response> {
  const {
    fetch,
    allowPrivate,
    allowHosts = [],
    allowSites = [],
    resolve = fetch ? undefined : resolveHost,
  } = options;
  const hostname = bare(new URL(url).hostname);
  const allowed =
    allowPrivate === true ||
    allowHosts.map(bare).includes(hostname) ||
    allowSites.some((site) => isInSite(url, site));
  if (!allowed && /(^|\.)localhost$/.test(hostname))
    throw new FetchRefused('Private address', { url, reason: 'private' });

  const addresses = ipaddr.isValid(hostname) ? [hostname] : ((await resolve?.(hostname)) ?? []);
  if (!allowed && !addresses.every(isPublic))
    throw new FetchRefused('Private address', { url, reason: 'private' });
  return fetch ? fetch(url, init) : fetchFrom(addresses, url, init);
}

export function guardedFetch(options: NetworkOptions): Fetch {
  return async (first, init) => {
    let url = first;
    for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
      const response = await requestOnce(url, { ...init, redirect: 'manual' }, options);
      const location =
        [301, 302, 303, 307, 308].includes(response.status) && response.headers.get('location');
      if (!location) return response.url ? response : Object.defineProperty(response, 'url', { value: url });
      await response.body?.cancel();
      const next = URL.canParse(location, url) ? webAddress(new URL(location, url).href) : undefined;
      if (!next) throw new FetchRefused('Not a web address', { url: location });
      url = next;
    }
    throw new FetchRefused('Too many redirects', { reason: 'redirects' });
  };
}
