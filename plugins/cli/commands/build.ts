import { build } from '../../library/site.ts';
import { defineSiteCommand, exit, jsonFlag, printJson } from '../command.ts';
import { showProgress } from '../output.ts';

export default defineSiteCommand({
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
  async run({ output, url, frozen, 'correct-recipient': correctRecipient, json }, _operands, found) {
    const site = { ...found, output: output ?? found.output };
    const { describeBuild } = await import('../../site/index.ts');
    const lines = {
      art: showProgress('Drawing picture'),
      signing: showProgress('Signing credential'),
      writing: showProgress('Writing file'),
    };
    const summary = await build(site, {
      url,
      frozen,
      correctRecipient,
      onProgress: (step, done, total) => lines[step](done, total),
      // Clears the line before an error is shown.
    }).finally(() => lines.writing(0, 0));
    if (json) printJson({ ok: true, ...summary });
    else describeBuild(summary, console);
    if (!json && !summary.preview) console.log(`Next: publish ${site.output}/ at ${summary.url}`);
    return exit.done;
  },
});
