/** Which files are the site's own. Only those are ever committed or discarded. */
import { lstatSync, readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { limits } from '../../content/files/index.ts';
import { privateKeyLine } from '../../content/keys/index.ts';
import type { Catalog } from '../../content/model/index.ts';
import { embeddedBy, type Workspace } from '../../storage/index.ts';

export type LeftOutReason = 'spreadsheet' | 'secret' | 'foreign';

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(`^(${patterns.map(({ source }) => source).join('|')})$`, 'i');

/** What the loader reads, and what the commands keep beside it. */
const content = anyOf(
  /(site|service|mentors|keys)\.ya?ml|ledger\.lock|notified\.log|\.gitattributes/,
  /(awards|codes)\/.+\.ya?ml/,
  /(badges|pages)\/[^/]+\.(md|markdown)/,
  /extensions\/[^/]+\.(ya?ml|json)/,
  /endorsements\/([^/]+\.ya?ml|received\/.+)/,
  /trust\/.+\.(pem|crt|cer|der)/,
  /submissions\/[^/]+\/(submission\.yaml|(reviews|flags)\/[^/]+\.ya?ml|[^/]+\.(webp|png|jpe?g))/,
);

/** What `init` makes, and the lock that installing adds. */
const scaffolding = anyOf(
  /README\.md|\.gitignore|package(-lock)?\.json|vendor\/(\.gitignore|badgewright-[^/]+\.tgz)/,
  /\.github\/workflows\/badges\.yml|\.gitlab-ci\.yml|(netlify|wrangler)\.toml|\.node-version|lay-out-site\.mjs/,
);

/** What systems and editors leave about, which is not worth a word. */
const litter = /(^|\/)(\.DS_Store|Thumbs\.db|desktop\.ini|(\.~|\.#|#|~)[^/]*)$|~$|\.(sw[op]|tmp)$/i;
const passedOver = /\/([.#~]|__macosx\/|readme(\.md|\.txt)?$)|\.(bak|orig|rej)$/i;

export const isLitter = (file: string): boolean => litter.test(file);
export const isImage = (file: string): boolean => /\.(png|svgz?|jpe?g|webp)$/i.test(file);

export function privateByName(file: string): LeftOutReason | undefined {
  if (/\.([ct]sv|xls[xmb]?|f?ods|numbers)$/i.test(file)) return 'spreadsheet';
  return /\.(key|eml)$|(^|\/)\.env(\.|$)/i.test(file) ? 'secret' : undefined;
}

/** The file's path inside the folder, if it lies there. */
export function inside(folder: string, file: string): string | undefined {
  const way = posix.relative(`/root/${folder}`, `/root/${file}`);
  return way.split('/')[0] === '..' ? undefined : way;
}

export const statOf = ({ root }: Pick<Workspace, 'root'>, file: string): ReturnType<typeof lstatSync> =>
  lstatSync(resolve(root, file), { throwIfNoEntry: false });

function holdsKey(workspace: Workspace, file: string): boolean {
  const stats = statOf(workspace, file);
  if (!stats?.isFile() || stats.size > limits.textFile) return false;
  return privateKeyLine(readFileSync(resolve(workspace.root, file), 'latin1')) !== undefined;
}

export function namedImages({ site, badges }: Catalog): Set<string> {
  const signatories = badges
    .flatMap((badge) => [badge, ...badge.translations])
    .flatMap((text) => text.signatories);
  const images = [site.issuer, ...badges].map(({ image }) => image);
  return new Set(
    [...images, ...signatories.map(({ signature }) => signature)].flatMap((each) => each?.file ?? []),
  );
}

export interface Candidate {
  file: string;
  /** It is in the commit that the folder is compared with. */
  isKnown: boolean;
  /** Git is set to ignore it. */
  isIgnored: boolean;
}

/** The function gives the reason to leave a changed file out, or nothing for one of the site's own. */
export function fileJudge(
  workspace: Workspace,
  images: Set<string>,
): (candidate: Candidate) => LeftOutReason | undefined {
  // A larger Eleventy site's package.json and README are that site's.
  const isStandalone = !embeddedBy(workspace);

  function isOwn({ file, isKnown, isIgnored }: Candidate): boolean {
    const name = inside(workspace.content, file);
    // The site would not build without these, whatever git is set to ignore: `*.lock` is a common rule.
    if (images.has(file)) return true;
    if (name !== undefined) {
      if (content.test(name) && (name === '.gitattributes' || !passedOver.test(`/${name}`))) return true;
      if ((isKnown && isImage(file)) || statOf(workspace, file)?.isSymbolicLink()) return true;
    }
    const isServed = [workspace.templates, workspace.public].some((folder) => inside(folder, file));
    return !isIgnored && (isServed || (isStandalone && scaffolding.test(file)));
  }

  return (candidate) => {
    const { file } = candidate;
    const byName = privateByName(file);
    // To take a spreadsheet out of git is always right.
    if (byName) return statOf(workspace, file) || !inside(workspace.content, file) ? byName : undefined;
    if (!isOwn(candidate)) return 'foreign';
    return holdsKey(workspace, file) ? 'secret' : undefined;
  };
}
