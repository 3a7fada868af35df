import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { hostNames } from '../../formats/hosts.ts';
import { init } from '../../scaffold/index.ts';
import { openWorkspace, UsageError } from '../../storage/index.ts';
import { answer, contentFlag, defineCommand, jsonFlag } from '../command.ts';
import { lines, numbered, titled } from '../output.ts';

export default defineCommand({
  operands: '[dir]',
  details: "It overwrites nothing. In an existing site it adds only what is missing, such as a host's files.",
  flags: {
    url: { value: 'URL', help: 'Where the site will be published (default: a preview on localhost)' },
    host: { value: 'NAME', help: `Add deployment files: ${hostNames.join(', ')}` },
    name: { value: 'NAME', help: 'Who awards the badges' },
    email: { value: 'ADDRESS', help: "The issuer's contact address, which is published" },
    ...contentFlag,
    ...jsonFlag,
  },
  run({ json, content, ...choices }, [dir = '.']) {
    if (existsSync(dir) && !statSync(dir).isDirectory())
      throw new UsageError(`"${dir}" is a file. Name a folder.`);
    const site = init(openWorkspace({ root: dir, content }), choices);
    const cd = `cd ${/^[\w./-]+$/.test(dir) ? dir : `"${dir}"`}`;
    const next = resolve(dir) === process.cwd() ? site.next : [cd, ...site.next];
    const words = lines(
      titled(`Created in ${resolve(dir)}:`, site.created) || 'Nothing was missing.',
      titled('Left as they were:', site.kept),
      titled('To do by hand:', site.byHand),
      titled('Next:', numbered(next)),
    );
    return answer(json, { folder: resolve(dir), ...site, next }, words);
  },
});
