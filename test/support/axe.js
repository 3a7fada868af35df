/* global axe */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const source = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/** Each "rule: element" that axe objects to. Its whole result would take longer to hand over than to make. */
export async function violationsOn(page, options = {}) {
  if (await page.evaluate("typeof axe === 'undefined'")) {
    // Run as a script, it is compiled once for a tab; Playwright's `eval` would compile it for each page.
    const session = await page.context().newCDPSession(page);
    await session.send('Runtime.evaluate', { expression: `${source};undefined` });
    await session.detach();
  }
  return page.evaluate(async (options) => {
    const { violations } = await axe.run({ resultTypes: ['violations'], ...options });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }, options);
}
