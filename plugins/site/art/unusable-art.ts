/** What is wrong with a picture, before it is known which file to blame. */
export class UnusableArt extends Error {
  override name = 'UnusableArt';
  readonly remedy: string;

  constructor(
    message: string,
    remedy = 'Open it in an image editor and export it again as PNG, SVG, JPEG or WebP.',
  ) {
    super(message);
    this.remedy = remedy;
  }
}
