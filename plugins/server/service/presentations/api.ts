import { operation, type Operation } from '../api/operation.ts';
import { described, id, line } from '../api/schema.ts';
import type { Service } from '../service.ts';
import { requestsOf } from './requests.ts';
import { resultOf, resultSchema, startedSchema, startIn, startSchema, unknownRequest } from './starting.ts';

/** Whoever has the API's token. A page's and an application's readers have prefixes, so none can spell this. */
export const API_READER = 'api';

export const presentationOperations = (service: Service): Operation[] => [
  operation(
    {
      id: 'createPresentationRequest',
      route: 'POST /api/presentation-requests',
      summary: 'Ask a wallet for a badge, or for an mDoc’s claims',
      description: 'Show "authorizationRequest" as a QR code. With "redirectUri", open it as a link instead.',
      body: startSchema,
      // A kept answer would outlive its request, and put its nonce on the disk.
      onlyReads: true,
      answers: { 201: startedSchema },
    },
    async ({ body }) => {
      const { start } = await startIn(service, body);
      const started = await requestsOf(service).start({ ...start, readers: [API_READER], isStranger: false });
      return { status: 201, body: started };
    },
  ),
  operation(
    {
      id: 'getPresentationRequest',
      route: 'GET /api/presentation-requests/:id',
      summary: 'See how far a request has come, and its result',
      params: { id },
      query: { responseCode: described(line, 'What the wallet brought to "redirectUri".') },
      answers: { 200: resultSchema },
    },
    ({ params, query }) => {
      const seen = requestsOf(service).read(params.id, API_READER, query.responseCode);
      if (!seen) throw unknownRequest();
      return { status: 200, body: resultOf(seen.view) };
    },
  ),
];
