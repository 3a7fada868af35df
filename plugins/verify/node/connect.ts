import { lookup } from 'node:dns/promises';
import { isIP, type LookupFunction } from 'node:net';

export async function resolveHost(hostname: string): Promise<string[]> {
  return (await lookup(hostname, { all: true })).map(({ address }) => address);
}

/** Connects only to the addresses that were judged: a second look-up could be given another answer. */
export async function fetchFrom(addresses: string[], url: string, init: RequestInit): Promise<Response> {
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
