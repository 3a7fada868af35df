import { parse } from 'node:path';
import { bake, imageType, unbake } from '../../formats/baking/index.ts';
import { isObject } from '../../formats/json.ts';
import { refusal, saveFile } from '../../storage/index.ts';
import { toInput } from '../../verify/helpers.ts';
import { webAddress } from '../../verify/web-address.ts';
import { readOperand, readOperandOrText, withImage } from '../arguments/files.ts';
import { defineCommand, exit } from '../command.ts';

async function readBadge(operand: string): Promise<string> {
  const { text, json } = toInput(await readOperandOrText(operand));
  if (isObject(json) || webAddress(text) || /^[\w-]+\.[\w-]+\.[\w-]+$/.test(text)) return text;
  const message = 'This is neither a JSON object, a signed badge nor an address.';
  throw refusal({ file: operand, code: 'not-a-badge', message, remedy: 'Give the assertion to bake.' });
}

export default defineCommand({
  operands: '<image> <badge> [output]',
  details: `<badge> is a file with an assertion, a credential or a signed badge, or an assertion's address.
The output defaults to <image>-baked.png or .svg, beside the image; "-" is standard output.`,
  flags: { output: { value: 'FILE', help: 'The same as [output]' } },
  async run(flags, [file = '', badgeOperand = '', outputOperand]) {
    const [image, badge] = [await readOperand(file), await readBadge(badgeOperand)];
    const baked = withImage(file, () => bake(image, badge));
    const beside = `${file.slice(0, file.length - parse(file).ext.length)}-baked.${imageType(image) ?? ''}`;
    const output = flags.output ?? outputOperand ?? (file === '-' ? '-' : beside);
    if (output === '-') {
      process.stdout.write(baked);
      return exit.done;
    }
    // The output may be the image itself.
    saveFile(output, baked);
    const replaced = wasBaked(image) ? ', in place of the badge that the image held' : '';
    console.log(`Baked the badge into ${output}${replaced}.\nNext: badgewright verify ${output}`);
    return exit.done;
  },
});

function wasBaked(image: Uint8Array): boolean {
  try {
    return unbake(image) !== undefined;
  } catch {
    // Only baking that is there can be damaged.
    return true;
  }
}
