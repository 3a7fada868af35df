/** Connecting is a step apart from sending, so that a wrong password or a dead server leaves no message in doubt. */
import SMTPConnection from 'nodemailer/lib/smtp-connection';
import XOAuth2 from 'nodemailer/lib/xoauth2';
import type { Mail } from './compose.ts';
import type { Stop } from './notices.ts';
import type { SmtpSettings } from './smtp-settings.ts';

/** An error of nodemailer's. */
type Failure = Error & { code?: string; command?: string; response?: string; responseCode?: number };

/** `deferred` and `refused` are about this one message; `doubtful` is no answer at all. */
type Meaning = Stop | 'deferred' | 'refused' | 'doubtful';

const limits = [
  // Gmail: "550 5.4.5 Daily user sending limit exceeded". Exchange Online: 5.1.90 for a mailbox, 5.7.23x for a tenant.
  /^\d{3}[ -](5\.4\.5|5\.1\.90|5\.7\.23[236])\b/,
  // Exchange Online: "554 5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException".
  /submission ?quota/i,
  // Google's relay, under 5.7.1; Amazon SES: "454 Throttling failure: Daily message quota exceeded".
  /\b(daily|24.hour)\b.*\b(limit|quota)|\b(messages|e?mails|recipients) per day|\bsending (limit|quota)/is,
];

// Exchange Online answers the message itself where the sender's mailbox is full, blocked or may not use the From address.
const senderFaults = /^\d{3}[ -](5\.2\.25\d|5\.1\.8|5\.7\.60)\b|STOREDRV\.Submission.*(Quota|Spam|SendAs)/s;

// Codes for the recipient's own mailbox, whose text may speak of limits too.
const mailboxFaults = /^\d{3}[ -][45]\.(1\.1|1\.10|2\.12[12])\b|trying to (contact|reach)/;

function meaningOf({ code, command = '', response = '', responseCode = 0 }: Failure): Meaning {
  const isAboutMessage = ['RCPT TO', 'DATA'].includes(command);
  // Only the server's own "no" proves that it did not take the message.
  if (responseCode < 400) return code === 'EENVELOPE' ? 'refused' : 'doubtful';
  const words = response.replace(/\S+@\S+/g, '');
  if (!mailboxFaults.test(words) && limits.some((limit) => limit.test(words))) return 'limit';
  // To try again is what the server complains of.
  if (/too many login/i.test(words)) return 'unusable';
  if (responseCode < 500) return command === 'RCPT TO' && responseCode !== 421 ? 'deferred' : 'busy';
  return isAboutMessage && responseCode !== 530 && !senderFaults.test(words) ? 'refused' : 'unusable';
}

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
