import { createHash } from 'node:crypto';
import slugify from '@sindresorhus/slugify';
import { isPathName } from '../../content/schemas/index.ts';

const spell = (text: string) => slugify(text, { decamelize: false });

/** A readme is never read as content. */
export const isBadgeSlug = (text: string): boolean => isPathName(text) && text !== 'readme';

/** Words that have no spelling in ASCII leave a short hash, so that such names still differ. */
export function slugFor(typed: string): string {
  const name = typed.normalize('NFKC').trim();
  const spelled = spell(name).slice(0, 60).replace(/-$/, '');
  const losesWords = name.match(/[\p{L}\p{M}]+/gu)?.some((word) => spell(word) === '');
  if (spelled === '' || losesWords) {
    return `${spelled || 'badge'}-${createHash('sha256').update(name).digest('hex').slice(0, 6)}`;
  }
  return isBadgeSlug(spelled) ? spelled : `${spelled}-badge`;
}
