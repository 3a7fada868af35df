/** Starts a badge's file. */
import { readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import type { ImageFile } from '../../content/model/index.ts';
import { pathNameRule } from '../../content/schemas/index.ts';
import { cleanText } from '../../content/values/index.ts';
import {
  refusal,
  saveFile,
  settingsFile,
  starterFile,
  UsageError,
  type Workspace,
} from '../../storage/index.ts';
import { contentFolder } from '../catalog.ts';
import { yamlText } from '../stored-text.ts';
import { isBadgeSlug, slugFor } from './slug.ts';

interface NewBadge {
  name: string;
  description?: string;
  image?: string;
}

export function badgeFile({ name, description, image }: NewBadge): string {
  return starterFile('badge.md', {
    name: yamlText(name),
    description: yamlText(description ?? `Met the criteria for ${name}.`),
    imageLine: image
      ? `image: ${yamlText(image)}`
      : '# image: art.png # Beside this file. Without it, an emblem is drawn.',
    criteria: 'Awarded to those who have completed the work that the issuer set for this badge.',
  });
}

export interface BadgeOrder extends Omit<NewBadge, 'image'> {
  /** Default: made from the name. */
  slug?: string;
  /** Copied beside the badge. */
  image?: ImageFile;
}

/** Of the files that are created, the badge's own comes first. */
export function startBadge(
  workspace: Workspace,
  order: BadgeOrder,
): { slug: string; created: [string, ...string[]] } {
  const { image: art } = order;
  const name = cleanText(order.name);
  if (name === '') throw new UsageError('The badge needs a name.', 'name');
  const slug = order.slug ?? slugFor(name);
  if (!isBadgeSlug(slug))
    throw new UsageError(`"${slug}" cannot be a badge's file name. ${pathNameRule}`, 'slug');
  const description = cleanText(order.description ?? '') || undefined;

  if (!settingsFile(workspace)) {
    throw refusal({
      file: `${workspace.content}/site.yaml`,
      code: 'missing-site',
      message: 'There is no site here.',
      remedy: 'Run this in your site\'s folder, or start one with "badgewright init".',
      actions: [{ name: 'init' }],
    });
  }
  const existing = contentFolder(workspace).filesUnder('badges');
  const folder = `${workspace.content}/badges`;
  const named = (name: string) =>
    existing.find((file) => file.toLowerCase() === `${folder}/${name}`.toLowerCase());
  const taken = named(`${slug}.md`) ?? named(`${slug}.markdown`);
  if (taken)
    throw refusal({
      file: taken,
      code: 'duplicate-badge',
      message: 'This badge exists already.',
      remedy: 'Edit it, or give the new one a file name of its own with --slug.',
      options: [{ slug: null }],
    });

  const copies: string[] = [];
  let image: string | undefined;
  if (art) {
    const { bytes } = art;
    image = slug + (/^\.(png|svgz?|jpe?g|webp)$/.exec(extname(art.file).toLowerCase())?.[0] ?? '');
    const there = named(image);
    if (there === undefined) {
      saveFile(join(workspace.root, folder, image), bytes);
      copies.push(`${folder}/${image}`);
    } else if (readFileSync(join(workspace.root, there)).equals(bytes)) image = basename(there);
    else
      throw refusal({
        file: there,
        code: 'image-exists',
        message: 'Another image has this name.',
        remedy: 'Rename it, or choose another name with --slug.',
        options: [{ slug: null }],
      });
  }
  const file = `${folder}/${slug}.md`;
  saveFile(join(workspace.root, file), badgeFile({ name, description, image }));
  return { slug, created: [file, ...copies] };
}
