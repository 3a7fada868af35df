/** The package's root export: the Eleventy plugin. */
export * from './eleventy/plugin.ts';
export { default } from './eleventy/plugin.ts';
