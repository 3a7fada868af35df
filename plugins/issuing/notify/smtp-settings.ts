/** The mail server, from the environment. No message here repeats a value, since any could hold the password. */
import ipaddr from 'ipaddr.js';
import { parseMailbox, type Mailbox } from '../../content/values/index.ts';
import { UsageError } from '../../storage/index.ts';

export interface SmtpSettings {
  host: string;
  port: number;
  /** `if-offered` is only for loopback, where nothing crosses a network. */
  tls: 'implicit' | 'starttls' | 'if-offered';
  login?: { user: string; pass: string };
  /** In place of `login`. */
  oauth?: OAuth;
  /** The most messages in a minute. */
  rate: number;
}

/** An access token, or the means to get one. The names are nodemailer's. */
interface OAuth {
  user: string;
  accessToken?: string;
  refreshToken?: string;
  clientId?: string;
  clientSecret?: string;
  accessUrl?: string;
}

/** Exchange Online's limit, the lowest of the large providers'. */
const DEFAULT_RATE = 30;

type Environment = Record<string, string | undefined>;

function readUrl(text: string) {
  try {
    const { protocol, hostname, port, username, password, pathname, search, hash } = new URL(text);
    if (/^smtps?:$/.test(protocol) && hostname && pathname.length < 2 && !search && !hash) {
      const [user, pass] = [username, password].map(decodeURIComponent);
      return { host: hostname, port, user, pass, implicitTls: protocol === 'smtps:' };
    }
  } catch {
    // Explained below; the parser's own error would print the password.
  }
  throw new UsageError(
    'SMTP_URL must look like smtps://user:password@mail.example.org:465. If the password has signs such as # / ? or %, put it in SMTP_PASS instead.',
  );
}

const bare = (host: string): string => host.toLowerCase().replace(/^\[|]$/g, '');

function isLoopback(host: string): boolean {
  return host === 'localhost' || (ipaddr.isValid(host) && ipaddr.process(host).range() === 'loopback');
}

/** CI systems set a variable that has no value to the empty string. */
const firstSet = (...values: (string | undefined)[]): string | undefined => values.find(Boolean);

/** It is sent the refresh token and the client's secret. */
function isSafeTokenUrl(text: string): boolean {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url?.protocol === 'https:' || (url?.protocol === 'http:' && isLoopback(bare(url.hostname)));
}

function readOAuth(env: Environment, user?: string, pass?: string): OAuth | undefined {
  const [accessToken, refreshToken, clientId, clientSecret, accessUrl] = [
    env.SMTP_ACCESS_TOKEN,
    env.SMTP_REFRESH_TOKEN,
    env.SMTP_CLIENT_ID,
    env.SMTP_CLIENT_SECRET,
    env.SMTP_TOKEN_URL,
  ].map((value) => firstSet(value?.trim()));
  if (!accessToken && !refreshToken) {
    if (pass || !(clientId ?? clientSecret ?? accessUrl)) return undefined;
    throw new UsageError('To log in by OAuth 2, also set SMTP_REFRESH_TOKEN or SMTP_ACCESS_TOKEN.');
  }
  if (!user) throw new UsageError("To log in by OAuth 2, set SMTP_USER to the mailbox's email address.");
  if (refreshToken && !(clientId && accessUrl)) {
    throw new UsageError(
      'SMTP_REFRESH_TOKEN needs SMTP_CLIENT_ID and SMTP_TOKEN_URL, and SMTP_CLIENT_SECRET if the client has one.',
    );
  }
  if (accessUrl && !isSafeTokenUrl(accessUrl))
    throw new UsageError('SMTP_TOKEN_URL must be a URL that starts with https://.');
  return { user, accessToken, refreshToken, clientId, clientSecret, accessUrl };
}

function readRate(typed: string | undefined, host: string): number {
  // A relay on this computer has a queue, and keeps to its provider's rate itself.
  if (typed === undefined) return isLoopback(host) ? Infinity : DEFAULT_RATE;
  if (Number(typed) >= 0.1) return Number(typed);
  throw new UsageError('--rate and SMTP_RATE take a number of messages a minute, such as 30.');
}

/** `rate` is as a flag gives it, and wins over the environment. */
export function readSmtpSettings(env: Environment, rate?: string): SmtpSettings {
  const url = env.SMTP_URL ? readUrl(env.SMTP_URL.trim()) : undefined;
  const host = bare(firstSet(url?.host, env.SMTP_HOST?.trim()) ?? '');
  if (!host) {
    throw new UsageError(
      'To send, set SMTP_URL, or SMTP_HOST with SMTP_USER and SMTP_PASS. Without --send, the messages are written as files.',
    );
  }
  if (!ipaddr.isValid(host) && !/^[\p{L}\p{N}._-]+$/u.test(host)) {
    throw new UsageError('SMTP_HOST takes a bare name such as mail.example.org. The port goes in SMTP_PORT.');
  }
  const port = Number(firstSet(url?.port, env.SMTP_PORT) ?? (url?.implicitTls ? 465 : 587));
  if (!Number.isInteger(port) || port < 1 || port > 65535) {
    throw new UsageError('SMTP_PORT must be a port number, usually 587 or 465.');
  }
  const [user, pass] = [firstSet(url?.user, env.SMTP_USER), firstSet(url?.pass, env.SMTP_PASS)];
  const oauth = readOAuth(env, user, pass);
  if (!oauth && !user !== !pass) throw new UsageError('Set both SMTP_USER and SMTP_PASS, or neither.');

  const unlessImplicit = isLoopback(host) ? 'if-offered' : 'starttls';
  const tls = url?.implicitTls || port === 465 ? 'implicit' : unlessImplicit;
  const login = user && pass && !oauth ? { user, pass } : undefined;
  return { host, port, tls, login, oauth, rate: readRate(rate ?? firstSet(env.SMTP_RATE), host) };
}

export function readSender(env: Environment, issuer: Mailbox): Mailbox {
  if (!env.SMTP_FROM) return issuer;
  const sender = parseMailbox(env.SMTP_FROM);
  if (!sender)
    throw new UsageError('SMTP_FROM must be one email address, such as "Example Club <club@example.org>".');
  return { name: issuer.name, ...sender };
}
