/** The verifier alone, which displayer.js loads when a reader first opens a badge. */
export { verify } from '../../verify/index.ts';
