/** The mail server, from the environment. No message here repeats a value, since any could hold the password. */
import ipaddr from 'ipaddr.js';
import { parseMailbox, type Mailbox } from '../../content/email.ts';

export class SmtpSettingsError extends Error {}

export interface SmtpSettings {
  host: string;
  port: number;
  /** `none` is only for loopback, where nothing crosses a network. */
  tls: 'implicit' | 'starttls' | 'none';
  login?: { user: string; pass: string };
}

type Environment = Record<string, string | undefined>;

interface Given {
  host?: string;
  port?: string;
  user?: string;
  pass?: string;
  implicitTls?: boolean;
}

function readUrl(text: string): Given {
  try {
    const { protocol, hostname, port, username, password, pathname, search, hash } = new URL(text);
    if (/^smtps?:$/.test(protocol) && hostname && pathname.length < 2 && !search && !hash) {
      const [user, pass] = [username, password].map(decodeURIComponent);
      return { host: hostname, port, user, pass, implicitTls: protocol === 'smtps:' };
    }
  } catch {
    // Explained below; the parser's own error would print the password.
  }
  throw new SmtpSettingsError(
    'SMTP_URL must look like smtps://user:password@mail.example.org:465. If the password has signs such as # / ? or %, put it in SMTP_PASS instead.',
  );
}

function isLoopback(host: string): boolean {
  return host === 'localhost' || (ipaddr.isValid(host) && ipaddr.process(host).range() === 'loopback');
}

/** CI systems set a variable that has no value to the empty string. */
const firstSet = (...values: (string | undefined)[]): string | undefined => values.find(Boolean);

export function readSmtpSettings(env: Environment): SmtpSettings {
  const url = env.SMTP_URL ? readUrl(env.SMTP_URL.trim()) : {};
  const host = firstSet(url.host, env.SMTP_HOST?.trim())
    ?.toLowerCase()
    .replace(/^\[|]$/g, '');
  if (!host) {
    throw new SmtpSettingsError(
      'To send, set SMTP_URL, or SMTP_HOST with SMTP_USER and SMTP_PASS. Without --send, the messages are written as files.',
    );
  }
  if (!ipaddr.isValid(host) && !/^[\p{L}\p{N}._-]+$/u.test(host)) {
    throw new SmtpSettingsError(
      'SMTP_HOST takes a bare name such as mail.example.org. The port goes in SMTP_PORT.',
    );
  }
  const port = Number(firstSet(url.port, env.SMTP_PORT) ?? (url.implicitTls ? 465 : 587));
  if (!Number.isInteger(port) || port < 1 || port > 65535) {
    throw new SmtpSettingsError('SMTP_PORT must be a port number, usually 587 or 465.');
  }
  const [user, pass] = [firstSet(url.user, env.SMTP_USER), firstSet(url.pass, env.SMTP_PASS)];
  if (!user !== !pass) throw new SmtpSettingsError('Set both SMTP_USER and SMTP_PASS, or neither.');

  const unlessImplicit = isLoopback(host) ? 'none' : 'starttls';
  const tls = url.implicitTls || port === 465 ? 'implicit' : unlessImplicit;
  return { host, port, tls, login: user && pass ? { user, pass } : undefined };
}

export function readSender(env: Environment, issuer: Mailbox): Mailbox {
  if (!env.SMTP_FROM) return issuer;
  const sender = parseMailbox(env.SMTP_FROM);
  if (!sender)
    throw new SmtpSettingsError('SMTP_FROM must be one address, such as "Example Club <club@example.org>".');
  return { name: issuer.name, ...sender };
}
