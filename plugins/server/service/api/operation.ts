/** One definition gives an operation's route, its validation, its types and its part of the OpenAPI document. */
import type { FromSchema, JSONSchema } from 'json-schema-to-ts';
import type { Workspace } from '../../../storage/index.ts';
import type { PageContext } from '../../web/index.ts';

export type Fields = Readonly<Record<string, JSONSchema>>;
// eslint-disable-next-line @typescript-eslint/no-generated-empty-object-type -- so that reading any field is an error
type NoFields = Record<never, never>;
/** By status. `null` is an answer without a body. A schema with a `title` is named in the document. */
type Answers = Readonly<Record<number, JSONSchema | null>>;

export type Data<Schema> = Schema extends JSONSchema ? FromSchema<Schema> : undefined;
type Values<F> = { [Name in keyof F]: Data<F[Name]> };
type AnswerOf<A> = {
  [Status in keyof A]: A[Status] extends null
    ? { status: Status; body?: undefined }
    : { status: Status; body: Data<A[Status]> };
}[keyof A];

export interface Call<Params = unknown, Query = unknown, Body = unknown> {
  params: Params;
  query: Query;
  body: Body;
  /** The same for each repeat of a POST with an `Idempotency-Key`, and else random. It holds no secret. */
  requestId: string;
  /** `queue.edit`, done once for a key even if the service is killed. Call it once, and let it give plain JSON. */
  edit: <T>(change: (workspace: Workspace) => Promise<T>) => Promise<T>;
  /** Call it for each person or award that a POST's answer is about, and before `edit` if you can. Erasure needs it. */
  concerns: (about: { email?: string; award?: string }) => void;
  c: PageContext;
}

interface Description<P, Q, B, A> {
  /** The `operationId`. */
  id: string;
  /** As its row in the table of roles, such as `GET /api/awards/:id`. */
  route: `${'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'} /api/${string}`;
  summary: string;
  description?: string;
  params?: P;
  /** All are optional. */
  query?: Q;
  /** A request without a body counts as `{}`. */
  body?: B;
  /** Media types that it takes as they are, beside JSON. `body` is then a `Uint8Array`. */
  files?: readonly string[];
  /** A POST that changes nothing. It is treated as a GET: it sees the latest push, and no answer is kept. */
  onlyReads?: true;
  answers: A;
}

export interface Operation extends Description<Fields, Fields, JSONSchema, Answers> {
  handle: (call: Call) => Promise<{ status: number; body?: unknown }>;
}

/** To refuse, `handle` throws an `ApiProblem`, a `Refusal` or one of the library's errors. */
export function operation<
  const A extends Answers,
  const P extends Fields = NoFields,
  const Q extends Fields = NoFields,
  const B extends JSONSchema | undefined = undefined,
  const Files extends readonly string[] = [],
>(
  description: Description<P, Q, B, A> & { files?: Files },
  handle: NoInfer<
    (
      call: Call<Values<P>, Partial<Values<Q>>, Data<B> | (Files extends [] ? never : Uint8Array)>,
    ) => AnswerOf<A> | Promise<AnswerOf<A>>
  >,
): Operation {
  const run = handle as (call: Call) => unknown;
  return { ...description, handle: async (call: Call) => await run(call) } as Operation;
}

export function partsOf({ route, onlyReads }: Operation): {
  method: string;
  path: string;
  reads: boolean;
  takesKey: boolean;
} {
  const [method = '', path = ''] = route.split(' ');
  const reads = method === 'GET' || onlyReads === true;
  return { method, path, reads, takesKey: method === 'POST' && !reads };
}

export interface Fault {
  code: string;
  detail: string;
  /** A JSON Pointer into the body, such as `/evidence/0/url`. */
  pointer?: string;
  /** The name of a parameter in the path or the query, or of a header. */
  parameter?: string;
  /** Names no command or flag. */
  remedy: string;
}

/** The first fault gives the problem its `code`. */
export class ApiProblem extends Error {
  override name = 'ApiProblem';
  readonly status: 400 | 404 | 409 | 415 | 422;
  readonly faults: Fault[];

  constructor(status: ApiProblem['status'], ...faults: Fault[]) {
    super(faults[0]?.code);
    this.status = status;
    this.faults = faults;
  }
}
