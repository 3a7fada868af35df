/** Asking a wallet for an mDoc's claims, by ISO/IEC 18013-7 Annex B. */
import { randomUUID } from 'node:crypto';
import { Hono } from 'hono';
import type { Env } from '../../../web/index.ts';
import { ApiProblem } from '../../api/operation.ts';
import { problemAnswer } from '../../api/problems.ts';
import type { Service } from '../../service.ts';
import type { Kind, MdocAsk } from '../kind.ts';
import { openAnswer } from './answer.ts';
import { judgeAnswer } from './judge.ts';
import { newKey } from './new-key.ts';
import { readerOf } from './reader.ts';
import { signRequest } from './request.ts';

/** A report has the device's own claims under this name, and they must never pass for the issuer's. */
const DEVICE_SIGNED = 'deviceSigned';

export const annexB: Kind<MdocAsk> = async (service, ask, exchange) => {
  if (DEVICE_SIGNED in ask.claims) {
    const [detail, remedy] = [
      `"${DEVICE_SIGNED}" is no namespace.`,
      'Give the issuer’s, such as org.iso.18013.5.1.',
    ];
    throw new ApiProblem(422, {
      code: 'bad-value',
      pointer: `/mdoc/claims/${DEVICE_SIGNED}`,
      detail,
      remedy,
    });
  }
  const reader = await readerOf(service);
  const ephemeralKey = newKey();
  const asking = { ask, exchange, reader, ephemeralKey, definitionId: randomUUID() };
  return {
    ...(await signRequest(service, asking)),
    async judge(fields) {
      const answer = await openAnswer(asking, fields);
      return 'status' in answer ? answer : judgeAnswer(service, asking, answer);
    },
  };
};

/** A wallet answers only a reader whose certificate it trusts. This holds no secret. */
export function readerCertificate(service: Service): Hono<Env> {
  const routes = new Hono<Env>();
  routes.get('/wallet/reader-certificate.pem', async (c) => {
    try {
      const { toTrust } = await readerOf(service);
      return c.body(toTrust.join(''), 200, {
        'Content-Type': 'application/x-pem-file',
        'Content-Disposition': 'attachment; filename="reader-certificate.pem"',
      });
    } catch (error) {
      if (!(error instanceof ApiProblem)) throw error;
      return c.json(problemAnswer(error).body, error.status, { 'Content-Type': 'application/problem+json' });
    }
  });
  return routes;
}
