/** Starts a site, or adds to one what it lacks. No file is ever replaced. */
import { randomBytes } from 'node:crypto';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ContentFolder, Findings, parseYaml } from '../content/files/index.ts';
import { isLoopback, isTimeZone, parseSiteUrl } from '../content/values/index.ts';
import type { Host } from '../formats/hosts.ts';
import { isObject } from '../formats/json.ts';
import { badgeFile, contentFiles, settingsFile } from '../issuing/badges/index.ts';
import { yamlText } from '../issuing/index.ts';
import { packageRoot, saveFile, starterFile } from '../storage/index.ts';
import { dependencyOn, installsAnywhere } from './dependency.ts';
import { deploymentFiles } from './deployment.ts';

export interface Choices {
  url?: string;
  host?: Host;
  name?: string;
  email?: string;
}

export interface StartedSite {
  url: string;
  preview: boolean;
  created: string[];
  /** Files that were there already. */
  kept: string[];
  /** What those files still need. */
  byHand: string[];
}

type Files = Record<string, string | Uint8Array>;

const previewUrl = 'http://localhost:8080/';

function newSettings({
  url = previewUrl,
  host,
  name = 'Example Organisation',
  email = 'badges@example.org',
}: Choices): string {
  // Undefined, or "Etc/Unknown", on a machine whose zone is set wrongly.
  const zone = new Intl.DateTimeFormat().resolvedOptions().timeZone as string | undefined;
  return starterFile('site.yaml', {
    url: yamlText(url),
    hostLine: host ? `host: ${host}` : '# host: github',
    idSeed: yamlText(randomBytes(16).toString('hex')),
    timezone: yamlText(zone && isTimeZone(zone) ? zone : 'UTC'),
    name: yamlText(name),
    email: yamlText(email),
  });
}

/** What an existing site.yaml says, as far as it can be read. Its problems are for a build to report. */
function currentSettings(root: string, file: string): Partial<Record<keyof Choices, string>> {
  const findings = new Findings();
  const value = parseYaml(
    file,
    new ContentFolder(root, 'content', findings).readText(file) ?? '',
    findings,
  )?.value;
  const text = (from: unknown, key: string) =>
    isObject(from) && typeof from[key] === 'string' ? from[key] : undefined;
  const issuer = isObject(value) ? value.issuer : undefined;
  return {
    url: parseSiteUrl(text(value, 'url') ?? ''),
    host: text(value, 'host')?.toLowerCase(),
    name: text(issuer, 'name'),
    email: text(issuer, 'email'),
  };
}

function settingsToChange(
  file: string,
  current: ReturnType<typeof currentSettings>,
  choices: Choices,
): string[] {
  return (['url', 'host', 'name', 'email'] as const).flatMap((key) => {
    const wanted = choices[key];
    if (wanted === undefined || wanted === current[key]) return [];
    if (key === 'url' && current.url && !isLoopback(current.url)) {
      return [`The site is at ${current.url}. To change that, see "badgewright move --help".`];
    }
    const where = key === 'name' || key === 'email' ? ' under "issuer"' : '';
    return [`In ${file}, set this${where}: ${key}: ${yamlText(wanted)}`];
  });
}

function linesToIgnore(root: string): string[] {
  const file = join(root, '.gitignore');
  if (!existsSync(file)) return [];
  const bare = (line: string) => line.trim().replace(/^\/|\/$/g, '');
  const present = new Set(readFileSync(file, 'utf8').split('\n').map(bare));
  const missing = starterFile('gitignore')
    .split('\n')
    .filter((line) => /^[^#\s]/.test(line) && !present.has(bare(line)));
  return missing.length > 0
    ? [`Add to .gitignore, one on each line: ${missing.map((line) => line.trim()).join(' ')}`]
    : [];
}

function packageFile(spec: string): string {
  const scripts = { start: 'badgewright serve', build: 'badgewright build' };
  return `${JSON.stringify({ private: true, type: 'module', scripts, dependencies: { badgewright: spec } }, null, 2)}\n`;
}

/** An existing site gets no example back that its issuer has deleted. */
function starterContent(root: string, choices: Choices): Files {
  const files: Files = { 'content/site.yaml': newSettings(choices) };
  if (contentFiles(root, 'badges').length === 0) {
    files['content/badges/first-badge.md'] = badgeFile({
      name: 'First Badge',
      description: 'An example. Say here what an earner has achieved.',
    });
  }
  if (contentFiles(root, 'awards').length === 0)
    files['content/awards/by-hand.yaml'] = starterFile('awards.yaml');
  return files;
}

export function startSite(root: string, choices: Choices): StartedSite {
  // Unlike existsSync, this also sees a link that leads nowhere.
  const has = (file: string) => lstatSync(join(root, file), { throwIfNoEntry: false }) !== undefined;
  const settings = settingsFile(root);
  const current = settings ? currentSettings(root, settings) : choices;
  const url = current.url ?? previewUrl;
  const byHand = [...(settings ? settingsToChange(settings, current, choices) : []), ...linesToIgnore(root)];

  const hostFiles = choices.host ? deploymentFiles(choices.host, choices.url ?? url) : {};
  for (const [file, text] of Object.entries(hostFiles)) {
    if (existsSync(join(root, file)) && readFileSync(join(root, file), 'utf8') !== text) {
      byHand.push(
        `${file} differs from the one Badgewright writes. To compare them, rename it and run this again.`,
      );
    }
  }
  const files: Files = {
    ...(settings ? {} : starterContent(root, choices)),
    'README.md': starterFile('README.md'),
    '.gitignore': starterFile('gitignore'),
    ...hostFiles,
  };
  if (!installsAnywhere(root)) {
    const { spec, files: vendored } = dependencyOn(packageRoot);
    Object.assign(files, vendored, { 'package.json': packageFile(spec) });
    if (has('package.json'))
      byHand.push(`So that your host installs this Badgewright too, run: npm install badgewright@${spec}`);
  }

  const kept = [...new Set([settings ?? [], 'package.json', Object.keys(files)].flat())].filter(has);
  const missing = Object.entries(files).filter(([file]) => !has(file));
  for (const [file, contents] of missing) saveFile(join(root, file), contents);
  return { url, preview: isLoopback(url), created: missing.map(([file]) => file), kept, byHand };
}
