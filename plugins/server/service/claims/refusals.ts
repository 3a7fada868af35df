/** The library's problems as the public hears them. Their own words can name other people, so only the code counts. */
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { Refusal } from '../refusal.ts';

const refusals: Record<string, [ContentfulStatusCode, string?]> = {
  'unknown-code': [404],
  'used-code': [409],
  'expired-code': [410],
  'code-for-someone-else': [403],
  'revoked-earner': [403],
  'address-in-text': [422],
  'unknown-badge': [404, 'closed-badge'],
  'archived-badge': [410, 'closed-badge'],
  'no-rubric': [410, 'closed-badge'],
  'bad-image': [422, 'bad-evidence'],
  'missing-evidence': [422, 'bad-evidence'],
};

export function refusalFor(problem: string, otherwise = 'refused'): Refusal {
  const [status, code = problem] = refusals[problem] ?? [422, otherwise];
  return new Refusal(status, code);
}
