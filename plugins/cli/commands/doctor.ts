import { existsSync } from 'node:fs';
import type { Expectations } from '../../doctor/index.ts';
import { addressOperand } from '../arguments/address-operand.ts';
import { fetchFor, networkFlags } from '../arguments/network.ts';
import { defineCommand, exit, jsonFlag, printJson } from '../command.ts';
import { describeDiagnosis } from '../describe/diagnosis.ts';
import { showProgress } from '../progress.ts';
import { UsageError } from '../usage-error.ts';

const exitStatus = { sound: exit.done, problems: exit.problems, unreachable: exit.undetermined };

function siteAddress(operand: string): string {
  const { origin, pathname } = new URL(addressOperand(operand));
  return origin + pathname.replace(/(\/|\/index\.html)?$/, '/');
}

async function loadExpectations(): Promise<Expectations> {
  const { loadCatalog } = await import('../../content/index.ts');
  const { expectationsOf } = await import('../../doctor/index.ts');
  return expectationsOf(await loadCatalog(process.cwd(), { ledger: false, checkImages: false }));
}

export default defineCommand({
  operands: '[url]',
  details: `Checks content types, CORS, redirects, the well-known files and baked images, compares the published
awards with content/, and verifies one. The url defaults to the one in site.yaml; away from the site's
folder, only what a stranger can find is checked.
Exit status: 0 sound, 1 problems, 3 unreachable.`,
  flags: {
    all: { help: 'Check every award of a large site, not a sample' },
    'allow-host': networkFlags['allow-host'],
    'allow-private': networkFlags['allow-private'],
    ...jsonFlag,
  },
  async run(flags, [operand]) {
    const named = operand === undefined ? undefined : siteAddress(operand);
    const hasSite = ['content/site.yaml', 'content/site.yml'].some((file) => existsSync(file));
    const expected = hasSite ? await loadExpectations() : undefined;
    const url = named ?? expected?.url;
    if (!url)
      throw new UsageError("There is no content/site.yaml here. Give the site's url, or go to its folder.");

    const { diagnose } = await import('../../doctor/index.ts');
    const diagnosis = await diagnose(url, {
      expected,
      all: flags.all,
      fetch: fetchFor({ ...flags, map: [], offline: false }, url),
      onProgress: showProgress('Checking'),
    });
    if (flags.json) printJson(diagnosis);
    else console.log(describeDiagnosis(diagnosis));
    return exitStatus[diagnosis.status];
  },
});
