/** What to paste into a learning platform. Only the shared secrets are for admins alone. */
import { Hono } from 'hono';
import { isRegistered, type Platform } from '../../../content/index.ts';
import { badgeNames, fragment, page, sendFile, t, type Env, type PageContext } from '../../web/index.ts';
import type { Area } from '../service.ts';
import { inStudio } from '../studio/frame.ts';
import { ROSTER_SCOPE } from './roster.ts';
import { sharedSecret, toolKey } from './secrets.ts';

export const setup: Area = (service) => {
  const { url, standing } = service;
  const urls = {
    launch: `${url}lti/launch`,
    login: `${url}lti/login`,
    keys: `${url}lti/keys`,
    canvas: `${url}lti/canvas.json`,
    cartridge: `${url}lti/cartridge.xml`,
  };

  async function naming(): Promise<{ title: string; description: string }> {
    const issuer = (await standing()).catalog.site.issuer.name;
    return { title: t('lti.tool.title'), description: t('lti.tool.description', { issuer }) };
  }

  /** A developer key, by Canvas's "Configuring LTI Advantage Tools". */
  async function canvasKey(): Promise<object> {
    const { title, description } = await naming();
    const placements = ['course_navigation', 'link_selection'].map((placement) => ({
      placement,
      message_type: 'LtiResourceLinkRequest',
      target_link_uri: urls.launch,
    }));
    const extension = {
      platform: 'canvas.instructure.com',
      domain: new URL(url).host,
      privacy_level: 'public',
    };
    return {
      title,
      description,
      oidc_initiation_url: urls.login,
      target_link_uri: urls.launch,
      public_jwk_url: urls.keys,
      scopes: [ROSTER_SCOPE],
      extensions: [{ ...extension, settings: { text: title, placements } }],
    };
  }

  const cartridge = async (c: PageContext): Promise<string> =>
    fragment(c, 'service/lti/cartridge.njk', { urls, ...(await naming()) });

  async function platformsPage(c: PageContext): Promise<Response> {
    const { catalog, settings } = await standing();
    const names = badgeNames(catalog.badges);
    const view = async (platform: Platform): Promise<object> => ({
      ...platform,
      badges: platform.badges.map((slug) => names.get(slug)),
      secret: isRegistered(platform) ? undefined : await sharedSecret(service, platform),
    });
    return page(c, 'service/lti/platforms.njk', {
      urls,
      platforms: await Promise.all(settings.platforms.map(view)),
      canvas: JSON.stringify(await canvasKey(), undefined, 2),
      cartridge: await cartridge(c),
      slug: catalog.badges[0]?.slug,
    });
  }

  const routes = new Hono<Env>();
  routes
    .get('/lti/keys', async (c) => c.json({ keys: [(await toolKey(service)).publicJwk] }))
    .get('/lti/canvas.json', async (c) => c.json(await canvasKey()))
    .get('/lti/cartridge.xml', async (c) => sendFile(c, 'text/xml', await cartridge(c)))
    .get('/studio/platforms', inStudio(service), platformsPage);
  return routes;
};
