import sharp from 'sharp';
import { expect, test } from 'vitest';
import { openPage } from '../support/browser.js';
import { hostSite } from '../support/server.js';
import { makeSite } from '../support/site.js';

/** A dark stroke on white paper, as a phone saves it. */
const scan = (width) =>
  sharp(
    Buffer.from(
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="400"><path d="M0 200H${width}" stroke="#124" stroke-width="80"/></svg>`,
    ),
  )
    .flatten({ background: '#fff' })
    .withExif({ IFD0: { Artist: 'A private remark' } })
    .jpeg()
    .toBuffer();

const files = {
  'content/badges/first-robot.md':
    '---\nname: Robot\ndescription: Built it.\nsignatories: [Sam, {name: Alex, signature: scan.jpg}]\n---\nBuild it.\n',
  'content/badges/scan.jpg': await scan(1200),
};
const { site, url } = await hostSite((at) => makeSite(files, at));
const published = () => site.bytes('_site/badges/first-robot/signature-2.png');

test('a signature is published in its own proportions, without metadata', async () => {
  expect(site.bytes('content/badges/scan.jpg').includes('private remark')).toBe(true);
  expect(published().includes('private remark')).toBe(false);
  expect(await sharp(published()).metadata()).toMatchObject({ format: 'png', width: 600, height: 200 });
});

test.each(['awards/ada/', 'badges/first-robot/'])('at %s it is light ink on the dark page', async (path) => {
  const page = await openPage(url + path, { colorScheme: 'dark' });
  const picture = await page.getByAltText('Signature of Alex').screenshot();
  const { data, info } = await sharp(picture).greyscale().raw().toBuffer({ resolveWithObject: true });
  const shadeAt = (row) => data[row * info.width + (info.width >> 1)];
  expect(shadeAt(info.height >> 1)).toBeGreaterThan(180);
  expect(shadeAt(4)).toBeLessThan(50);
});

test('a rebuild publishes a new picture', async () => {
  await site.write({ 'content/badges/scan.jpg': await scan(800) }).build();
  expect((await sharp(published()).metadata()).height).toBe(300);
});
