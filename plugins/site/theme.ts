/** The issuer's accent colour, as readable text in the light and the dark theme. */
import type { Site } from '../content/model/index.ts';
import { withContrast } from './colour.ts';
import type { OutputFile } from './output/file.ts';

export const DEFAULT_ACCENT = '#2848c7';

/** The closest that each theme's backgrounds in site.css come to its accent. */
const backgrounds = { light: '#faf9f6', dark: '#191d29' };
/** WCAG asks for 4.5. The rest is for text on a tint of the accent itself. */
const RATIO = { light: 5.8, dark: 6.5 };

export function themeFile({ accent }: Site): OutputFile {
  const rule = (theme: 'light' | 'dark', colour: string) =>
    `:root { --accent: ${withContrast(colour, backgrounds[theme], RATIO[theme])}; }`;
  const css = accent
    ? `${rule('light', accent)}\n@media screen and (prefers-color-scheme: dark) { ${rule('dark', accent)} }\n`
    : '/* "accent" in site.yaml is written here. */\n';
  return { path: 'styles/theme.css', contents: () => css };
}
