import { operation, type Operation } from '../api/operation.ts';
import { described, listOf, record, text, titled, yesOrNo } from '../api/schema.ts';
import type { Service } from '../service.ts';
import { verifierOf } from './pool.ts';
import { answer, questionSchema } from './question.ts';

/** The bytes say what a file is. Its type says only that the body is no question in JSON. */
const files = [
  ...['octet-stream', 'pdf', 'cbor', 'jwt', 'ld+json'].map((type) => `application/${type}`),
  ...['vc', 'vp', 'vc+jwt', 'vp+jwt', 'vc+ld+json', 'vp+ld+json'].map((type) => `application/${type}`),
  ...['png', 'jpeg', 'webp', 'svg+xml'].map((type) => `image/${type}`),
  'text/plain',
  'text/html',
] as const;

const message = { code: text, message: text, params: { type: 'object' } } as const;
const status = { enum: ['passed', 'failed', 'undetermined', 'skipped'] } as const;
const details = { type: 'object' } as const;

// The verifier's own type says more than this schema, so none is derived from it.
const report: object = titled('Report', {
  type: 'object',
  description: 'As the verifier’s manual describes it.',
  properties: {
    verdict: { enum: ['valid', 'expired', 'not-yet-valid', 'revoked', 'invalid', 'undetermined'] },
    format: text,
    recipient: { enum: ['not-checked', 'match', 'mismatch'] },
    vouchedBy: text,
    checks: listOf(record({ id: text, status, ...message })),
    warnings: listOf(record(message)),
    badge: details,
    issuer: details,
    earner: record({ name: text }),
    parts: described(listOf(details), 'A report for each credential or QR code.'),
  },
  required: ['verdict', 'recipient', 'checks', 'warnings', 'badge', 'issuer'],
});

const verification = titled(
  'Verification',
  record({ verified: described(yesOrNo, 'Whether the verdict is `valid`.'), report }),
);

export const verifyOperations = (service: Service): Operation[] => [
  operation(
    {
      id: 'verify',
      route: 'POST /api/verify',
      summary: 'Verify a badge, a credential, a presentation or an mDoc',
      description: 'Every verdict is a 200. A file with options goes in `file`. Nothing is kept.',
      body: questionSchema,
      files,
      onlyReads: true,
      answers: { 200: verification },
    },
    async ({ body }) => ({ status: 200, body: await answer(verifierOf(service), body) }),
  ),
];
