import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { drawCard } from '../../plugins/site/art/card.ts';
import { drawArt } from '../../plugins/site/art/draw.ts';
import { themeFile } from '../../plugins/site/theme.ts';
import { violationsOn } from '../support/axe.js';
import { openPage } from '../support/browser.js';
import { hostSite } from '../support/server.js';
import { makeSite, siteYaml } from '../support/site.js';

/** Fetches a style sheet anew, for less than a page and axe would cost. Gives the accent that is then in force. */
async function loadAgain(link) {
  const page = link.ownerDocument;
  const fresh = Object.assign(link.cloneNode(), { href: `${link.href}?` });
  await new Promise((resolve) => link.replaceWith(Object.assign(fresh, { onload: resolve })));
  const accent = globalThis.getComputedStyle(page.documentElement).getPropertyValue('--accent');
  for (const each of page.getAnimations()) if (each.transitionProperty) each.finish();
  return accent;
}

test.each(['light', 'dark'])(
  'text keeps its contrast whatever the accent, in the %s theme',
  async (colorScheme) => {
    const host = await hostSite((url) =>
      makeSite({ 'content/site.yaml': siteYaml(url, 'accent: "#b3261e"\n') }),
    );
    const page = await openPage(undefined, { colorScheme, bypassCSP: true });
    expect(host.site.read('_site/styles/theme.css')).toContain('--accent: #b3261e');
    for (const path of ['', 'awards/ada/']) {
      await page.goto(host.url + path);
      for (const accent of ['#ffff00', '#ffffff', '#000000', '#777777', '#0000ff', '#00ff80']) {
        const css = themeFile({ accent }).contents();
        host.site.write({ '_site/styles/theme.css': css });
        const inForce = await page.locator('link[href*="theme.css"]').evaluate(loadAgain);
        expect(css).toContain(`--accent: ${inForce};`);
        expect(await violationsOn(page, { runOnly: ['color-contrast'] }), accent).toEqual([]);
      }
    }
  },
);

test('a card sets a name that the font has, and draws no boxes for one that it lacks', async () => {
  const { png: art } = await drawArt({ name: 'Robot' });
  const card = (name, issuer = 'Example Club') => drawCard({ art, name, issuer, accent: '#2848c7' });
  const [latin, arabic, chinese] = await Promise.all([
    card('Robot'),
    card('روبوت'),
    card('机器人俱乐部', '俱乐部'),
  ]);
  expect(Buffer.compare(arabic, chinese)).toBe(0);
  expect(Buffer.compare(latin, arabic)).not.toBe(0);
  expect(PNG.sync.read(latin)).toMatchObject({ width: 1200, height: 630 });
});
