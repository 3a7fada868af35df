/** Holds a parsed file to the limits, so that no later walk over it can hang or overflow the stack. */
import type { Finding } from '../../storage/index.ts';
import { limits, withCommas } from './limits.ts';

export const tooDeep: Finding = {
  code: 'too-deep',
  message: `Lists and keys are nested more than ${limits.yamlDepth} levels deep.`,
  remedy: 'Check the indentation and the brackets, and nest less.',
};

export const tooManyAliases: Finding = {
  code: 'too-many-aliases',
  message: 'The aliases (*) in this file stand for far more than the file itself holds.',
  remedy: 'Use fewer aliases within aliases. In an award list, put shared keys beside "awards:".',
};

export const tooLong = (most: number): Finding => ({
  code: 'text-too-long',
  message: `This text is longer than ${withCommas(most)} characters.`,
  remedy: 'Shorten it, or publish it elsewhere and link to it.',
});

const holdsItself: Finding = {
  code: 'bad-yaml',
  message: 'A value holds itself, through an alias (*).',
  remedy: 'Move the alias out of the value that it names.',
};

interface Excess {
  finding: Finding;
  /** Where one value is at fault, and not the file as a whole. */
  path?: string[];
}

/** The walk ends at the first excess, so its own time is bounded by the length of the file. */
export function findExcess(document: unknown, fileLength: number): Excess | undefined {
  const { base, perCharacter, charactersPerValue } = limits.yamlValues;
  let allowance = base + perCharacter * fileLength;
  const outer: object[] = [];

  function visit(value: unknown): Excess | undefined {
    const length = typeof value === 'string' ? value.length : 0;
    if (length > limits.textLength) return { finding: tooLong(limits.textLength), path: [] };
    allowance -= 1 + length / charactersPerValue;
    if (allowance < 0) return { finding: tooManyAliases };
    if (typeof value !== 'object' || value === null) return undefined;
    if (outer.includes(value)) return { finding: holdsItself };
    if (outer.push(value) > limits.yamlDepth) return { finding: tooDeep };
    for (const key of Object.keys(value)) {
      const excess = visit(key) ?? visit((value as Record<string, unknown>)[key]);
      excess?.path?.unshift(key);
      if (excess) return excess;
    }
    outer.pop();
    return undefined;
  }
  return visit(document);
}
