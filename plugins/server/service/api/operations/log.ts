/** The events, as a list to ask for and as the webhooks that deliver them. */
import type { Service } from '../../service.ts';
import { EVENT_DAYS, EVENT_TYPES, readEvents } from '../../webhooks/events.ts';
import { operation, type Operation } from '../operation.ts';
import { described, object, pageOf, paging, record, text, titled, windowOf } from '../schema.ts';

const type = { type: 'string', enum: EVENT_TYPES } as const;

const event = titled(
  'Event',
  record({
    id: described(text, 'Also the webhook-id of its deliveries.'),
    type,
    timestamp: { type: 'string', format: 'date-time' },
    data: object(
      {
        id: described(text, 'The award’s or the submission’s.'),
        badge: text,
        url: described(text, 'An award’s page.'),
        state: described(text, 'A submission’s.'),
      },
      'id',
    ),
  }),
);

export const webhookDescriptions = {
  event: {
    post: {
      operationId: 'hearEvent',
      summary: 'An award or a submission has changed',
      description: 'Sent to each webhook in service.yaml, and signed as Standard Webhooks describes.',
      security: [],
      parameters: ['webhook-id', 'webhook-timestamp', 'webhook-signature'].map((name) => ({
        name,
        in: 'header',
        required: true,
        schema: text,
      })),
      requestBody: { required: true, content: { 'application/json': { schema: event } } },
      responses: { '2XX': { description: 'It has arrived. After any other answer it is sent again.' } },
    },
  },
};

export const logOperations = (service: Service): Operation[] => [
  operation(
    {
      id: 'listEvents',
      route: 'GET /api/log',
      summary: `List the events of the last ${EVENT_DAYS} days, newest first`,
      query: { type, ...paging },
      answers: { 200: pageOf(event) },
    },
    ({ query }) => {
      const { page, perPage, offset } = windowOf(query);
      const { events, total } = readEvents(service, { offset, limit: perPage, type: query.type });
      return { status: 200, body: { items: events, page, perPage, total } };
    },
  ),
];
