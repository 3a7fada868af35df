import { existsSync, readFileSync, statSync } from 'node:fs';
import type { ImageFile } from '../../content/model/index.ts';
import { pathNameRule } from '../../content/schemas/index.ts';
import { cleanText } from '../../content/values/index.ts';
import { isBadgeSlug, slugFor, startBadge } from '../../issuing/badges/index.ts';
import { defineCommand, jsonFlag } from '../command.ts';
import { answer, lines } from '../output.ts';
import { UsageError } from '../usage-error.ts';

/** Tried as a build would, before anything is written. */
async function readArt(file: string): Promise<ImageFile> {
  if (!existsSync(file) || !statSync(file).isFile())
    throw new UsageError(`The image "${file}" was not found.`);
  const art = { file, bytes: readFileSync(file) };
  const { normaliseLogo } = await import('../../site/art/index.ts');
  await normaliseLogo(art);
  return art;
}

export default defineCommand({
  operands: '<name>',
  flags: {
    description: { value: 'TEXT', help: 'A sentence or two on what an earner has achieved' },
    image: { value: 'FILE', help: 'A PNG, SVG, JPEG or WebP image to copy (default: a drawn emblem)' },
    slug: { value: 'SLUG', help: "The badge's file name and address (default: made from its name)" },
    ...jsonFlag,
  },
  async run({ image, json, ...flags }, [typed = '']) {
    const name = cleanText(typed);
    if (name === '') throw new UsageError('The badge needs a name.');
    const slug = flags.slug ?? slugFor(name);
    if (!isBadgeSlug(slug)) throw new UsageError(`"${slug}" cannot be a badge's file name. ${pathNameRule}`);
    const description = cleanText(flags.description ?? '') || undefined;

    const art = image === undefined ? undefined : await readArt(image);
    const created = startBadge(process.cwd(), slug, { name, description }, art);
    const words = lines(
      `Created ${created.join(' and ')}.`,
      `Next: write its ${description ? '' : 'description and '}criteria in ${created[0]}, then run:`,
      `  badgewright award ${slug} <email>`,
    );
    return answer(json, { slug, created }, words);
  },
});
