/** What `revoke` and `suspend` both say. */
import { printable } from './terminal.ts';

export const describeReason = (reason: string | undefined): string =>
  reason === undefined
    ? 'No reason is given. To publish one, run this again with --reason.'
    : `The reason will be public: ${printable(reason)}`;

export const deployNext = (url: string): string =>
  `Next: run "badgewright build", commit content/ and deploy. Until then nothing changes at ${url}`;
