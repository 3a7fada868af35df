import { doctor } from '../../library/site.ts';
import { addressOperand } from '../arguments/address-operand.ts';
import { fetchFor, networkFlags } from '../arguments/network.ts';
import { defineSiteCommand, exit, jsonFlag } from '../command.ts';
import { describeDiagnosis } from '../describe/diagnosis.ts';
import { show } from '../output.ts';
import { showProgress } from '../progress.ts';

const exitStatus = { sound: exit.done, problems: exit.problems, unreachable: exit.undetermined };

export default defineSiteCommand({
  operands: '[url]',
  details: `Checks content types, CORS, redirects, the well-known files and baked images, compares the published
awards with content/, and verifies one. The url defaults to the one in site.yaml; away from the site's
folder, only what a stranger can find is checked.
Exit status: 0 sound, 1 problems, 3 unreachable.`,
  siteIsOptional: true,
  flags: {
    all: { help: 'Check every award of a large site, not a sample' },
    'allow-host': networkFlags['allow-host'],
    'allow-private': networkFlags['allow-private'],
    ...jsonFlag,
  },
  async run(flags, [operand], workspace) {
    const diagnosis = await doctor(workspace, {
      url: operand === undefined ? undefined : addressOperand(operand),
      all: flags.all,
      fetchFor: (url) => fetchFor({ ...flags, map: [], offline: false }, url),
      onProgress: showProgress('Checking'),
    });
    show(flags.json, diagnosis, () => describeDiagnosis(diagnosis, workspace.content));
    return exitStatus[diagnosis.status];
  },
});
