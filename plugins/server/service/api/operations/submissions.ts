import { requestLimits } from '../../../../formats/request/fields.ts';
import { addSubmissions, evidencePicture, listSubmissions } from '../../../../issuing/reviews/index.ts';
import { tell } from '../../mail/tell.ts';
import type { Service } from '../../service.ts';
import { ApiProblem, operation, type Operation } from '../operation.ts';
import { refusalOf } from '../problems.ts';
import {
  described,
  email,
  id,
  line,
  link,
  listOf,
  object,
  paged,
  pageOf,
  paging,
  prose,
  record,
  text,
  yesOrNo,
} from '../schema.ts';
import { listed } from './award.ts';
import { state, submission, summary, viewSubmission, viewSummary } from './submission.ts';

const filters = { badge: id, state, classification: line, ...paging } as const;

const image = described(
  { type: 'string', pattern: '^data:image/(png|jpeg|webp|gif);base64,' },
  'A data: URI. It is stored without its metadata, and never published.',
);

const application = object(
  {
    ...{ badge: line, email, name: line, listed },
    evidence: {
      ...listOf(object({ url: link, image, reflection: prose }, 'reflection')),
      minItems: 1,
      maxItems: requestLimits.evidence,
      description: 'Each has a link or an image, or both.',
    },
    notify: described(
      yesOrNo,
      'Applicants are mailed the answer. Where the site has `addressBook: false`, they are only with this. Default: false.',
    ),
  },
  'badge',
  'email',
  'evidence',
);

const bytesOf = (uri: string): Buffer => Buffer.from(uri.slice(uri.indexOf(',') + 1), 'base64');

const wasErased = (): ApiProblem =>
  new ApiProblem(409, {
    code: 'erased-submission',
    pointer: '/evidence',
    detail: 'This very application was erased.',
    remedy: 'If the person wants to apply again, send other evidence.',
  });

const noImage = (): ApiProblem =>
  new ApiProblem(404, {
    code: 'unknown-image',
    parameter: 'number',
    detail: 'The submission has no image with this number.',
    remedy: 'Give the "number" of evidence that has "hasImage".',
  });

export const submissionOperations = (service: Service): Operation[] => [
  operation(
    {
      id: 'listSubmissions',
      route: 'GET /api/submissions',
      summary: 'List submissions, oldest first',
      query: filters,
      answers: { 200: pageOf(summary) },
    },
    async ({ query }) =>
      paged((await listSubmissions(service.queue.workspace, query)).map(viewSummary), query),
  ),
  operation(
    {
      id: 'lookUpSubmissions',
      route: 'POST /api/submissions/lookup',
      summary: 'List a learner’s submissions, or those that a mentor may review',
      onlyReads: true,
      query: filters,
      body: { ...object({ email: described(email, 'The learner’s.'), mentor: email }), minProperties: 1 },
      answers: { 200: pageOf(summary) },
    },
    async ({ query, body: { email: learner, mentor } }) => {
      const found = await listSubmissions(service.queue.workspace, { ...query, learner, mentor });
      return paged(found.map(viewSummary), query);
    },
  ),
  operation(
    {
      id: 'submit',
      route: 'POST /api/submissions',
      summary: 'Apply for a badge',
      description: 'The same application again is answered with the first, and 200.',
      body: application,
      answers: { 200: submission, 201: submission },
    },
    async ({ body: { notify, ...given }, edit, concerns }) => {
      concerns({ email: given.email });
      const evidence = given.evidence.map(({ image, ...piece }) => ({
        ...piece,
        ...(image && { image: bytesOf(image) }),
      }));
      const { id, isNew } = await edit(async (workspace) => {
        const { added, skipped, problems } = await addSubmissions(workspace, [{ ...given, evidence }]);
        const filed = added[0] ?? skipped[0];
        if (!filed) throw refusalOf(problems);
        return { id: skipped[0]?.reason === 'erased' ? null : filed.id, isNew: added.length > 0 };
      });
      if (id === null) throw wasErased();
      concerns({ award: id });
      if (notify) tell(service, { id, email: given.email });
      return { status: isNew ? 201 : 200, body: await viewSubmission(service, id) };
    },
  ),
  operation(
    {
      id: 'getSubmission',
      route: 'GET /api/submissions/:id',
      summary: 'Read a submission',
      params: { id },
      answers: { 200: submission },
    },
    async ({ params }) => ({ status: 200, body: await viewSubmission(service, params.id) }),
  ),
  operation(
    {
      id: 'getEvidenceImage',
      route: 'GET /api/submissions/:id/images/:number',
      summary: 'Read the image of a piece of evidence',
      params: { id, number: { type: 'integer', minimum: 1 } },
      answers: { 200: record({ image: described(text, 'A data: URI.') }) },
    },
    async ({ params }) => {
      const found = await evidencePicture(service.queue.workspace, params.id, params.number);
      if (!found) throw noImage();
      const base64 = Buffer.from(found.bytes).toString('base64');
      return { status: 200, body: { image: `data:${found.type};base64,${base64}` } };
    },
  ),
];
