import { afterAll, describe, expect, test } from 'vitest';

/**
 * Runs one family of rows and prints its score.
 *
 * - `rows`: objects whose `file` names them.
 * - `run(row)`: returns `{ours, theirs}`, or `{ours, unscored: true, theirs}` where the source states no result and
 *   `theirs` is what we hold ourselves to. Returning nothing fails the row as unhandled.
 * - `differences`: by the end of a row's name, `{ours, reason}` for each deliberate difference.
 */
export function family(title, { rows, run, differences = {} }) {
  const score = { agree: 0, unscored: 0, differ: [] };
  const isFor = (name, row) => row.file === name || row.file.endsWith(`/${name}`);

  describe(title, () => {
    test('has rows, and exactly one for each listed difference', () => {
      expect(rows).not.toEqual([]);
      const stale = Object.keys(differences).filter(
        (name) => rows.filter((row) => isFor(name, row)).length !== 1,
      );
      expect(stale).toEqual([]);
    });

    for (const row of rows) {
      test(row.file, async () => {
        const result = await run(row);
        expect(result?.theirs, 'this row is not handled').toBeDefined();
        const { ours, theirs, unscored } = result;
        const [name, difference] = Object.entries(differences).find(([name]) => isFor(name, row)) ?? [];
        if (difference) {
          expect(ours, 'this is listed as a difference, but no longer differs').not.toEqual(theirs);
          expect(ours).toEqual(difference.ours);
          score.differ.push(`  ${name}: source ${theirs}, here ${ours}. ${difference.reason}`);
        } else {
          expect(ours).toEqual(theirs);
          score[unscored ? 'unscored' : 'agree']++;
        }
      });
    }

    afterAll(() => {
      const { agree, unscored, differ } = score;
      const rest = rows.length - agree - unscored - differ.length;
      const line =
        `${title}: ${agree} of ${rows.length} agree, ${differ.length} differ on purpose, ` +
        `${unscored} have no result at the source, ${rest} failed or did not run`;
      process.stdout.write(`\n${[line, ...differ].join('\n')}\n`);
    });
  });
}
