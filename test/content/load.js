import { loadCatalog } from '../../plugins/content/index.ts';
import { ContentError } from '../../plugins/storage/index.ts';
import { makeSite } from '../support/site.js';

export const badgeFile = 'content/badges/first-robot.md';
export const listFile = 'content/awards/spring.yaml';

/** The small site's badge with more front matter, from line 4. */
export const badge = (more = '', body = '1. Build it.\n2. Show it.\n') => ({
  [badgeFile]: `---\nname: First Robot\ndescription: Built a robot.\n${more}\n---\n${body}`,
});

/** The small site's award list with these entries, from line 4. */
export const list = (entries) => ({
  [listFile]: `badge: first-robot\nissued: 2026-05-04\nawards:\n${entries}\n`,
});

/** One award to ada@example.org with more keys, from line 5. */
export const entry = (...lines) => list(['- email: ada@example.org', ...lines].join('\n  '));

export const load = (files, options) => loadCatalog(makeSite(files).root, options);
export const loadAward = async (files) => (await load(files)).awards[0];

export async function problemsIn(site, options) {
  try {
    await loadCatalog(site.root, options);
    return [];
  } catch (error) {
    if (error instanceof ContentError) return error.problems;
    throw error;
  }
}

export const problemsOf = (files, options) => problemsIn(makeSite(files), options);
export const brief = (problems) =>
  problems.map(({ file, line, code }) => `${file.split('/').at(-1)}:${line ?? ''} ${code}`);
