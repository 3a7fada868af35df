import { findingOf, type Finding, type FindingArguments } from '../../finding.ts';
import { qrLimits } from './limits.ts';

/** Why a file was not searched to its end. */
export class Refusal extends Error {
  readonly finding: Finding;

  constructor(...args: FindingArguments) {
    const finding = findingOf(...args);
    super(finding.code);
    this.finding = finding;
  }
}

export const tooManyPixels = (): Refusal =>
  new Refusal('qr.too-many-pixels', { limit: qrLimits.maxPixels / 1e6 });

export const outOfTime = (): Refusal => new Refusal('qr.out-of-time', { limit: qrLimits.maxSeconds });
