/** The licences that the standard's extension has ids for. */

const attribution = (code: string, words: string) => ({
  name: `Creative Commons Attribution${words} 4.0`,
  legalCode: `https://creativecommons.org/licenses/${code}/4.0/legalcode`,
});

export const licenses: Record<string, { name: string; legalCode: string } | undefined> = {
  'CC-0': {
    name: 'Creative Commons Zero 1.0',
    legalCode: 'https://creativecommons.org/publicdomain/zero/1.0/legalcode',
  },
  'CC-BY': attribution('by', ''),
  'CC-BY-SA': attribution('by-sa', '-ShareAlike'),
  'CC-BY-NC': attribution('by-nc', '-NonCommercial'),
  'CC-BY-NC-SA': attribution('by-nc-sa', '-NonCommercial-ShareAlike'),
  'CC-BY-ND': attribution('by-nd', '-NoDerivatives'),
  'CC-BY-NC-ND': attribution('by-nc-nd', '-NonCommercial-NoDerivatives'),
};

/** Also reads `CC BY-SA 4.0` and `cc0`. Any other version is another licence. */
export function parseLicenseId(text: string): string | undefined {
  const id = text.toUpperCase().replace(/[\s\p{Pd}]+/gu, '-');
  if (/^CC-?0(-1\.0)?$/.test(id)) return 'CC-0';
  return Object.keys(licenses).find((known) => id === known || (known !== 'CC-0' && id === `${known}-4.0`));
}
