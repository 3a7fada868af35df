/** Draws an issuer's pictures. */
export { drawArt, drawLogo } from './draw.ts';
