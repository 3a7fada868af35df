/** The platform is at localhost and the service at 127.0.0.1, so the frame is a third party's. */
import { DOMParser } from '@xmldom/xmldom';
import { beforeAll, describe, expect, test } from 'vitest';
import { sharedSecret } from '../../../plugins/server/service/lti/secrets.ts';
import { afterFile } from '../../support/after-file.js';
import { launchChromium, openPage } from '../../support/browser.js';
import { expectSoundPage } from '../../support/studio.js';
import { ADMIN, eventually } from '../support/service.js';
import { openWithPlatform, postFrom, startPlatform } from './platform.js';
import { outcomeOf, signedLaunch } from './support.js';

let running, platform, signer;
beforeAll(async () => {
  platform = await startPlatform({ badges: ['first-robot'], name: 'Example College' });
  const club = { id: 'club', url: platform.origin, badges: ['first-robot'] };
  running = await openWithPlatform({ platform, others: [club] });
  signer = { url: platform.tool.launch, key: 'club', secret: await sharedSecret(running.service, club) };
});

const basicPage = (change) =>
  platform.pageWith(signer.url, Object.fromEntries(signedLaunch({ ...signer, ...change }, { x: 'Zoë\r\n+' })));
const versions = Object.entries({ 1.3: () => platform.coursePage(), 1.1: basicPage });
const toolIn = (page) => page.frameLocator('iframe');

/** The course's page, and not the refusal that a launch without its cookie gets. */
async function expectCourse(within, urlOf) {
  await eventually(() => expect(urlOf()).toContain(`${running.url}course?launch=`), 20_000);
  await within.getByText('Woodwork').first().waitFor();
}

describe.each(versions)('LTI %s', (version, coursePage) => {
  test('stays in its frame where only unpartitioned third-party cookies are blocked', async () => {
    const page = await openPage();
    const session = await page.context().newCDPSession(page);
    await session.send('Network.enable');
    await session.send('Network.setCookieControls', {
      enableThirdPartyCookieRestriction: true,
      disableThirdPartyCookieMetadata: true,
      disableThirdPartyCookieHeuristics: true,
    });
    await page.goto(coursePage());
    await expectCourse(toolIn(page), () => page.frame('tool').url());
    expect(await page.context().cookies()).toMatchObject([{ partitionKey: 'http://localhost' }]);
    expect(page.errors).toEqual([]);
  });

  test('offers a new window where the frame gets no cookie at all', async () => {
    const page = await openPage();
    await withoutCookies(page);
    await page.goto(coursePage());
    const opened = page.context().waitForEvent('page');
    await toolIn(page).getByRole('button', { name: 'Open in a new window' }).click();
    const window = await opened;
    await expectCourse(window, () => window.url());
    expect(page.errors).toEqual([]);
  });
});
