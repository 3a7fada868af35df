/** How signatures name a key. Signed badges depend on these never changing. */
import { didWebOf } from '../../formats/did-web.ts';

interface Named {
  name: string;
}

export const keyId = (site: { url: string }, { name }: Named): string => `${didWebOf(site.url)}#${name}`;
export const jwkPath = ({ name }: Named): string => `keys/${name}.jwk.json`;
export const cryptographicKeyPath = ({ name }: Named): string => `keys/${name}.json`;
