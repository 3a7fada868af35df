import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateLearnCard } from '@learncard/core';
import { getDidKitPlugin } from '@learncard/didkit-plugin';
import { getOpenID4VCPlugin } from '@learncard/openid4vc-plugin';
import { getVCPlugin } from '@learncard/vc-plugin';

// Without it, the plugin downloads one.
const wasm = join(import.meta.dirname, 'node_modules/@learncard/didkit-plugin/dist/didkit_wasm_bg.wasm');

/** LearnCard's plugins with a new did:key, and without those that speak to its network. */
export async function makeLearnCard() {
  const didKit = await (await generateLearnCard()).addPlugin(await getDidKitPlugin(readFileSync(wasm)));
  const keypair = didKit.invoke.generateEd25519KeyFromBytes(randomBytes(32));
  const did = didKit.invoke.keyToDid('key', keypair);
  const named = await didKit.addPlugin({
    name: 'Key',
    id: { did: () => did, keypair: () => keypair },
    methods: {},
  });
  const signing = await named.addPlugin(getVCPlugin(named));
  return signing.addPlugin(getOpenID4VCPlugin(signing));
}
