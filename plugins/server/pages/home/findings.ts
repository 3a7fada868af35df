/** What a build would say of the site. That takes as long as reading it afresh, so it is kept until something changes. */
import { resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { stampOf } from '../../../content/files/index.ts';
import { check, ContentError, type Catalog, type Problem, type Workspace } from '../../../library/content.ts';
import { problemView, served, t, type ProblemView } from '../../web/index.ts';

export interface Findings {
  problems: Problem[];
  warnings: Problem[];
}

/** Checking more would keep the server from answering, so it waits until the page asks for it. */
const MOST_AWARDS_AT_ONCE = 1000;
const PATIENCE_MS = 400;
const MOST_SHOWN = 50;

const kept = new WeakMap<Catalog, { stamp: string; findings: Promise<Findings> }>();

async function find(workspace: Workspace): Promise<Findings> {
  try {
    return { problems: [], warnings: (await check(workspace)).warnings };
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    return { problems: error.problems, warnings: [] };
  }
}

/** Undefined where they are not to be had quickly, unless it is to `wait`. */
export async function findingsOf(
  workspace: Workspace,
  catalog: Catalog,
  wait: boolean,
): Promise<Findings | undefined> {
  // A date that lies ahead draws a warning, so time counts too.
  const stamp =
    stampOf(resolve(workspace.root, workspace.templates)) + workspace.now().toISOString().slice(0, 13);
  let entry = kept.get(catalog);
  if (entry?.stamp !== stamp) {
    if (!wait && catalog.awards.length > MOST_AWARDS_AT_ONCE) return undefined;
    entry = { stamp, findings: find(workspace) };
    kept.set(catalog, entry);
    entry.findings.catch(() => kept.delete(catalog));
  }
  return wait
    ? entry.findings
    : Promise.race([entry.findings, setTimeout(PATIENCE_MS, undefined, { ref: false })]);
}

function pageFor(
  { file, code }: Problem,
  { folder, badges }: Catalog,
): { path: string; text: string } | undefined {
  if (code === 'ignored-file') return undefined;
  const link = (path: string, name: string) => ({ path, text: t(`home.open.${name}`) });
  for (const { slug, place, image, translations } of badges) {
    if (file === image?.file) return link(`art/${slug}`, 'art');
    if ([place, ...translations.map((each) => each.place)].some((each) => each.file === file))
      return link(`badges/${slug}`, 'badge');
  }
  const pages = Object.entries({
    'site.': 'settings',
    'keys.': served() ? 'settings' : 'signing',
    'awards/': 'awards',
    'codes/': 'codes',
    'submissions/': 'applications',
  });
  const [, name] = pages.find(([start]) => file.startsWith(`${folder}/${start}`)) ?? [];
  return name === undefined ? undefined : link(name, name);
}

/** Each with a link to the page that edits its file. */
export function findingsView(found: Problem[], catalog: Catalog): { count: number; first: ProblemView[] } {
  const first = found
    .slice(0, MOST_SHOWN)
    .map((each) => ({ ...problemView(each), link: pageFor(each, catalog) }));
  return { count: found.length, first };
}
