/** How a site installs the Badgewright that is running, on any machine, though it is in no registry. */
import { execFileSync, execSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { isLoopback, isOnPrivateNetwork } from '../content/values/index.ts';
import { refusal } from '../storage/index.ts';

export type Files = Record<string, string | Uint8Array>;

export interface Dependency {
  /** The value in package.json. */
  spec: string;
  /** What the site must hold for that to work. */
  files: Files;
}

const readJson = (file: string): unknown => JSON.parse(readFileSync(file, 'utf8'));

/** The git URL and commit that npm installed `home` from, if a host's build machine can reach it too. */
export function gitOrigin(home: string): string | undefined {
  const lock = join(home, '../.package-lock.json');
  if (!existsSync(lock)) return undefined;
  const { packages } = readJson(lock) as { packages?: Record<string, { resolved?: string }> };
  // npm records these hosts as ssh even when given https, and a build machine has no ssh key.
  const origin = packages?.[`node_modules/${basename(home)}`]?.resolved?.replace(
    /^git\+ssh:\/\/git@(github\.com|gitlab\.com|bitbucket\.org)[/:]/,
    'git+https://$1/',
  );
  // A URL with "@" before its path holds a credential, which must not be committed.
  const [, host] = /^(?:git\+https?|git):\/\/([^/@]+)\/.+#[0-9a-f]{40,}$/.exec(origin ?? '') ?? [];
  return host && !isLoopback(`https://${host}`) && !isOnPrivateNetwork(`https://${host}`)
    ? origin
    : undefined;
}

/** Packs a copy, because some versions of npm run `prepare` in spite of --ignore-scripts. */
function pack(home: string, stage: string): Dependency {
  const manifest = readJson(join(home, 'package.json')) as { version: string; files: string[] };
  for (const name of [...manifest.files, 'README.md', 'LICENSE']) {
    if (existsSync(join(home, name))) cpSync(join(home, name), join(stage, name), { recursive: true });
  }
  const published = { ...manifest, scripts: undefined, devDependencies: undefined };
  writeFileSync(join(stage, 'package.json'), JSON.stringify(published, null, 2));
  // A clone that was only compiled has no types yet.
  if (!existsSync(join(stage, 'dist/index.d.ts'))) {
    const tsc = createRequire(join(home, 'package.json')).resolve('typescript/bin/tsc');
    execFileSync(process.execPath, [tsc, '-p', 'tsconfig.types.json', '--outDir', join(stage, 'dist')], {
      cwd: home,
      stdio: 'pipe',
    });
    execFileSync(process.execPath, [join(home, 'scripts/declarations.js'), join(stage, 'dist')]);
  }
  // Through a shell, since npm is a batch file on Windows. Its check for updates would be a request to the registry.
  execSync('npm pack . --ignore-scripts --no-update-notifier --pack-destination .', {
    cwd: stage,
    stdio: 'pipe',
  });
  const bytes = readFileSync(join(stage, `badgewright-${manifest.version}.tgz`));
  // Two copies of one version may differ, and npm would take one for the other.
  const file = `vendor/badgewright-${manifest.version}-${hash('sha256', bytes).slice(0, 8)}.tgz`;
  return {
    spec: `file:${file}`,
    files: { [file]: bytes, 'vendor/.gitignore': '# The host installs this file.\n!badgewright-*.tgz\n' },
  };
}

export function dependencyOn(home: string): Dependency {
  const origin = gitOrigin(home);
  if (origin) return { spec: origin, files: {} };
  const stage = mkdtempSync(join(tmpdir(), 'badgewright-pack-'));
  try {
    return pack(home, stage);
  } catch (error) {
    throw refusal({
      file: 'package.json',
      code: 'cannot-pack',
      message: `Badgewright could not pack itself for the site to install: ${(error as Error).message.trim()}`,
      remedy: `Check that "npm --version" works. If ${home} is a clone, run "npm install" in it.`,
    });
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}

/** Whether the site's own package.json names a Badgewright that another machine can install. */
export function installsAnywhere(root: string): boolean {
  type Group = Record<string, string | undefined> | undefined;
  let spec;
  try {
    const text = readFileSync(join(root, 'package.json'), 'utf8').trim();
    const manifest = JSON.parse(text) as { name?: string; dependencies: Group; devDependencies: Group };
    if (manifest.name === 'badgewright') return true;
    spec = manifest.dependencies?.badgewright ?? manifest.devDependencies?.badgewright;
  } catch {
    // Absent or broken; npm explains the latter better.
    return false;
  }
  if (spec === undefined) return false;
  const isPath = /^(file:|git\+file:|link:|[./]|~\/)/.test(spec);
  return (
    !isPath || (/^(file:)?(\.\/)?vendor\//.test(spec) && existsSync(join(root, spec.replace(/^file:/, ''))))
  );
}
