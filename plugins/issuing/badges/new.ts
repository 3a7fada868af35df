/** Starts a badge's file. */
import { existsSync, readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { ContentFolder, Findings } from '../../content/files/index.ts';
import type { ImageFile } from '../../content/model/index.ts';
import { ContentError, saveFile, starterFile } from '../../storage/index.ts';
import { yamlText } from '../stored-text.ts';

export interface NewBadge {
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

export function settingsFile(root: string): string | undefined {
  return ['content/site.yaml', 'content/site.yml'].find((file) => existsSync(join(root, file)));
}

export function contentFiles(root: string, subfolder: string): string[] {
  return new ContentFolder(root, 'content', new Findings()).filesUnder(subfolder);
}

function refuse(file: string, code: string, message: string, remedy: string): never {
  throw new ContentError([{ file, code, message, remedy }]);
}

/** `art` is copied beside the badge. Returns the files written, the badge's own first. */
export function startBadge(
  root: string,
  slug: string,
  badge: Omit<NewBadge, 'image'>,
  art?: ImageFile,
): [string, ...string[]] {
  if (!settingsFile(root)) {
    refuse(
      'content/site.yaml',
      'missing-site',
      'There is no site here.',
      'Run this in your site\'s folder, or start one with "badgewright init".',
    );
  }
  const existing = contentFiles(root, 'badges');
  const named = (name: string) => existing.find((file) => file.toLowerCase() === `content/badges/${name}`);
  const taken = named(`${slug}.md`) ?? named(`${slug}.markdown`);
  if (taken)
    refuse(
      taken,
      'duplicate-badge',
      'This badge exists already.',
      'Edit it, or give the new one a file name of its own with --slug.',
    );

  const copies: string[] = [];
  let image: string | undefined;
  if (art) {
    const { bytes } = art;
    image = slug + (/^\.(png|svgz?|jpe?g|webp)$/.exec(extname(art.file).toLowerCase())?.[0] ?? '');
    const there = named(image);
    if (there === undefined) {
      saveFile(join(root, 'content/badges', image), bytes);
      copies.push(`content/badges/${image}`);
    } else if (readFileSync(join(root, there)).equals(bytes)) image = basename(there);
    else
      refuse(
        there,
        'image-exists',
        'Another image has this name.',
        'Rename it, or choose another name with --slug.',
      );
  }
  const file = `content/badges/${slug}.md`;
  saveFile(join(root, file), badgeFile({ ...badge, image }));
  return [file, ...copies];
}
