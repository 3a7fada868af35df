import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeSite, repository, siteYaml } from '../support/site.js';

const SERVICE = 'https://claim.example.org';
const forms = ['claim/index.html', 'badges/helper/index.html'];

async function built(settings, files) {
  const site = await makeSite({
    'content/site.yaml': siteYaml(undefined, settings),
    'content/badges/helper.md':
      '---\nname: Helper\ndescription: Helped.\nrubric: [Helped twice]\n---\nHelp.\n',
    ...files,
  }).build();
  return (path) => site.read(`_site/${path}`);
}

const connectsTo = (page) => /connect-src ([^;"]*)/.exec(page)[1];

test('only pages with a form may reach the service, also in a layout of the site’s own', async () => {
  const own = readFileSync(join(repository, 'templates/layout.njk'), 'utf8');
  expect(own, 'a copy from before the service').not.toContain('site.service');
  const settings = `service: ${SERVICE}\nformEndpoint: https://forms.example.org/f\n`;
  const read = await built(settings, { 'templates/layout.njk': own });
  for (const path of forms) {
    expect(connectsTo(read(path))).toBe(`'self' https://forms.example.org ${SERVICE}`);
    expect(read(path)).toContain('<bdi>https://forms.example.org</bdi>');
  }
  for (const path of ['index.html', 'awards/ada/index.html', '404.html']) {
    expect(connectsTo(read(path))).toBe("'self'");
    expect(read(path)).toContain(`<a href="${SERVICE}/me">Your badges</a>`);
  }
});

test('an endpoint that is the service is no way around it', async () => {
  const read = await built(`service: ${SERVICE}\nformEndpoint: ${SERVICE}/apply\n`);
  expect(connectsTo(read(forms[0]))).toBe(`'self' ${SERVICE}`);
  expect(read(forms[0])).not.toContain('request-post');
});

test('a site without a service has no trace of one', async () => {
  const read = await built('');
  for (const path of [...forms, '404.html'])
    expect(read(path)).not.toMatch(/-service|;service|request-otherwise|Your badges/);
});
