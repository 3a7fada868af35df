/** The ways in which what is published differs from what the artist saw, before it is known which file to name. */
import { quote, type Problem } from '../../../storage/index.ts';

export type Difference = Omit<Problem, 'file' | 'line'>;

export const OUTLINE_TEXT =
  'Convert the text to outlines (Inkscape: Path > Object to Path; Illustrator: Type > Create Outlines; Figma: Outline text).';
const EXPORT_PNG = 'Export the picture as a PNG, and use that.';
/** A file can name thousands of fonts or links. */
const MOST_OF_A_KIND = 8;

export class Differences {
  readonly list: Difference[] = [];

  #add(code: string, message: string, remedy: string): void {
    const alike = this.list.filter((other) => other.code === code);
    if (alike.length < MOST_OF_A_KIND && !alike.some((other) => other.message === message))
      this.list.push({ code, message, remedy });
  }

  /** For what is gone from the published SVG too. */
  removed(feature: string, remedy = EXPORT_PNG): void {
    this.#add('svg-removed', `The SVG has ${feature}, which is left out of the published picture.`, remedy);
  }

  notDrawn(feature: string, remedy = EXPORT_PNG): void {
    this.#add(
      'svg-not-drawn',
      `The SVG has ${feature}, which the PNG does not show as a browser does.`,
      remedy,
    );
  }

  linked(url: string): void {
    this.#add(
      'svg-linked-file',
      `The SVG links to ${quote(url)}, which is left out, since linked files are never loaded.`,
      'Export it again with its pictures, fonts and styles embedded.',
    );
  }

  animated(): void {
    this.#add(
      'svg-animation',
      'The SVG has an animation. The PNG shows the picture as it is without it.',
      'Remove the animation, or export the frame that you want as a PNG.',
    );
  }

  missingFont(family: string, standIn: string): void {
    this.#add(
      'svg-missing-font',
      `The font ${quote(family)} is not embedded in the SVG, so its text is drawn in ${standIn}.`,
      `${OUTLINE_TEXT} Or embed the font, or use Arial, Times or Courier.`,
    );
  }

  missingGlyphs(characters: string): void {
    this.#add(
      'svg-missing-glyph',
      `No font at hand has the right glyphs for ${quote(characters)}, so the PNG shows boxes or plain shapes.`,
      `${OUTLINE_TEXT} Or embed a font that has them.`,
    );
  }
}
