import yaml from 'js-yaml';
import { expect, test } from 'vitest';
import { newKey } from '../../plugins/issuing/keys/index.ts';
import { violationsOn } from '../support/axe.js';
import { reusePage } from '../support/browser.js';
import { readPdf } from '../support/pdf.js';
import { hostSite } from '../support/server.js';
import { makeSite, repository } from '../support/site.js';
import { readFileSync } from 'node:fs';

const name = 'Advanced Machining and Workshop Safety';
const badge = {
  name,
  description: 'Made a part. '.repeat(30),
  achievementType: 'CertificateOfCompletion',
  hours: 18,
  credits: '1.5 ECTS',
  signatories: ['Anna', 'Berta', 'Clara', 'Dora'].map((first) => ({
    name: `Prof. Dr. ${first} Beispiel-Mustermann`,
    title: 'Vice-President for Continuing and Professional Education',
    signature: 'signature.svg',
  })),
};
const award = {
  badge: 'first-robot',
  email: 'maria@example.org',
  name: 'Maria Wolfeschlegelstein-Hausen',
  result: 'Distinction',
};
const files = {
  'content/badges/first-robot.md': `---\n${yaml.dump(badge)}---\nMake it.\n`,
  'content/badges/signature.svg': readFileSync(`${repository}/content/badges/example-signature.svg`),
  'content/awards/spring.yaml': yaml.dump([
    {
      ...award,
      id: 'old',
      issued: '2020-05-04',
      expires: '2021-05-04',
      narrative: 'Worked hard. '.repeat(60),
    },
    { ...award, id: 'new', issued: '2021-05-01', language: 'ar' },
  ]),
};
const host = await hostSite(async (url) => {
  const site = makeSite(files, url);
  await newKey(site.workspace, { type: 'p256' });
  return site;
});

async function open(path, options) {
  const page = await reusePage(host.url + path, options);
  if (path.startsWith('awards/'))
    await page.waitForSelector('.award[data-status]:not([data-status=checking])');
  return page;
}

test.each([
  ['A4', { width: 703, height: 1032 }],
  ['Letter', { width: 725, height: 965 }],
])(
  'four signatories and two codes fit one %s page, and nothing is covered or cut',
  async (format, viewport) => {
    const page = await open('awards/old/', { viewport, colorScheme: 'dark' });
    const { pages, text, codes } = await readPdf(await page.pdf({ format }));
    expect([pages, codes.length]).toEqual([1, 2]);
    expect(text).toMatch(/Distinction.*18.*1\.5 ECTS/);
    expect(text).toMatch(/Anna.*Berta.*Clara.*Dora/);

    // The viewport is the sheet within its margins.
    await page.emulateMedia({ media: 'print' });
    const parts = '.award-art, .award-text > *, .award-check, .signatories, .award-record';
    const boxes = await page
      .locator(parts)
      .evaluateAll((nodes) => nodes.map((node) => node.getBoundingClientRect().toJSON()));
    const gaps = boxes.map(({ bottom }, index) => (boxes[index + 1]?.top ?? viewport.height) - bottom);
    expect(Math.min(...gaps)).toBeGreaterThan(0);
    expect(Math.min(...boxes.map(({ height }) => height))).toBeGreaterThan(15);
  },
);

test.each([
  ['awards/old/', 'light'],
  ['awards/new/', 'dark'],
  ['badges/first-robot/', 'dark'],
])('%s passes axe and fits 320 px (%s)', async (path, colorScheme) => {
  const page = await open(path, { colorScheme, viewport: { width: 320, height: 700 } });
  expect(await violationsOn(page)).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
  expect(page.errors).toEqual([]);
});

test('an expired page leads to its renewal', async () => {
  const page = await open('awards/old/');
  expect(await page.getAttribute('.award', 'data-status')).toBe('expired');
  await page.getByRole('link', { name: 'See the renewal' }).click();
  await page.waitForURL(`${host.url}awards/new/`);
});

test("the verifier's page shows the kind, result, hours and credits", async () => {
  const page = await open(`verify/?url=${host.url}awards/new/credential.json`);
  expect(await page.textContent('.report-badge')).toContain(
    'KindCertificate of completionResultDistinctionHours18Credits1.5Criteria',
  );
});
