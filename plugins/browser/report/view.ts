/** Checks a badge, shows the report and answers the questions in it. The page and the displayer's dialog share it. */
import type { Report, VerifyOptions } from '../../verify/index.ts';
import { commandFor, type Subject } from '../command.ts';
import type { Wording } from '../wording.ts';
import { renderReport } from './index.ts';
import { renderBlocked, renderChoices, renderHolderForm } from './next-steps.ts';

export type Verify = (input: string | Uint8Array, options: VerifyOptions) => Promise<Report>;

/** The issuer's service, which can read what a browser may not. */
export interface Service {
  /** Rejects with words for the reader. */
  verify: Verify;
  renderOffer: (blocked: string, accept: () => Promise<void>) => HTMLElement;
  /** Says who made the report. */
  renderCredit: () => HTMLElement;
  holderHint: string;
}

export class ReportView {
  readonly #container: HTMLElement;
  readonly #words: Wording;
  readonly #choose: ((url: string) => void) | undefined;
  readonly #service: Service | undefined;
  #latestRun = 0;

  /** `choose` takes over when the reader picks one of a page's badges. */
  constructor(container: HTMLElement, words: Wording, choose?: (url: string) => void, service?: Service) {
    this.#container = container;
    this.#words = words;
    this.#choose = choose;
    this.#service = service;
  }

  /** Also drops the result of a check that is under way. */
  clear(): void {
    this.#latestRun++;
    this.#container.replaceChildren();
  }

  async check(verify: Verify, subject: Subject, email?: string): Promise<void> {
    const run = ++this.#latestRun;
    const blocked: string[] = [];
    const report = await verify(subject.content, {
      ...subject.conditions,
      email,
      fetch: fetchNotingBlocked(blocked),
      onError: console.error,
    });
    if (run !== this.#latestRun) return;

    const [words, service] = [this.#words, this.#service];
    const byService = verify === service?.verify;
    const [firstBlocked] = blocked;
    // Without the email address, which the reader was told stays in the browser.
    const offer =
      report.verdict === 'undetermined' &&
      firstBlocked &&
      service?.renderOffer(firstBlocked, () => this.check(service.verify, subject));
    const choose =
      this.#choose ?? ((url) => void this.check(verify, { content: url, conditions: subject.conditions }));
    const leftOpen = [report, ...(report.endorsements ?? []), ...(report.parts ?? [])].some(
      ({ verdict }) => verdict === 'undetermined',
    );
    const hasHolder = Boolean(email) || report.checks.some(({ id }) => id === 'recipient');
    this.#container.replaceChildren(
      report.choices?.length
        ? renderChoices(report.choices, words, choose)
        : renderReport(
            report,
            words,
            offer,
            leftOpen &&
              firstBlocked &&
              renderBlocked(firstBlocked, commandFor(subject, blocked, email), words),
            hasHolder &&
              renderHolderForm(
                email,
                words,
                (asked) => this.check(verify, subject, asked),
                byService ? service.holderHint : undefined,
              ),
          ),
    );
    if (byService) this.#container.querySelector('section')?.after(service.renderCredit());
    // Focus makes a screen reader speak the verdict.
    this.#container.querySelector('h2')?.focus({ preventScroll: true });
    this.#container.querySelector('section')?.scrollIntoView({ block: 'nearest' });
  }
}

/** A `fetch` that notes each address on another origin that failed, as that is all a script can see of CORS. */
function fetchNotingBlocked(blocked: string[]): VerifyOptions['fetch'] {
  return (url, init) =>
    fetch(url, init).catch((error: unknown) => {
      if (!init.signal?.aborted && new URL(url).origin !== location.origin) blocked.push(url);
      throw error;
    });
}
