/** The web addresses that a command is given, and where it gets their answers. */
import { openAsBlob, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { UsageError } from '../../storage/index.ts';
import { addressIn, FetchRefused, toInput, type Fetch } from '../../verify/helpers.ts';
import { webAddress } from '../../verify/web-address.ts';
import type { Values } from '../command.ts';

/** The web address that a command was given. `https://` may be left out. */
export function addressOperand(operand: string): string {
  const url = webAddress(addressIn(toInput(operand)) ?? addressIn(toInput(`${operand.trim()}/`)));
  if (url && !/^[^/]*\.(html?|json|xml)$/i.test(operand)) return url;
  throw new UsageError(
    `"${operand}" is not a web address such as https://badges.example.org/. To read files, give their address and --map <address>=<path>.`,
  );
}

interface Mapping {
  url: string;
  path: string;
  isFolder: boolean;
}

const kindOf = (path: string) => statSync(path, { throwIfNoEntry: false });

function parseMapping(text: string): Mapping {
  // An address may hold "=" too, so the split is where an existing path begins.
  const splits = [...text.matchAll(/=/g)].map(
    ({ index }) => [text.slice(0, index), text.slice(index + 1)] as const,
  );
  const [prefix, path] = splits.find(([, each]) => kindOf(each)) ?? splits.at(-1) ?? [];
  const url = webAddress(prefix);
  if (!url || !path)
    throw new UsageError(`--map takes URL=PATH, such as https://example.org/=_site, not "${text}".`);
  const isFolder = kindOf(path)?.isDirectory();
  if (isFolder === undefined) throw new UsageError(`--map: there is no file or folder "${path}".`);
  return { url: isFolder ? url.replace(/\/?$/, '/') : url, path: resolve(path), isFolder };
}

async function answerFromFolder({ url: prefix, path: folder }: Mapping, url: string): Promise<Response> {
  const address = url.replace(/\?.*/s, '');
  try {
    const path = join(folder, decodeURIComponent(address.slice(prefix.length)));
    if (!(path + sep).startsWith(join(folder, sep))) return new Response(null, { status: 404 });
    const isFolder = statSync(path).isDirectory();
    const file = isFolder ? join(path, 'index.html') : path;
    statSync(file);
    const value = isFolder ? address.replace(/\/?$/, '/') : url;
    return Object.defineProperty(new Response(await openAsBlob(file)), 'url', { value });
  } catch {
    return new Response(null, { status: 404 });
  }
}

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

/** People give `localhost:8080` and whole addresses as well as bare names. */
function hostnameOf(host: string): string {
  const url = host.includes('://') ? host : `http://${host}`;
  return URL.canParse(url) ? new URL(url).hostname : host;
}

/** `typedUrls` are what the user typed; their hosts may be private. */
export function fetchFor(flags: Values<typeof networkFlags>, ...typedUrls: (string | undefined)[]): Fetch {
  // The longest match answers.
  const mappings = flags.map.map(parseMapping).sort((a, b) => b.url.length - a.url.length);
  return async (url, init) => {
    const mapping = mappings.find((each) =>
      each.isFolder ? `${url}/`.startsWith(each.url) : url === each.url,
    );
    if (mapping?.isFolder) return answerFromFolder(mapping, url);
    if (mapping) return new Response(await openAsBlob(mapping.path));
    if (flags.offline) throw new FetchRefused('Offline', { reason: 'offline' });
    const { guardedFetch, hostsNamedBy } = await import('../../verify/node/index.ts');
    const allowHosts = [...typedUrls.flatMap(hostsNamedBy), ...flags['allow-host'].map(hostnameOf)];
    return guardedFetch({ allowHosts, allowPrivate: flags['allow-private'] })(url, init);
  };
}
