import { readFileSync } from 'node:fs';
import { text as readBody } from 'node:stream/consumers';
import sharp from 'sharp';
import { beforeAll, describe, expect, test } from 'vitest';
import { violationsOn } from '../support/axe.js';
import { openPage, reusePage } from '../support/browser.js';
import { hostSite, startHost } from '../support/server.js';
import { makeSite, siteYaml } from '../support/site.js';

const files = {
  'content/badges/helper.md':
    '---\nname: Helper\ndescription: Helped others.\nrubric: [Helped twice]\nclassifications: [helping]\n---\nHelp.\n',
  'content/mentors.yaml': 'mentor@example.org: [helping]\n',
};

let host, site, service, code, answer, posts;

async function command(...args) {
  const { status, stdout, output } = await site.call([...args, '--json']);
  expect(status, output).toBe(0);
  return JSON.parse(stdout);
}

beforeAll(async () => {
  service = await startHost({ cors: false });
  service.routes['/form'] = async (request, response) => {
    posts.push(Object.fromEntries(new URLSearchParams(await readBody(request))));
    response.writeHead(...answer).end();
  };
  host = await hostSite(
    async (url) => {
      site = makeSite({ ...files, 'content/site.yaml': siteYaml(url, `formEndpoint: ${service.url}form\n`) });
      [{ code }] = await command('codes', 'new', 'first-robot', '--multiuse');
      await command('codes', 'new', 'first-robot', '--code', 'winter fair 2099', '--expires', '2099-01-01');
      return site;
    },
    { path: '/club/' },
  );
});

const cors = { 'Access-Control-Allow-Origin': '*' };
const press = (page, name) => page.getByRole('button', { name }).last().click();
const sees = (page, text) => page.getByText(text).waitFor({ timeout: 15_000 });

async function open(path, options, getPage = reusePage) {
  [answer, posts] = [[200, cors], []];
  return getPage(host.url + path, { viewport: { width: 320, height: 700 }, ...options });
}

async function openClaim(email) {
  const page = await open(`claim/#${code}`);
  await page.getByLabel('Your name').fill('Zoë Example');
  await page.getByLabel('Your email').fill(email);
  return page;
}

async function download(page, button) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return readFileSync(await file.path());
}

/** Holds the link back, so that no mail program opens. */
async function mailOf(page) {
  await page.evaluate(() =>
    globalThis.addEventListener('click', (event) => event.target.href && event.preventDefault()),
  );
  await press(page, 'Send by email');
  const link = new URL(await page.locator('#request-outcome a').getAttribute('href'));
  expect(link.pathname).toBe('club@example.org');
  return link.searchParams.get('body');
}

async function expectSound(page) {
  const violations = await violationsOn(page);
  const found = await page.evaluate(() => ({
    width: globalThis.document.documentElement.scrollWidth,
    stored: globalThis.localStorage.length + globalThis.sessionStorage.length,
  }));
  expect({ ...found, violations, errors: page.errors }).toEqual({
    violations: [],
    width: 320,
    stored: 0,
    errors: [],
  });
}

describe('the claim page', () => {
  test('takes a code out of the address and shows its badge', async () => {
    const page = await open(`claim/#${code}`, { colorScheme: 'dark' });
    await page.getByRole('heading', { name: 'First Robot' }).waitFor();
    expect(page.url()).toBe(`${host.url}claim/`);
    expect(await page.getByLabel('List me').isChecked()).toBe(false);
    await sees(page, 'once the issuer accepts');
    await expectSound(page);
    await page.getByLabel('Claim code').fill('another');
    expect(await page.getByRole('heading', { name: 'First Robot' }).count()).toBe(0);
  });

  test('tells an unknown code from an expired one and from a failure to look', async () => {
    const page = await open('claim/', {}, openPage);
    const enter = async (typed, outcome) => {
      await page.getByLabel('Claim code').fill(typed);
      await page.keyboard.press('Enter');
      await sees(page, outcome);
    };
    await enter('no such code', 'is not known');
    await page.clock.setFixedTime('2099-01-03');
    await enter('Winter Fair 2099', 'has expired');
    await page.route('**/codes.json', (route) => route.abort());
    await enter(code, 'could not be loaded');
  });

  test('a file, an email and a post each become an award', async () => {
    const page = await openClaim('file@example.org');
    const file = await download(page, 'Save as a file');
    await page.getByLabel('Your email').fill('mail@example.org');
    const mail = await mailOf(page);
    expect(posts).toEqual([]);
    await page.getByLabel('Your email').fill('post@example.org');
    await page.getByLabel('List me').check();
    for (let presses = 0; presses < 2; presses++) {
      await press(page, 'Send request');
      await sees(page, 'Your request was sent');
    }
    expect(posts).toHaveLength(1);

    site.write({ 'in/1.json': file, 'in/2.txt': mail, 'in/3.json': JSON.stringify(posts) });
    const result = await command('claim', '--from', 'in', '--listed');
    expect(result.added).toMatchObject(
      ['file', 'mail', 'post'].map((way) => ({
        badge: 'first-robot',
        name: 'Zoë Example',
        email: `${way}@example.org`,
      })),
    );
    // The issuer's --listed does not overrule the two who said no.
    expect(site.read(result.file).match(/listed: true/g)).toHaveLength(1);
  });

  test.each([
    ['refuses', [500, cors], 'did not take'],
    ['has no CORS', [200], 'could not confirm'],
    ['redirects', [302, { ...cors, Location: '/login' }], 'could not confirm'],
  ])('an endpoint that %s is posted to once, and nothing is lost', async (_, response, outcome) => {
    const page = await openClaim('zoe@example.org');
    answer = response;
    await press(page, 'Send request');
    await sees(page, outcome);
    expect(posts).toHaveLength(1);
    expect(JSON.parse(await download(page, 'Save as a file'))).toMatchObject({
      code,
      email: 'zoe@example.org',
    });
  });
});

describe('the application form', () => {
  async function openApplication(email) {
    const page = await open('badges/helper/');
    await page.getByLabel('Web address').fill('example.org/my-work');
    await page.getByLabel('What did you do').fill('I helped.\nTwice [really].');
    await page.getByLabel('Your email').fill(email);
    return page;
  }

  function submit(name, contents) {
    site.write({ [name]: contents });
    return command('submissions', 'add', '--from', name);
  }

  test('an email and a post each become a submission', async () => {
    const page = await openApplication('mail@example.org');
    await submit('mail.txt', await mailOf(page));
    await page.getByLabel('Your email').fill('post@example.org');
    await press(page, 'Send request');
    await sees(page, 'Your request was sent');
    await submit('posts.json', JSON.stringify(posts));
    const stored = site.files('content/submissions').map((file) => site.read(`content/submissions/${file}`));
    expect(stored.join().match(/https:\/\/example\.org\/my-work/g)).toHaveLength(2);
    expect(stored.join().match(/Twice \[really\]/g)).toHaveLength(2);
  });

  test('a photo is turned upright, scaled down, stripped and sent as a file', async () => {
    const buffer = await sharp({ create: { width: 3200, height: 1600, channels: 3, background: 'teal' } })
      .withExif({ IFD0: { Make: 'ExampleCamera' } })
      .withMetadata({ orientation: 6 })
      .jpeg()
      .toBuffer();
    expect(buffer.includes('ExampleCamera')).toBe(true);
    const page = await openApplication('photo@example.org');
    await press(page, 'Add more evidence');
    await page.getByLabel('An image').last().check();
    await page.getByLabel('What did you do').last().fill('My robot.');
    const choose = (bytes) =>
      page
        .getByLabel('Image file')
        .last()
        .setInputFiles({ name: 'a.jpg', mimeType: 'image/jpeg', buffer: bytes });
    await choose(Buffer.from('not an image'));
    await sees(page, 'could not be read');
    await press(page, 'Send request');
    await choose(buffer);
    await page.getByAltText('The image you chose').waitFor();

    const file = await download(page, 'Send by email');
    await expectSound(page);
    expect(posts).toEqual([]);
    const image = Buffer.from(JSON.parse(file).evidence[1].image.split(',')[1], 'base64');
    const { width, height, exif } = await sharp(image).metadata();
    expect({ width, height, exif }).toEqual({ width: 800, height: 1600, exif: undefined });
    await submit('photo.json', file);
    expect(site.files('content').filter((name) => /\.(jpe?g|webp|png)$/.test(name))).toHaveLength(1);
  });

  test('a removed piece is left out, and a bad link holds the form back', async () => {
    const page = await openApplication('zoe@example.org');
    await press(page, 'Add more evidence');
    await page.getByLabel('Web address').last().fill('my robot');
    await page.getByLabel('What did you do').last().fill('Mine.');
    await press(page, 'Send request');
    await press(page, 'Remove this evidence');
    await press(page, 'Send request');
    await sees(page, 'Your request was sent');
    expect(posts.map(({ evidence }) => JSON.parse(evidence).length)).toEqual([1]);
  });
});

test.each(['claim/', 'badges/helper/'])('without JavaScript, %s says where to write', async (path) => {
  const page = await open(path, { javaScriptEnabled: false });
  expect(await page.locator('noscript a').getAttribute('href')).toBe('mailto:club@example.org');
  expect(await page.locator('main form:visible').count()).toBe(0);
});
