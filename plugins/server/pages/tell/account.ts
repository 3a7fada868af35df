/** The mail account that sends: the environment's, or one that is typed in and proves itself by a test message. */
import { randomUUID } from 'node:crypto';
import { Hono } from 'hono';
import { parseMailbox } from '../../../content/values/index.ts';
import { readSmtpSettings, sendTest } from '../../../issuing/notify/index.ts';
import { readCatalog, type Workspace } from '../../../library/content.ts';
import { loadStationery } from '../../../library/notify.ts';
import { UsageError } from '../../../storage/index.ts';
import { attempt, formPage, readForm, redirect, t } from '../../web/index.ts';
import type { Env, Form, PageContext, ProblemView } from '../../web/index.ts';
import { choiceOf } from './choice.ts';
import { deskOf, startOnce, withAccount } from './desk.ts';
import { accountOf } from './post-office.ts';

const providers = new Map([
  ['gmail', { host: 'smtp.gmail.com', port: '465' }],
  ['icloud', { host: 'smtp.mail.me.com', port: '587' }],
  ['yahoo', { host: 'smtp.mail.yahoo.com', port: '465' }],
  ['fastmail', { host: 'smtp.fastmail.com', port: '465' }],
]);

const faultAt = (field: string) => new UsageError(t(`tell.account.faults.${field}`), field);

function readAccount(form: Form): Workspace['env'] {
  const provider = providers.get(form.text('provider') ?? '');
  const { host, port } = provider ?? { host: form.text('host'), port: form.text('port') };
  const [email, password] = [parseMailbox(form.text('email') ?? '')?.email, form.text('password')];
  if (!email) throw faultAt('email');
  if (!password) throw faultAt('password');
  const account = {
    SMTP_HOST: host,
    SMTP_PORT: port,
    SMTP_USER: (provider ? undefined : form.text('user')) ?? email,
    // These providers show an app password in groups, and none has a space in it.
    SMTP_PASS: provider ? password.replace(/\s/g, '') : password,
    SMTP_FROM: email,
  };
  // The library's own words name its variables, so each field is tried by itself.
  for (const [field, SMTP_PORT] of [['host', undefined] as const, ['port', port] as const]) {
    try {
      readSmtpSettings({ SMTP_HOST: host, SMTP_PORT });
    } catch {
      throw faultAt(field);
    }
  }
  return account;
}

/** Resolves to what went wrong, if anything did. */
async function tryOut(workspace: Workspace): Promise<ProblemView | undefined> {
  const { site } = await readCatalog(workspace);
  const stationery = (await loadStationery(workspace))(site);
  const values = { issuer: site.issuer.name };
  const words = { subject: t('tell.test.subject', values), text: t('tell.test.text', values) };
  const setback = await sendTest(readSmtpSettings(workspace.env), stationery, words);
  if (!setback) return undefined;
  const remedy = t(
    `tell.test.${setback.meaning === 'limit' || setback.meaning === 'busy' ? 'later' : 'remedy'}`,
  );
  return { message: t('tell.test.failed'), remedy, place: setback.reason };
}

/** The password is never sent back. */
function show(c: PageContext, query: string, typed?: Form, problems: ProblemView[] = []): Promise<Response> {
  const values = { provider: 'gmail', ...typed?.values, password: undefined };
  const data = {
    account: accountOf(c),
    providers: [...providers],
    values,
    problems,
    query,
    press: randomUUID(),
  };
  return formPage(c, 'tell/account.njk', data);
}

function startTest(c: PageContext, form: Form, account: Workspace['env'] | undefined): Promise<Response> {
  const { query } = choiceOf(c);
  return startOnce(c, form, t('tell.job.test'), async (report) => {
    report(t('tell.job.testStep'));
    const problem = await tryOut(withAccount(c.var.workspace, account));
    if (problem) return (later) => show(later, query, form, [problem]);
    deskOf(c).account = account;
    return (later) => redirect(later, `tell?${query}`, { text: t('tell.test.sent') });
  });
}

export const accountPages = new Hono<Env>()
  .use(async (c, next) => (accountOf(c).isFixed ? redirect(c, `tell?${choiceOf(c).query}`) : next()))
  .get('/', (c) => show(c, choiceOf(c).query))
  .post('/', async (c) => {
    const form = await readForm(c);
    const { value, problems } = await attempt(() => readAccount(form));
    return problems ? show(c, choiceOf(c).query, form, problems) : startTest(c, form, value);
  })
  .post('/test', async (c) =>
    accountOf(c).isUsable ? startTest(c, await readForm(c), deskOf(c).account) : redirect(c, 'tell/account'),
  )
  .post('/forget', (c) => {
    deskOf(c).account = undefined;
    return redirect(c, `tell/account?${choiceOf(c).query}`, { text: t('tell.account.forgotten') });
  });
