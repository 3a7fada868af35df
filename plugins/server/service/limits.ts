/** Rate limits, in memory. One for a client must leave room for 200 people behind one network address. */
import type { RateLimiterRes } from 'rate-limiter-flexible';
import RateLimiterMemory from 'rate-limiter-flexible/lib/RateLimiterMemory.js';
import { Refusal } from './refusal.ts';

export interface Limit {
  /** Counts one, and refuses with 429 beyond the limit. */
  take: (key?: string) => Promise<void>;
  /** Takes one back. Counting first and giving back on success limits failures, however many come at once. */
  giveBack: (key?: string) => Promise<void>;
}

export function rateLimit(most: number, minutes: number): Limit {
  const limiter = new RateLimiterMemory({ points: most, duration: minutes * 60 });
  return {
    async take(key = '') {
      await limiter.consume(key).catch((over: unknown) => {
        throw new Refusal(429, 'too-many', Math.ceil((over as RateLimiterRes).msBeforeNext / 1000));
      });
    },
    async giveBack(key = '') {
      await limiter.reward(key);
    },
  };
}
