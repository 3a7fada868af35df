import { decodeQR } from 'qr/decode.js';
import type { Picture, Point } from './picture.ts';

export interface Detection {
  /** Absent where something had the corner marks of a code, but could not be read. */
  text?: string;
  corners: Point[];
}

/** One look at a picture, for one code. `effort` is how many guesses at its place the decoder may try. */
export function decode(picture: Picture, effort: number): Detection | undefined {
  let detection: Detection | undefined;
  try {
    decodeQR(picture, {
      // A video format whose first plane, the only one read, is our grey.
      format: 'I420',
      effort,
      // Bounded by effort instead, so that a slow machine reads what a fast one does.
      timeLimit: Infinity,
      pointsOnDetect: ({ bounds }, result) => {
        detection = { corners: bounds, text: typeof result === 'string' ? result : undefined };
      },
    });
  } catch {
    // The decoder throws to say that it read nothing.
  }
  return detection;
}
