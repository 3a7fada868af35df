/** Takes erased awards out of _site/ at once, so that deploying the folder as it is cannot publish them again. */
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { awardPaths, paths } from '../formats/addresses.ts';
import { printWarnings } from '../site/index.ts';
import { filesBelow, pathHash, readRecord } from '../site/output/index.ts';
import { withLock } from '../storage/index.ts';
import { printNote } from './output.ts';

const OUTPUT = '_site';

export type OutputCleaning = { state: 'absent' | 'rebuilt' } | { state: 'deleted'; cause: string };

/** The url that the folder was built for, which `build --url` may have chosen. */
function builtFor(): string {
  // A surrounding Eleventy site has a front page of its own, which our build would overwrite.
  if (!readRecord(OUTPUT).has(pathHash('index.html')))
    throw new Error('It was not made by "badgewright build".');
  const { id } = JSON.parse(readFileSync(join(OUTPUT, paths.issuer), 'utf8')) as { id: string };
  return new URL('.', id).href;
}

async function rebuild(siteUrl: string): Promise<void> {
  // Under the lock, since another build may be halfway through the folder.
  const url = await withLock(process.cwd(), builtFor);
  const { createEleventy } = await import('../eleventy/standalone.ts');
  const eleventy = createEleventy(
    OUTPUT,
    // Some warnings come only once, and this may be the build that draws them.
    { onWait: printNote, url: url === siteUrl ? undefined : url, onBuild: printWarnings },
    'build',
  );
  eleventy.disableLogger();
  await eleventy.write();
}

/** The awards' folders, and the rolls and feeds that show them. */
function deleteTraces(ids: string[]): void {
  const folders = ids.map((id) => awardPaths(id).page);
  for (const name of [...filesBelow(OUTPUT)]) {
    const path = join(OUTPUT, name);
    if (folders.some((folder) => `/${name}`.includes(`/${folder}`)))
      rmSync(dirname(path), { recursive: true, force: true });
    else if (
      /\.(html|json|xml|atom|rss)$/.test(name) &&
      !name.endsWith(paths.revocations) &&
      existsSync(path)
    ) {
      const text = readFileSync(path, 'utf8');
      if (folders.some((folder) => text.includes(folder))) rmSync(path);
    }
  }
}

export async function cleanOutput(ids: string[], siteUrl: string): Promise<OutputCleaning> {
  if (!existsSync(OUTPUT)) return { state: 'absent' };
  try {
    await rebuild(siteUrl);
    return { state: 'rebuilt' };
  } catch (error) {
    await withLock(process.cwd(), () => deleteTraces(ids));
    return { state: 'deleted', cause: (error as Error).message.split('\n', 1).join('') };
  }
}
