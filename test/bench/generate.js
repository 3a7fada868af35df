import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';

const exampleArt = join(import.meta.dirname, '../../content/badges');
const AWARDS_PER_FILE = 1000;

/** A site of badges with PNG art, and `count` awards: a third with evidence, a quarter listed. */
export async function generateSite(root, count, badges = 5) {
  const write = (file, contents) => writeFileSync(join(root, 'content', file), contents);
  for (const folder of ['badges', 'awards']) mkdirSync(join(root, 'content', folder), { recursive: true });
  write(
    'site.yaml',
    'url: https://badges.example.org/\nidSeed: bench-00112233445566778899\nissuer: {name: Example Academy, email: academy@example.org}\n',
  );

  const art = readdirSync(exampleArt).filter((file) => file.endsWith('.svg'));
  for (let n = 0; n < badges; n++) {
    const svg = readFileSync(join(exampleArt, art[n % art.length]));
    // Drawings are cached by their bytes, so no two badges may have the same art.
    const image = sharp(svg).resize(512, 512);
    if (n >= art.length) image.modulate({ hue: Math.floor(n / art.length) });
    write(`badges/course-${n}.png`, await image.png().toBuffer());
    write(
      `badges/course-${n}.md`,
      `---\nname: Course ${n}\ndescription: Finished course ${n}.\nimage: course-${n}.png\ntags: [course]\nvalidFor: 30 years\n---\n1. Attend.\n2. Pass the exam.\n`,
    );
  }

  for (let start = 0; start < count; start += AWARDS_PER_FILE) {
    const lines = [];
    for (let n = start; n < Math.min(count, start + AWARDS_PER_FILE); n++) {
      const day = new Date(Date.UTC(2025, 0, 1 + (n % 300))).toISOString().slice(0, 10);
      lines.push(
        `- badge: course-${n % badges}\n  issued: ${day}\n  email: earner${n}@example.org\n  name: Example Earner ${n}\n`,
      );
      if (n % 4 === 0) lines.push('  listed: true\n');
      if (n % 3 === 0) lines.push(`  evidence: https://example.org/work/${n}\n`);
    }
    write(`awards/from-${start}.yaml`, lines.join(''));
  }
}
