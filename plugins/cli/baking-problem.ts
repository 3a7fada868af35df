import { BakingError } from '../formats/baking/index.ts';
import { refusal } from '../storage/index.ts';

/** Runs a step on an image, and tells a damaged one as a problem with that file. */
export function withImage<T>(file: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof BakingError)) throw error;
    const remedy = 'Use a whole PNG or SVG file, as it was saved or downloaded.';
    throw refusal({ file, code: error.code, message: error.message, remedy });
  }
}
