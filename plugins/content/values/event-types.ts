/** What the service's webhooks and its log tell of. */
export const EVENT_TYPES = [
  'award.created',
  'award.changed',
  'award.revoked',
  'award.suspended',
  'award.restored',
  'award.erased',
  'submission.created',
  'submission.reviewed',
  'submission.flagged',
] as const;

export type EventType = (typeof EVENT_TYPES)[number];
