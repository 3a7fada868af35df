/** Connecting is a step apart from sending, so that a wrong password or a dead server leaves no message in doubt. */
import SMTPConnection from 'nodemailer/lib/smtp-connection';
import XOAuth2 from 'nodemailer/lib/xoauth2';
import type { Mail } from './compose.ts';
import { meaningOf, type Failure, type Meaning } from './replies.ts';
import type { SmtpSettings } from './smtp-settings.ts';

export interface Setback {
  meaning: Meaning;
  reason: string;
}

// Servers limit both the logins in a minute and the messages in a connection.
const MESSAGES_PER_CONNECTION = 100;
const TIMEOUT_MS = 30_000;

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

function open({ host, port, tls }: SmtpSettings): SMTPConnection {
  const connection = new SMTPConnection({
    host,
    port,
    secure: tls === 'implicit',
    requireTLS: tls === 'starttls',
    // A relay on this computer signs its own certificate, and would be trusted without any.
    ...(tls === 'if-offered' && { opportunisticTLS: true, tls: { rejectUnauthorized: false } }),
    connectionTimeout: TIMEOUT_MS,
  });
  // A connection that breaks while idle is replaced by `connect`.
  return connection.on('error', () => connection.close());
}

export class Smtp {
  readonly #settings: SmtpSettings;
  /** Keeps its access token from one connection to the next. */
  readonly #oauth2: XOAuth2 | undefined;
  #connection: SMTPConnection | undefined;
  #messages = 0;

  constructor(settings: SmtpSettings) {
    const { oauth } = settings;
    this.#settings = settings;
    this.#oauth2 = oauth && new XOAuth2({ ...oauth, requestTimeout: TIMEOUT_MS });
  }

  /** Keeps the connection that it has where it can. Resolves to the function that sends one message. */
  async connect(): Promise<Setback | ((mail: Mail) => Promise<Setback | undefined>)> {
    const last = this.#connection;
    const reusable =
      last &&
      !last.destroyed &&
      this.#messages < MESSAGES_PER_CONNECTION &&
      !(await step(last, (done) => last.reset(done)));
    if (reusable) return (mail) => this.#send(last, mail);

    this.close();
    const connection = (this.#connection = open(this.#settings));
    this.#messages = 0;
    const failure =
      (await step(connection, (done) => connection.connect(done))) ?? (await this.#logIn(connection));
    if (!failure) return (mail) => this.#send(connection, mail);
    this.close();
    const meaning = meaningOf(failure);
    return { meaning: meaning === 'doubtful' ? 'unusable' : meaning, reason: this.#reason(failure) };
  }

  close(): void {
    this.#connection?.close();
    this.#connection = undefined;
  }

  async #logIn(connection: SMTPConnection): Promise<Failure | undefined> {
    const { login, oauth } = this.#settings;
    const credentials = oauth ? { user: oauth.user, oauth2: this.#oauth2 } : login;
    return credentials && step(connection, (done) => connection.login({ ...credentials }, done));
  }

  async #send(connection: SMTPConnection, { from, to, bytes }: Mail): Promise<Setback | undefined> {
    this.#messages++;
    const failure = await step(connection, (done) => connection.send({ from, to: [to] }, bytes, done));
    return failure && { meaning: meaningOf(failure), reason: this.#reason(failure) };
  }

  /** A server may quote what it was sent. */
  #reason({ message }: Failure): string {
    const { login, oauth } = this.#settings;
    const base64 = (text: string): string => Buffer.from(text).toString('base64');
    const token = this.#oauth2?.accessToken;
    const secrets = [
      ...(login ? [base64(`\0${login.user}\0${login.pass}`), base64(login.pass), login.pass] : []),
      ...(token ? [this.#oauth2.buildXOAuth2Token(token), token] : []),
      ...[oauth?.accessToken, oauth?.refreshToken, oauth?.clientSecret],
    ];
    return secrets.reduce<string>(
      (text, secret) => (secret ? text.replaceAll(secret, '***') : text),
      message,
    );
  }
}
