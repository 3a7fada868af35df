import { describeBuild, type BuildSummary } from '../../site/index.ts';
import { defineCommand, exit, jsonFlag, printJson } from '../command.ts';
import { printNote } from '../output.ts';

export default defineCommand({
  flags: {
    output: { value: 'DIR', help: 'Build into this folder instead of _site' },
    url: { value: 'URL', help: 'Build for a localhost address, or one that the site has moved from' },
    frozen: {
      help: 'Never write the ledger, and fail if it lacks an award; for builds that cannot commit it',
    },
    'correct-recipient': {
      value: 'ID',
      multiple: true,
      help: "Confirm that this published award's address was corrected",
    },
    ...jsonFlag,
  },
  async run({ output = '_site', url, frozen, 'correct-recipient': correctRecipient, json }) {
    function onBuild(summary: BuildSummary): void {
      if (json) printJson({ ok: true, ...summary });
      else describeBuild(summary);
      if (!json && !summary.preview) console.log(`Next: publish ${output}/ at ${summary.url}`);
    }

    const { createEleventy } = await import('../../eleventy/standalone.ts');
    const eleventy = createEleventy(
      output,
      { onWait: printNote, url, frozen, correctRecipient, onBuild },
      'build',
    );
    eleventy.disableLogger();
    await eleventy.write();
    return exit.done;
  },
});
