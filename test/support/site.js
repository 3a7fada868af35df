import { execFile } from 'node:child_process';
import { hash } from 'node:crypto';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { openWorkspace } from '../../dist/storage/index.js';
import { afterFile } from './after-file.js';
import { runWarm } from './warm.js';

export const repository = join(import.meta.dirname, '../..');
export const command = join(repository, 'dist/cli/main.js');

/** A flag for Node. A process that ends in a second is over before optimising its code has paid off. */
export const SHORT_LIVED = '--no-opt';

/** A folder that is removed after the test file, holding `files` ({path: contents}; null deletes). */
export function makeFolder(files = {}) {
  const root = mkdtempSync(join(tmpdir(), 'badgewright-'));
  afterFile(() => rmSync(root, { recursive: true, force: true }));
  const folder = {
    root,
    /** What the library's functions take. */
    workspace: openWorkspace({ root }),
    path: (file) => join(root, file),
    read: (file) => readFileSync(join(root, file), 'utf8'),
    bytes: (file) => readFileSync(join(root, file)),
    json: (file) => JSON.parse(folder.read(file)),
    write(changes) {
      for (const [file, contents] of Object.entries(changes)) {
        mkdirSync(dirname(join(root, file)), { recursive: true });
        if (contents === null) rmSync(join(root, file), { recursive: true, force: true });
        else writeFileSync(join(root, file), contents);
      }
      return folder;
    },
    /** Every file below `under`, sorted, relative to it. */
    files: (under = '.') =>
      readdirSync(join(root, under), { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => relative(join(root, under), join(entry.parentPath, entry.name)))
        .sort(),
    /** Runs the real command here. Resolves to {status, stdout, stderr, output} whatever the status. */
    run: (args, options) => run(process.execPath, [SHORT_LIVED, command, ...args], { cwd: root, ...options }),
    /**
     * As `run`, in a process that has the code loaded already, at a tenth of the cost. Not for a test of the
     * command itself, its input, a kill, a race, or a variable that Node itself reads, such as `TZ`.
     */
    call: (args, { env } = {}) => runWarm(command, args, root, env),
    /** Builds, and throws with the command's words if that fails. With `options`, it starts the real command. */
    async build(options) {
      const { status, output } = await (options ? folder.run(['build'], options) : folder.call(['build']));
      if (status !== 0) throw new Error(`The build failed:\n${output}`);
      return folder;
    },
  };
  return folder.write(files);
}

export function run(program, args, { env, input, ...options } = {}) {
  return new Promise((resolve) => {
    const settings = { maxBuffer: 1 << 28, ...options, env: { ...process.env, ...env } };
    const child = execFile(program, args, settings, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr, output: stdout + stderr }),
    );
    child.stdin.on('error', () => {}).end(input);
  });
}

export const siteYaml = (url = 'https://badges.example.org/club/', more = '') =>
  `url: ${url}\nidSeed: 00112233445566778899aabbccddeeff\nissuer:\n  name: Example Club\n  email: club@example.org\n${more}`;

/** With these files, `init` has no need to pack Badgewright, which takes seconds. */
export const installed = {
  'package.json': '{"dependencies": {"badgewright": "git+https://example.org/b.git#v1"}}',
};

/** A small valid site: one badge, and one listed award with the id `ada`. `files` add to it or replace. */
export function makeSite(files = {}, url) {
  return makeFolder({
    'content/site.yaml': siteYaml(url),
    'content/badges/first-robot.md':
      '---\nname: First Robot\ndescription: Built a robot that follows a line.\n---\n1. Build it.\n2. Show it.\n',
    'content/awards/spring.yaml':
      'badge: first-robot\nissued: 2026-05-04\nawards:\n  - id: ada\n    email: ada@example.org\n    name: Ada Example\n    listed: true\n',
  }).write(files);
}

/** A copy of the repository's example content, moved to `url`. */
export function copyExample(url) {
  const site = makeFolder();
  cpSync(join(repository, 'content'), site.path('content'), { recursive: true });
  return site.write({
    'content/site.yaml': site.read('content/site.yaml').replace(/^url: .*$/m, `url: ${url}`),
    'content/ledger.lock': null,
  });
}

/** {path: SHA-256} of every file in a site's output, for comparing two builds. */
export function outputHashes(site, folder = '_site') {
  return Object.fromEntries(
    site.files(folder).map((file) => [file, hash('sha256', site.bytes(join(folder, file)))]),
  );
}

/** The site's workspace, with its clock stopped at `now`. */
export const workspaceAt = ({ workspace }, now) => (now ? { ...workspace, now: () => now } : workspace);
