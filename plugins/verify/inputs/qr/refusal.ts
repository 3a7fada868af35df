import { message, type Message, type MessageArguments } from '../../messages/index.ts';
import { qrLimits } from './limits.ts';

/** Why a file was not searched to its end. */
export class Refusal extends Error {
  readonly finding: Message;

  constructor(...args: MessageArguments) {
    const finding = message(...args);
    super(finding.message);
    this.finding = finding;
  }
}

export const tooManyPixels = (): Refusal =>
  new Refusal('qr.too-many-pixels', { limit: qrLimits.maxPixels / 1e6 });

export const outOfTime = (): Refusal => new Refusal('qr.out-of-time', { limit: qrLimits.maxSeconds });
