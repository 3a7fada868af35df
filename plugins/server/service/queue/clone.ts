/** The service's own clone. It holds nothing that the remote lacks, so it can always be made again. */
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import {
  commitAt,
  commonAncestor,
  git,
  remoteTrouble,
  tryGit,
  type Repository,
} from '../../../issuing/publishing/index.ts';
import type { Workspace } from '../../../storage/index.ts';
import { settingsOf, type Home, type Settings } from './origin.ts';

const OWN_SETTINGS: Settings = [
  ['core.hooksPath', '/dev/null'],
  ['core.autocrlf', 'false'],
  ['core.fsmonitor', 'false'],
  ['gc.autoDetach', 'false'],
  ['maintenance.autoDetach', 'false'],
];

const [HOME, REMOTE] = ['refs/service/home', 'refs/service/remote'];
const FETCH = ['fetch', '-q', '--no-tags', '--no-recurse-submodules', '--update-shallow', '--'];

function asEnvironment(settings: Settings, env: Workspace['env']): Workspace['env'] {
  const first = Number(env.GIT_CONFIG_COUNT ?? process.env.GIT_CONFIG_COUNT ?? 0);
  const variables: Workspace['env'] = { ...env, GIT_CONFIG_COUNT: String(first + settings.length) };
  for (const [index, [key, value]] of settings.entries()) {
    variables[`GIT_CONFIG_KEY_${first + index}`] = key;
    variables[`GIT_CONFIG_VALUE_${first + index}`] = value;
  }
  return variables;
}

export class Clone {
  /** The site in it, which changes are made in. */
  readonly workspace: Workspace;
  readonly repository: Repository;
  /** What the last fetch found. */
  lacksBranch = false;
  readonly #site: Workspace;
  readonly #home: Home;
  readonly #branch: string;
  /** A commit that we have whole, so that it need not be fetched. */
  #known?: string;

  constructor(site: Workspace, home: Home, folder: string) {
    const root = join(folder, 'work');
    this.repository = { root, gitDir: join(folder, 'git'), prefix: home.prefix, env: {} };
    this.workspace = {
      ...site,
      root: resolve(root, home.prefix),
      skipsWebhook: 'until-pushed',
    };
    this.#site = site;
    this.#home = home;
    this.#branch = `refs/heads/${home.remote?.branch ?? home.branch}`;
  }

  /** Reads home's settings again, as they may be what was put right. */
  async connect(): Promise<void> {
    const { root, gitDir } = this.repository;
    const env = asEnvironment(
      [...(await settingsOf(this.#site, this.#home)), ...OWN_SETTINGS],
      this.#site.env,
    );
    // Without these, git would look upwards from a damaged clone, and reset home.
    this.repository.env = { ...env, GIT_DIR: gitDir, GIT_WORK_TREE: root };
  }

  /** Clears what a killed git left, and makes the clone anew if it is missing or damaged. True if it did that. */
  async repair(): Promise<boolean> {
    const { repository } = this;
    const { root, gitDir } = repository;
    for (const folder of [root, gitDir]) mkdirSync(folder, { recursive: true });
    for (const file of readdirSync(gitDir, { recursive: true, encoding: 'utf8' }))
      if (/^index$|\.lock$|[\\/]tmp_\w+$/.test(file)) rmSync(join(gitDir, file), { force: true });
    const isSound = (await tryGit(repository, ['fsck', '--no-dangling', '--no-reflogs'])).status === 0;
    if (!isSound) {
      this.#known = undefined;
      rmSync(gitDir, { recursive: true, force: true });
      const format = this.#home.head.length > 40 ? 'sha256' : 'sha1';
      await git(repository, ['init', '-q', '--template=', `--object-format=${format}`]);
    }
    // From home first, which needs no network. A partial clone cannot give it, and then the remote does.
    await tryGit(repository, [...FETCH, this.#home.root, `+${this.#home.head}:${HOME}`]);
    return !isSound;
  }

  /** The newest commit of the branch. Where the remote lacks it, the one to start it from: `last`, or home's. */
  async fetch(last?: string): Promise<string> {
    const listed = await this.#overNetwork(['ls-remote', '--', 'origin', this.#branch], 20_000);
    const tip = listed
      .split('\n')
      .find((line) => line.endsWith(`\t${this.#branch}`))
      ?.split('\t')[0];
    this.lacksBranch = !tip;
    if (!tip) {
      const { head } = this.#home;
      return last && (await commonAncestor(this.repository, last, head)) === head ? last : head;
    }
    if (tip === this.#known) return tip;
    await this.#overNetwork([...FETCH, 'origin', `+${this.#branch}:${REMOTE}`], 120_000);
    return (this.#known = await git(this.repository, ['rev-parse', '--verify', REMOTE]));
  }

  /** Never by force. */
  async push(commit: string): Promise<void> {
    await this.#overNetwork(
      ['push', '--no-follow-tags', '--', 'origin', `${commit}:${this.#branch}`],
      60_000,
    );
    this.#known = commit;
  }

  /** Leaves nothing else, not even an edit's notes to itself. The private key is never here, but in home. */
  async checkOut(commit: string): Promise<void> {
    await git(this.repository, ['reset', '-q', '--hard', commit]);
    await git(this.repository, ['clean', '-q', '-ffdx']);
  }

  has = async (commit: string): Promise<boolean> => (await commitAt(this.repository, commit)) !== undefined;

  /** Whether a message in the history of `tip` has this text. */
  async mentions(tip: string, text: string): Promise<boolean> {
    return (
      (await git(this.repository, ['rev-list', '-1', '--fixed-strings', `--grep=${text}`, tip, '--'])) !== ''
    );
  }

  /** In home's folder, since the remote's path or a deploy key's may be relative to it. */
  async #overNetwork(args: string[], timeoutMs: number): Promise<string> {
    const place = { root: this.#home.root, env: this.repository.env };
    const result = await tryGit(place, args, { timeoutMs });
    if (result.status !== 0) throw remoteTrouble(result);
    return result.stdout.toString();
  }
}
