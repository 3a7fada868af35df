import { unbake } from '../../formats/baking/index.ts';
import { refusal } from '../../storage/index.ts';
import { readOperand, withImage } from '../arguments/files.ts';
import { defineCommand, exit, jsonFlag, printJson } from '../command.ts';
import { printable } from '../output.ts';

export default defineCommand({
  operands: '<image>',
  details: 'This checks nothing: "badgewright verify" does. With --json: {text, version, url}.',
  flags: jsonFlag,
  async run({ json }, [file = '']) {
    const image = await readOperand(file);
    const baked = withImage(file, () => unbake(image));
    if (!baked) {
      const remedy = 'Ask for the original file: screenshots and many websites drop the baking.';
      throw refusal({ file, code: 'not-baked', message: 'This image holds no badge.', remedy });
    }
    if (json) printJson(baked);
    else console.log(process.stdout.isTTY ? baked.text.split('\n').map(printable).join('\n') : baked.text);
    return exit.done;
  },
});
