import { newKey } from '../../../plugins/issuing/keys/index.ts';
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
