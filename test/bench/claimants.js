// What people's browsers and mailboxes do for a claim, as cheaply as it can be done: they share the service's cores.
import { mkdirSync, readFileSync, watch } from 'node:fs';
import { Agent, request } from 'node:http';
import { join } from 'node:path';

const PATIENCE_MS = 120_000;

/** `linkTo` is called before the message is asked for. */
function watchOutbox(folder) {
  const waiting = new Map();
  mkdirSync(folder, { recursive: true });
  const watcher = watch(folder, (_, name) => {
    if (!/^[^.].*\.eml$/.test(name) || waiting.size === 0) return;
    const text = readFileSync(join(folder, name), 'latin1').replaceAll('=\r\n', '').replaceAll('=\n', '');
    const [email, link] = [
      /^To: .*?([\w.-]+@[\w.]+)/m.exec(text)?.[1],
      /http\S+\/link\/[\w-]{43}/.exec(text)?.[0],
    ];
    if (!link) return;
    waiting.get(email)?.(link);
    waiting.delete(email);
  });
  const linkTo = (email) =>
    new Promise((resolve, reject) => {
      waiting.set(email, resolve);
      setTimeout(() => reject(new Error(`No link came for ${email}.`)), PATIENCE_MS).unref();
    });
  return { linkTo, close: () => watcher.close() };
}

export function claimants(url, siteUrl, outboxFolder) {
  const [agent, outbox] = [new Agent({ keepAlive: true }), watchOutbox(outboxFolder)];

  const ask = (address, status, { body, origin, accept = 'text/html', cookie = '' } = {}) =>
    new Promise((resolve, reject) => {
      const form = origin && { origin, 'content-type': 'application/x-www-form-urlencoded' };
      const options = { agent, method: origin ? 'POST' : 'GET', headers: { accept, cookie, ...form } };
      request(address, options, (response) => {
        let text = '';
        response.on('data', (chunk) => (text += chunk));
        response.on('end', () => {
          if (response.statusCode === status) resolve({ text, headers: response.headers });
          else reject(new Error(`The service answered ${response.statusCode}: ${text}`));
        });
      })
        .on('error', reject)
        .end(body);
    });

  /** Every page that a browser asks for, without their styles and pictures. */
  async function claim({ code, id }) {
    const [email, accept] = [`claimant-${id}@example.org`, 'application/json'];
    const body = String(
      new URLSearchParams({ type: 'claim', code, email, name: `Claimant ${id}`, listed: 'yes' }),
    );
    const [link] = await Promise.all([
      outbox.linkTo(email),
      ask(`${url}claim`, 202, { body, accept, origin: new URL(siteUrl).origin }),
    ]);
    await ask(link, 200);
    const { headers } = await ask(link, 303, { origin: new URL(url).origin });
    const [cookie] = headers['set-cookie'][0].split(';');
    await ask(link, 200, { cookie });
    while ((await ask(`${link}?wait`, 200, { accept, cookie })).text.includes('"waiting"'));
    const { text } = await ask(`${link}?onward`, 200, { cookie });
    if (!text.includes('data-state="awarded"')) throw new Error(`A claim did not end in an award:\n${text}`);
  }

  return { claim, close: () => (agent.destroy(), outbox.close()) };
}
