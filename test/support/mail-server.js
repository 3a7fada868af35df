import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { afterAll } from 'vitest';

const servers = [];
afterAll(() => servers.splice(0).forEach((server) => server.close()));

/**
 * A real SMTP server on loopback, without TLS. `mail` collects the parsed messages, each with its `recipients`.
 * It refuses the addresses in `refuse`, and withholds its answer to a message until `beforeAnswer` resolves.
 */
export async function startMailServer() {
  const password = 'an example p@ss/word';
  const box = { mail: [], refuse: [], logins: 0, beforeAnswer: async () => {} };
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 100,
    onAuth(auth, _, done) {
      box.logins++;
      done(auth.password === password ? null : new Error(`Wrong password ${auth.password}`), {
        user: auth.username,
      });
    },
    onRcptTo: ({ address }, _, done) =>
      done(box.refuse.includes(address) ? new Error('No such mailbox') : null),
    async onData(stream, { envelope }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      box.mail.push({ ...(await simpleParser(stream)), recipients });
      await box.beforeAnswer();
      done();
    },
  });
  // Tests kill clients in mid-message.
  server.on('error', () => {});
  servers.push(server);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.server.address();
  return Object.assign(box, {
    port,
    password,
    env: { SMTP_URL: `smtp://club:${encodeURIComponent(password)}@127.0.0.1:${port}`, SMTP_FROM: '' },
    recipients: () => box.mail.flatMap(({ recipients }) => recipients),
    hangUp: () => server.connections.forEach((connection) => connection.close()),
  });
}
