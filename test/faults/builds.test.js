/** A first build and a rebuild each meet a kill and a full disk at seeded moments. */
import { cpSync, existsSync, readdirSync } from 'node:fs';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { makeFolder, makeSite, outputHashes } from '../support/site.js';

const NODE_OPTIONS = `--import ${new URL('fail-edit.js', import.meta.url)}`;
const list = (...ids) =>
  `badge: first-robot\nissued: 2026-01-01\nawards:\n${ids.map((id) => `  - {id: ${id}, email: ${id}@example.org}\n`).join('')}`;

const fresh = () => makeSite({ 'content/awards/more.yaml': list('bo', 'cy') });
const built = await fresh().build();

/** Against what is built: one award is new, one erased, and every page has changed. */
function changed() {
  const site = makeFolder();
  cpSync(built.root, site.root, { recursive: true });
  return site.write({
    'content/awards/more.yaml': `${list('bo', 'di')}  - {id: cy, erased: true}\n`,
    'content/site.yaml': site.read('content/site.yaml').replace('Example Club', 'Example Guild'),
  });
}

const stateOf = (site) => ({
  output: outputHashes(site),
  folders: readdirSync(site.path('_site'), { recursive: true }).sort(),
  content: outputHashes(site, 'content'),
});

describe.each([
  ['a first build', fresh],
  ['a rebuild', changed],
])('%s', (_, make) => {
  let wanted, moments;
  beforeAll(async () => {
    const site = make();
    const logged = await site.call(['build'], { env: { NODE_OPTIONS, EDIT_LOG: 'changes.json' } });
    expect(logged.status, logged.output).toBe(0);
    wanted = stateOf(site);
    const changes = site.json('changes.json');
    const last = changes.findLastIndex((change) => change.includes('_site'));
    // The first moments are the ledger's and the last the clean-up's, which a draw would seldom meet.
    const [ledger, drawn] = [
      changes.findIndex((change) => change.includes('ledger')),
      fc.integer({ min: 1, max: last }),
    ];
    moments = [ledger + 2, ...fc.sample(fc.noBias(drawn), { seed: 3, numRuns: 2 }), last - 1];
  });

  test.each([
    ['kill', 'SIGKILL', [0, 1, 3]],
    ['full', 1, [0, 2]],
  ])(
    '%s: nothing is lost, nothing half written looks finished, and the next run mends it',
    async (kind, status, picks) => {
      for (const fault of picks.map((pick) => `${kind}:${moments[pick]}`)) {
        const site = make();
        const hashesNow = () => (existsSync(site.path('_site')) ? outputHashes(site) : {});
        const before = hashesNow();
        const start = kind === 'kill' ? site.run : site.call;
        const result = await start(['build'], { env: { NODE_OPTIONS, EDIT_FAULT: fault } });
        expect(result.status, fault).toBe(status);
        expect(result.stderr, fault).not.toMatch(/^\s+at /m);

        const after = hashesNow();
        if (!('BUILD-UNFINISHED.txt' in after)) expect([before, wanted.output], fault).toContainEqual(after);
        // What was published is whole at every moment: the old file or the new one.
        for (const file of Object.keys(before).filter(
          (name) => name in wanted.output && !name.startsWith('.'),
        )) {
          expect([before[file], wanted.output[file]], `${fault} ${file}`).toContain(after[file]);
        }
        expect(stateOf(await site.build()), fault).toEqual(wanted);
      }
    },
  );
});
