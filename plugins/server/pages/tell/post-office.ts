/** Who sends the messages and keeps the record: this computer, or the service that shows these pages. */
import { listUntold, readSmtpSettings, recordFile } from '../../../issuing/notify/index.ts';
import type { Outcome, Untold, UntoldFilter } from '../../../issuing/notify/index.ts';
import { unpublishedChanges } from '../../../issuing/publishing/index.ts';
import { notify, type NotifyOptions } from '../../../library/notify.ts';
import { UsageError } from '../../../storage/index.ts';
import type { PageContext } from '../../web/index.ts';
import { deskOf, mailWorkspace, withAccount } from './desk.ts';

interface Account {
  isUsable: boolean;
  isTyped?: boolean;
  /** No other can be typed in. */
  isFixed?: boolean;
  isDown?: boolean;
  /** What is wrong with the environment's settings, where it has any. */
  fault?: string;
}

/** A message that is `queued` will go without anyone's help. */
export type Receipt = Omit<Outcome, 'status'> & { status: Outcome['status'] | 'queued' };

export interface PostOffice {
  account: (c: PageContext) => Account;
  /** Those that are queued are counted, and not listed. */
  list: (c: PageContext, filter: UntoldFilter) => Promise<{ untold: Untold[]; queued: number }>;
  deliver: (
    c: PageContext,
    chosen: Untold[],
    options: NotifyOptions & Required<Pick<NotifyOptions, 'onProgress'>>,
  ) => Promise<Receipt[]>;
  /** A colleague's computer knows who was told only through git. */
  needsPublishing: (c: PageContext) => Promise<boolean>;
}

const thisComputer: PostOffice = {
  account(c) {
    const { env } = mailWorkspace(c);
    if (!env.SMTP_URL && !env.SMTP_HOST) return { isUsable: false };
    try {
      readSmtpSettings(env);
      return { isUsable: true, isTyped: deskOf(c).account !== undefined };
    } catch (error) {
      if (error instanceof UsageError) return { isUsable: false, fault: error.message };
      throw error;
    }
  },

  list: async (c, filter) => ({ untold: await listUntold(c.var.workspace, filter), queued: 0 }),

  // A run can take hours and locks the site itself when it must, so `edit` only starts it.
  async deliver(c, _, options) {
    const { running } = await c.var.edit((workspace) => {
      const running = notify(withAccount(workspace, deskOf(c).account), options);
      // It may fail before `edit` has ended, and a rejection that nothing waits for yet would end the process.
      running.catch(() => undefined);
      return Promise.resolve({ running });
    });
    return running;
  },

  needsPublishing: async ({ var: { workspace } }) =>
    (await unpublishedChanges(workspace)).some(({ file }) => file === recordFile(workspace)),
};

const others = new WeakMap<PageContext, PostOffice>();

export function usePostOffice(c: PageContext, office: PostOffice): void {
  others.set(c, office);
}

export const postOffice = (c: PageContext): PostOffice => others.get(c) ?? thisComputer;

export const accountOf = (c: PageContext): Account => postOffice(c).account(c);
