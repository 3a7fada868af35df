import { readFileSync } from 'node:fs';
import { newBadge } from '../../library/badges.ts';
import { UsageError } from '../../storage/index.ts';
import { isFile } from '../arguments/files.ts';
import { answer, defineSiteCommand, jsonFlag } from '../command.ts';
import { lines } from '../output.ts';

export default defineSiteCommand({
  operands: '<name>',
  flags: {
    description: { value: 'TEXT', help: 'A sentence or two on what an earner has achieved' },
    image: { value: 'FILE', help: 'A PNG, SVG, JPEG or WebP image to copy (default: a drawn emblem)' },
    slug: { value: 'SLUG', help: "The badge's file name and address (default: made from its name)" },
    ...jsonFlag,
  },
  async run({ image, json, ...flags }, [name = ''], workspace) {
    if (image !== undefined && !isFile(image)) throw new UsageError(`The image "${image}" was not found.`);
    const art = image === undefined ? undefined : { file: image, bytes: readFileSync(image) };
    const { slug, created } = await newBadge(workspace, { ...flags, name, image: art });
    const words = lines(
      `Created ${created.join(' and ')}.`,
      `Next: write its ${flags.description?.trim() ? '' : 'description and '}criteria in ${created[0]}, then run:`,
      `  badgewright award ${slug} <email>`,
    );
    return answer(json, { slug, created }, words);
  },
});
