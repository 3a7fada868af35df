/** Tells earners of their awards: by files, by SMTP, or by noting that the issuer has. */
import type { Catalog } from '../../content/catalog.ts';
import { isInForce } from '../../content/standing.ts';
import { withLock } from '../../content/lock.ts';
import type { Stationery } from './compose.ts';
import { hindrance, outcome, type Notice, type Outcome } from './notices.ts';
import { discardDraft, writeDraft } from './outbox.ts';
import { NotificationRecord } from './record.ts';
import { Sender, type SmtpWay } from './send.ts';

export type Way = { by: 'file'; folder: string } | { by: 'hand' } | ({ by: 'smtp' } & SmtpWay);

export interface NotifyOptions {
  way: Way;
  stationery: Stationery;
  /** Ids to include whatever the record says. */
  again: string[];
  dryRun: boolean;
  now: Date;
  onProgress?: (done: number, total: number) => void;
}

interface Courier {
  deliver: (notice: Notice) => Outcome | Promise<Outcome>;
  close?: () => void;
}

function courierFor(
  root: string,
  record: NotificationRecord,
  { way, stationery, dryRun }: NotifyOptions,
): Courier {
  if (way.by === 'smtp') return new Sender({ ...way, stationery, record, dryRun });
  if (dryRun) return { deliver: (notice) => outcome(notice, way.by === 'file' ? 'written' : 'marked') };
  if (way.by === 'file') return { deliver: (notice) => writeDraft(root, way.folder, notice, stationery) };
  return {
    deliver(notice) {
      record.markSent(notice.award.id);
      return outcome(notice, 'marked');
    },
  };
}

async function deliverAll(root: string, notices: Notice[], options: NotifyOptions): Promise<Outcome[]> {
  const { way, again, dryRun, now, onProgress } = options;
  const record = new NotificationRecord(root);
  const courier = courierFor(root, record, options);
  const outcomes: Outcome[] = [];
  try {
    for (const notice of notices) {
      const held = again.includes(notice.award.id) ? undefined : hindrance(notice, record, now);
      const settlesDoubt = held === 'doubtful' && way.by === 'hand';
      const result = held && !settlesDoubt ? outcome(notice, held) : await courier.deliver(notice);
      if (!dryRun && ['sent', 'marked', 'already-sent', 'doubtful'].includes(result.status))
        discardDraft(root, notice.award.id);
      outcomes.push(result);
      onProgress?.(outcomes.length, notices.length);
    }
  } finally {
    courier.close?.();
  }
  return outcomes;
}

export async function notify(
  root: string,
  catalog: Catalog,
  notices: Notice[],
  options: NotifyOptions,
): Promise<Outcome[]> {
  // A fault that shows for only one earner must stop the command before the first message.
  notices.forEach(options.stationery.wording);
  if (options.dryRun) return deliverAll(root, notices, options);
  for (const award of catalog.awards) if (!isInForce(award)) discardDraft(root, award.id);
  return withLock(root, () => deliverAll(root, notices, options), 'notify');
}
