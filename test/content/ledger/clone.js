/** One person's checkout of a site, with real git, and builds that stay in memory. */
import { execFileSync, spawnSync } from 'node:child_process';
import { parse } from 'yaml';
import { prepare } from '../../../plugins/site/prepare.ts';
import { Cache } from '../../../plugins/site/cache.ts';
import { assertionFiles, documentFiles } from '../../../plugins/site/documents/index.ts';
import { credentialFiles } from '../../../plugins/site/signing/credential-files.ts';
import { ContentError } from '../../../plugins/storage/index.ts';
import { makeFolder } from '../../support/site.js';
import { listFile } from '../load.js';
import { record } from './published.js';

export const url = 'https://badges.example.org/club/';
export const keysFile = 'content/keys.yaml';
export const privateFile = '.badgewright/private.key';

const settings = [
  'user.name=Example',
  'user.email=test@example.org',
  'commit.gpgsign=false',
  'gc.auto=0',
  'maintenance.auto=false',
];
const gitArguments = (...args) => [...settings.flatMap((setting) => ['-c', setting]), ...args];
const cache = new Cache(makeFolder().root, 'build');

/** What `action` gives, or the problems with which it refuses. */
export async function attempt(action) {
  try {
    return { result: await action() };
  } catch (error) {
    if (error instanceof ContentError) return { problems: error.problems };
    throw error;
  }
}

export class Clone {
  /** `secrets` holds the private halves of all clones, as a host's secret would. */
  constructor(name, secrets) {
    Object.assign(this, makeFolder(), { name, secrets });
  }

  git(...args) {
    execFileSync('git', gitArguments(...args), { cwd: this.root, stdio: 'pipe' });
  }

  commit() {
    this.git('add', 'content');
    this.git('commit', '--allow-empty', '-m', 'Change');
  }

  /** The ledger merges by union. Elsewhere `side` wins each conflict, as with someone in a hurry. */
  merge(other, side) {
    for (const clone of [this, other]) clone.commit();
    const args = gitArguments('merge', '-X', side, '-m', 'Merge', other.name);
    // One side deleted a file that the other changed, and the changed one stays.
    if (spawnSync('git', args, { cwd: this.root }).status !== 0) this.commit();
  }

  edit(file, from, to) {
    this.write({ [file]: this.read(file).replace(from, to) });
  }

  /** Sets a key of an entry by hand, or deletes it. */
  setKey(id, key, value) {
    this.edit(listFile, new RegExp(`^  - id: ${id}\n(    .*\n)+`, 'm'), (entry) => {
      const rest = entry.replace(new RegExp(`^    ${key}: .*\n`, 'gm'), '');
      return value === undefined ? rest : `${rest}    ${key}: ${value}\n`;
    });
  }

  entry(id) {
    return parse(this.read(listFile), { uniqueKeys: false }).awards?.find((entry) => entry?.id === id);
  }

  keys() {
    return this.files('content').includes('keys.yaml') ? (parse(this.read(keysFile)).keys ?? []) : [];
  }

  /** The documents of the site by URL, each made when it is first read. Pages are left out. */
  async buildInMemory(options) {
    const catalog = await record(this, { ...options, checkImages: false });
    const env = { BADGEWRIGHT_KEY: [...this.secrets].join('\n') };
    const publication = await prepare(catalog, { root: this.root, templates: 'templates', env }, { cache });
    const ofAwards = publication.awards.flatMap((award) => [
      ...assertionFiles(publication, award),
      ...credentialFiles(publication, award),
    ]);
    const files = new Map(
      [...documentFiles(publication), ...ofAwards].map((file) => [url + file.path, file]),
    );
    return (address) => {
      const file = files.get(address);
      return file && (file.bytes ??= Buffer.from(file.contents()));
    };
  }
}
