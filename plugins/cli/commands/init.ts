import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseMailbox, parseSiteUrl } from '../../content/values/index.ts';
import { hostNames, parseHost } from '../../formats/hosts.ts';
import { deployments, startSite, type Choices, type StartedSite } from '../../scaffold/index.ts';
import { defineCommand, jsonFlag } from '../command.ts';
import { answer, lines, titled } from '../output.ts';
import { UsageError } from '../usage-error.ts';

function read<T>(
  flag: string,
  typed: string | undefined,
  parse: (text: string) => T | undefined,
  wanted: string,
) {
  if (typed === undefined) return undefined;
  const value = parse(typed.trim());
  if (value === undefined) throw new UsageError(`--${flag} takes ${wanted}, not "${typed}".`);
  return value;
}

function nextSteps(dir: string, { url, host, name, email }: Choices, site: StartedSite): string[] {
  const isNew = site.created.includes('content/site.yaml');
  const deployment = host && deployments[host];
  const standIns = [!name && 'name', !email && 'email'].filter(Boolean).join(' and ');
  return [
    resolve(dir) !== process.cwd() && `cd ${/^[\w./-]+$/.test(dir) ? dir : `"${dir}"`}`,
    !existsSync(join(dir, 'node_modules/badgewright')) && 'npm install',
    isNew && standIns !== '' && `Put your own ${standIns} under "issuer" in content/site.yaml.`,
    site.preview &&
      !url &&
      `The site is a preview on localhost. To publish it, set "url" in content/site.yaml to its real address, such as ${deployment?.usualUrl ?? 'https://badges.example.org/'}`,
    site.created.includes('content/badges/first-badge.md') &&
      'Edit content/badges/first-badge.md, or delete it and run: npx badgewright new "Name of the badge"',
    isNew && 'Award a badge: npx badgewright award <badge> <email>',
    'See the site: npx badgewright serve',
    ...(deployment?.steps ?? [
      `Add a host's deployment files: npx badgewright init --host <${hostNames.join('|')}>`,
    ]),
  ].filter((step) => typeof step === 'string');
}

export default defineCommand({
  operands: '[dir]',
  details: "It overwrites nothing. In an existing site it adds only what is missing, such as a host's files.",
  flags: {
    url: { value: 'URL', help: 'Where the site will be published (default: a preview on localhost)' },
    host: { value: 'NAME', help: `Add deployment files: ${hostNames.join(', ')}` },
    name: { value: 'NAME', help: 'Who awards the badges' },
    email: { value: 'ADDRESS', help: "The issuer's contact address, which is published" },
    ...jsonFlag,
  },
  run(flags, [dir = '.']) {
    const choices: Choices = {
      url: read(
        'url',
        flags.url,
        parseSiteUrl,
        'a full address without ? or #, such as https://badges.example.org/',
      ),
      host: read('host', flags.host, parseHost, `one of ${hostNames.join(', ')}`),
      name: read('name', flags.name, (text) => text || undefined, "the issuer's name"),
      email: read('email', flags.email, (text) => parseMailbox(text)?.email, 'an email address'),
    };
    if (existsSync(dir) && !statSync(dir).isDirectory())
      throw new UsageError(`"${dir}" is a file. Name a folder.`);
    const site = startSite(resolve(dir), choices);
    const next = nextSteps(dir, choices, site);
    const words = lines(
      titled(`Created in ${resolve(dir)}:`, site.created) || 'Nothing was missing.',
      titled('Left as they were:', site.kept),
      titled('To do by hand:', site.byHand),
      titled(
        'Next:',
        next.map((step, index) => `${index + 1}. ${step}`),
      ),
    );
    return Promise.resolve(answer(flags.json, { folder: resolve(dir), ...site, next }, words));
  },
});
