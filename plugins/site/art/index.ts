/** Draws an issuer's pictures. */
export { drawArt, normaliseLogo } from './draw.ts';
