import 'reflect-metadata';
import { KeyObject } from 'node:crypto';
import * as x509 from '@peculiar/x509';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { afterFile } from './after-file.js';

/** A self-signed certificate for 127.0.0.1 and localhost, as {key, cert}. */
export async function makeCertificate() {
  const algorithm = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
  const keys = await crypto.subtle.generateKey(algorithm, true, ['sign', 'verify']);
  const certificate = await x509.X509CertificateGenerator.createSelfSigned({
    name: 'CN=Example server',
    notBefore: new Date('2020-01-01'),
    notAfter: new Date('2120-01-01'),
    keys,
    signingAlgorithm: algorithm,
    extensions: [
      new x509.SubjectAlternativeNameExtension([
        { type: 'ip', value: '127.0.0.1' },
        { type: 'dns', value: 'localhost' },
      ]),
    ],
  });
  const key = KeyObject.from(keys.privateKey).export({ type: 'pkcs8', format: 'pem' });
  return { key, cert: certificate.toString('pem') };
}

/**
 * A real SMTP server on loopback. Given a certificate, it requires STARTTLS. `mail` collects the parsed messages,
 * each with its `recipients`. It refuses the addresses in `refuse`, and withholds its answer to a message until
 * `beforeAnswer` resolves. `reply(step, address)` may give a reply such as "451 Later" in place of success.
 */
export async function startMailServer(certificate) {
  const password = 'an example p@ss/word';
  const box = { mail: [], refuse: [], tokens: [], logins: 0, beforeAnswer: async () => {}, reply: () => {} };
  const failure = (step, address) => {
    const reply = box.reply(step, address);
    return reply ? Object.assign(new Error(reply.slice(4)), { responseCode: parseInt(reply) }) : null;
  };
  const server = new SMTPServer({
    ...(certificate ?? { disabledCommands: ['STARTTLS'], allowInsecureAuth: true }),
    authMethods: ['PLAIN', 'LOGIN', 'XOAUTH2'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onConnect: (_, done) => done(failure('connect')),
    onAuth({ username, password: given, accessToken }, _, done) {
      box.logins++;
      const isRight = accessToken ? box.tokens.includes(accessToken) : given === password;
      done(isRight ? failure('login') : new Error(`Wrong password ${accessToken ?? given}`), {
        user: username,
      });
    },
    onMailFrom: (_, __, done) => done(failure('from')),
    onRcptTo: ({ address }, _, done) =>
      done(box.refuse.includes(address) ? new Error('No such mailbox') : failure('to', address)),
    async onData(stream, { envelope, secure }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      const [message, error] = [await simpleParser(stream), failure('data', recipients[0])];
      if (!error) box.mail.push({ ...message, recipients, secure });
      await box.beforeAnswer();
      done(error);
    },
  });
  // Tests kill clients in mid-message.
  server.on('error', () => {});
  afterFile(() => server.close());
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
