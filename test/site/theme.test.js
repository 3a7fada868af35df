import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { drawCard } from '../../plugins/site/art/card.ts';
import { drawArt } from '../../plugins/site/art/draw.ts';
import { themeFile } from '../../plugins/site/theme.ts';
import { violationsOn } from '../support/axe.js';
import { openPage } from '../support/browser.js';
import { hostSite } from '../support/server.js';
import { makeSite, siteYaml } from '../support/site.js';

test.each(['light', 'dark'])(
  'text keeps its contrast whatever the accent, in the %s theme',
  async (colorScheme) => {
    const host = await hostSite((url) =>
      makeSite({ 'content/site.yaml': siteYaml(url, 'accent: "#b3261e"\n') }),
    );
    const page = await openPage(undefined, { colorScheme, bypassCSP: true });
    expect(host.site.read('_site/styles/theme.css')).toContain('--accent: #b3261e');
    for (const accent of ['#ffff00', '#ffffff', '#000000', '#777777', '#0000ff', '#00ff80']) {
      host.site.write({ '_site/styles/theme.css': themeFile({ accent }).contents() });
      for (const path of ['', 'awards/ada/']) {
        await page.goto(host.url + path);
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
