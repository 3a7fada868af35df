import badgewright, { type EleventyConfig } from './plugins/index.ts';

export default function configure(eleventyConfig: {
  addPlugin(plugin: (config: EleventyConfig) => void): void;
}): void {
  eleventyConfig.addPlugin(badgewright);
}

export const config = { dir: { input: 'content' } };
