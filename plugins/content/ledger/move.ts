/** Gives the site a new url, in site.yaml and in the ledger. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isMap, isScalar, parseDocument } from 'yaml';
import { ContentError, saveFile, withLock } from '../../storage/index.ts';
import { loadCatalog } from '../load.ts';
import { moveInLedger } from './changes.ts';

function withUrl(text: string, url: string): string | undefined {
  // The parser knows neither a lone carriage return nor a byte-order mark read as bytes. The stand-ins are as long.
  const parsable = text
    .replace(/\r(?!\n)/g, '\n')
    .replace(/^(\xEF\xBB\xBF|\uFEFF)+/, (mark) => '\n'.repeat(mark.length));
  const { contents } = parseDocument(parsable, { schema: 'failsafe' });
  const pair = isMap(contents)
    ? contents.items.find(({ key }) => isScalar(key) && /^url$/i.test(String(key.value)))
    : undefined;
  if (!isScalar(pair?.value)) return undefined;
  const [start, end] = pair.value.range;
  const old = text.slice(start, end);
  const needsQuotes = /^["']/.test(old) || /[,[\]{}]/.test(url);
  return (
    text.slice(0, start) +
    (needsQuotes ? JSON.stringify(url) : url) +
    text.slice(start + old.trimEnd().length)
  );
}

/** Every other byte stays, in whatever encoding the file has. */
function replaceUrl(bytes: Buffer, url: string): Buffer | undefined {
  const encoding = bytes.includes(0) ? 'utf16le' : 'latin1';
  const isBigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  const inOrder = (buffer: Buffer): Buffer => (isBigEndian ? Buffer.from(buffer).swap16() : buffer);
  const text = withUrl(inOrder(bytes).toString(encoding), url);
  return text === undefined ? undefined : inOrder(Buffer.from(text, encoding));
}

export interface Move {
  /** What site.yaml said. */
  from: string;
  formerUrls: string[];
}

/** If it is interrupted between the two files, a build stops and running it again finishes it. */
export async function moveSite(root: string, url: string): Promise<Move> {
  const load = () => loadCatalog(root, { ledger: false, checkImages: false });
  // Before the lock, which would leave its folder where there is no site.
  if (!existsSync(join(root, 'content'))) await load();
  return withLock(root, async () => {
    const { site } = await load();
    const file = existsSync(join(root, 'content/site.yaml')) ? 'content/site.yaml' : 'content/site.yml';
    const settings = site.url === url ? undefined : replaceUrl(readFileSync(join(root, file)), url);
    if (site.url !== url && !settings) {
      const remedy = `Write "url: ${url}" there yourself, and run this again.`;
      throw new ContentError([
        { code: 'uneditable-url', file, message: 'The url is not written as a plain value.', remedy },
      ]);
    }
    const formerUrls = moveInLedger(root, url);
    if (settings) saveFile(join(root, file), settings);
    return { from: site.url, formerUrls };
  });
}
