/** Connecting is a step apart from sending, so that a wrong password or a dead server leaves no message in doubt. */
import SMTPConnection from 'nodemailer/lib/smtp-connection';
import type { Mail } from './compose.ts';
import type { SmtpSettings } from './smtp-settings.ts';

/** Nothing more can be sent for now. */
export class SmtpUnavailable extends Error {}

export type Delivery = { status: 'sent' } | { status: 'refused' | 'doubtful'; reason: string };

type Failure = Error & { code?: string; responseCode?: number };

// Servers limit both the logins in a minute and the messages in a connection.
const MESSAGES_PER_CONNECTION = 20;

/** A broken connection shows as an event, not in the step's callback. */
function step(
  connection: SMTPConnection,
  start: (done: (error?: Failure | null) => void) => void,
): Promise<Failure | undefined> {
  return new Promise((resolve) => {
    // Deferred, since the error that closed the connection says more.
    const closed = () => setImmediate(() => done(new Error('The server closed the connection.')));
    const done = (error?: Failure | null) => {
      connection.off('error', done).off('end', closed);
      resolve(error ?? undefined);
    };
    connection.on('error', done).on('end', closed);
    start(done);
  });
}

export class Smtp {
  readonly #settings: SmtpSettings;
  #connection: SMTPConnection | undefined;
  #messages = 0;

  constructor(settings: SmtpSettings) {
    this.#settings = settings;
  }

  /** Resolves to the function that sends one message. Throws SmtpUnavailable. */
  async ready(): Promise<(mail: Mail) => Promise<Delivery>> {
    const open = this.#connection;
    const reusable =
      open &&
      !open.destroyed &&
      this.#messages < MESSAGES_PER_CONNECTION &&
      !(await step(open, (done) => open.reset(done)));
    const connection = reusable ? open : await this.#connect();
    return (mail) => this.#send(connection, mail);
  }

  close(): void {
    this.#connection?.close();
  }

  async #connect(): Promise<SMTPConnection> {
    this.close();
    const { host, port, tls, login } = this.#settings;
    const connection = new SMTPConnection({
      host,
      port,
      secure: tls === 'implicit',
      requireTLS: tls === 'starttls',
      ignoreTLS: tls === 'none',
      connectionTimeout: 30_000,
    });
    // A connection that breaks while idle is replaced by `ready`.
    connection.on('error', () => connection.close());
    this.#connection = connection;
    this.#messages = 0;

    let failure = await step(connection, (done) => connection.connect(done));
    if (login) failure ??= await step(connection, (done) => connection.login({ ...login }, done));
    if (failure)
      throw new SmtpUnavailable(`The mail server ${host}:${port} cannot be used: ${this.#reason(failure)}`);
    return connection;
  }

  async #send(connection: SMTPConnection, { from, to, bytes }: Mail): Promise<Delivery> {
    this.#messages++;
    const failure = await step(connection, (done) => connection.send({ from, to: [to] }, bytes, done));
    if (!failure) return { status: 'sent' };
    // Only the server's own "no" proves that it did not take the message.
    const refused = (failure.responseCode ?? 0) >= 400 || failure.code === 'EENVELOPE';
    return { status: refused ? 'refused' : 'doubtful', reason: this.#reason(failure) };
  }

  /** A server may quote what it was sent. */
  #reason({ message }: Failure): string {
    const { login } = this.#settings;
    if (!login) return message;
    const encoded = [`\0${login.user}\0${login.pass}`, login.pass].map((text) =>
      Buffer.from(text).toString('base64'),
    );
    return [...encoded, login.pass].reduce((text, secret) => text.replaceAll(secret, '***'), message);
  }
}
