// The fonts that pictures are drawn with. Their packages hold six times as much, so only these files are shipped.
import { readdirSync, readFileSync } from 'node:fs';
import { write } from './dist.js';

const PACKAGES = 'node_modules/@fontsource';
const ALPHABETS =
  /-(latin|latin-ext|vietnamese|greek|greek-ext|cyrillic|cyrillic-ext|hebrew)-[47]00-\w+\.woff2$/;
const WANTED = {
  inter: /-700-normal\.woff$/,
  arimo: ALPHABETS,
  tinos: ALPHABETS,
  cousine: ALPHABETS,
  'dejavu-sans': /-normal\.woff2$/,
};

export function copyFonts() {
  for (const family of readdirSync(PACKAGES).filter((name) => name in WANTED)) {
    write(`dist/fonts/${family}-LICENSE.txt`, readFileSync(`${PACKAGES}/${family}/LICENSE`));
    for (const file of readdirSync(`${PACKAGES}/${family}/files`)) {
      if (WANTED[family].test(file))
        write(`dist/fonts/${file}`, readFileSync(`${PACKAGES}/${family}/files/${file}`));
    }
  }
}
