import { newKey } from '../../../plugins/issuing/keys/index.ts';
import { verify } from '../../../plugins/verify/index.ts';
import { secondOpinion } from '../../support/second-verifier.js';
import { pushAll } from '../../server/support/publishing.js';
import { makeWorld, openService } from '../support/service.js';

/**
 * As `makeWorld`, signed and deployed. The private key is in the service's home, and `keyEnv` holds it too.
 * `asColleague('revoke', 'ada')` runs a command in another clone and pushes.
 */
export async function makeSignedWorld(options) {
  const world = await makeWorld(options);
  await newKey(world.site.workspace, {});
  if (options?.ledger) await world.site.build();
  pushAll(world.site);
  const keyEnv = { BADGEWRIGHT_KEY: world.site.read('.badgewright/private.key') };
  const deploy = () => world.deploy(keyEnv);
  async function asColleague(...args) {
    const clone = world.colleague();
    const { status, output } = await clone.call(args);
    if (status !== 0) throw new Error(output);
    pushAll(clone);
  }
  await deploy();
  return { ...world, keyEnv, deploy, asColleague };
}

/** As `openService`, on such a site. Its award `ada` is ada@example.org's. */
export async function openSignedService({ files, ledger, world, ...options } = {}) {
  return openService({ ...options, world: world ?? (await makeSignedWorld({ files, ledger })) });
}

/** The link behind the QR code on the earner's page, and the number beside it. */
export async function invitationFor(visitor, wallet, award = 'ada') {
  const { text, status } = await visitor.post(`me/awards/${award}/wallet`, { wallet });
  if (status !== 200) throw new Error(`The wallet page answered ${status}.`);
  const link = /id="open-wallet"[^>]* href="([^"]*)"/.exec(text)[1].replaceAll('&amp;', '&');
  return { link, txCode: /id="tx-code"[^>]*>(\d+)/.exec(text)?.[1] };
}

/** Ours and Digital Bazaar's, on what was last deployed. */
export async function verdictsOn(copy, { colleague, siteUrl }) {
  // A did:web is asked for over https, which the tests' host lacks.
  async function fromHost(url) {
    const answer = await fetch(new URL(new URL(url).pathname, siteUrl));
    return new Response(answer.body, answer);
  }
  const ours = await verify(copy, { fetch: fromHost });
  return [ours.verdict, await secondOpinion(copy, colleague(), siteUrl, { by: 'digitalbazaar' })];
}
