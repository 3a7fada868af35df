/** `--map`: answers for addresses from files on disk, as a static host would. */
import { openAsBlob, statSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { webAddress } from '../../verify/web-address.ts';
import { UsageError } from '../usage-error.ts';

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

/** The longest match answers. Undefined for an address that nothing maps. */
export function mappedFiles(texts: string[]): (url: string) => Promise<Response | undefined> {
  const mappings = texts.map(parseMapping).sort((a, b) => b.url.length - a.url.length);
  return async (url) => {
    const mapping = mappings.find((each) =>
      each.isFolder ? `${url}/`.startsWith(each.url) : url === each.url,
    );
    if (!mapping) return undefined;
    return mapping.isFolder ? answerFromFolder(mapping, url) : new Response(await openAsBlob(mapping.path));
  };
}
