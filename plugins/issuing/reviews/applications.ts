/** The applications in a saved request, a message or a form export. */
import {
  parseRequests,
  RequestError,
  requestFromFields,
  type ApplicationRequest,
  type Request,
} from '../../formats/request.ts';
import { ContentError, refusal, type Problem, type Workspace } from '../../storage/index.ts';
import type { ProgressOptions } from '../progress.ts';
import { cellAt, problemAt, readTable, type SourceFile, type TableOptions } from '../tables/files/index.ts';
import { addSubmissions, type Application, type Intake } from './add.ts';

interface Inbox {
  applications: Application[];
  /** Requests for claim codes, which one form may collect too. */
  claims: number;
  problems: Problem[];
}

export function applicationIn(request: Omit<ApplicationRequest, 'type'>): Application {
  const { badge, email, name, listed } = request;
  const evidence = request.evidence.map(({ image, ...piece }) => ({
    ...piece,
    image: image === undefined ? undefined : Buffer.from(image.slice(image.indexOf(',') + 1), 'base64'),
  }));
  return { badge, email, name, listed, evidence };
}

async function receive(
  inbox: Inbox,
  source: NonNullable<Application['source']>,
  read: () => Request[] | Promise<Request[]>,
): Promise<void> {
  try {
    for (const request of await read()) {
      if (request.type === 'claim') inbox.claims++;
      else inbox.applications.push({ ...applicationIn(request), source });
    }
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    const remedy = 'Correct it, or ask the applicant to send it again.';
    const finding = { code: 'bad-request', message: error.message, remedy };
    inbox.problems.push(problemAt(source.file, source, finding));
  }
}

async function receiveTable(inbox: Inbox, { file, bytes }: SourceFile, options: TableOptions): Promise<void> {
  const { rows } = await readTable(bytes, file, options);
  const start = rows.findIndex(({ cells }) =>
    ['email', 'evidence'].every((name) => cells.some(({ text }) => text.toLowerCase() === name)),
  );
  const headings = rows[start]?.cells;
  if (!headings) {
    const message = 'No row has the headings "email" and "evidence".';
    const remedy = "Export the form's entries with their field names as headings.";
    throw refusal({ file, code: 'no-headings', message, remedy });
  }
  for (const row of rows.slice(start + 1)) {
    const fields = Object.fromEntries(headings.map(({ text }, index) => [text, cellAt(row, index).text]));
    await receive(inbox, { file, row: row.number }, () => [requestFromFields(fields)]);
  }
}

/**
 * As `addSubmissions`, for the applications in saved requests, mail and form exports.
 *
 * @example
 * const bytes = new TextEncoder().encode('type,badge,email,evidence');
 * const { added, problems } = await addSubmissionsFrom(workspace, [{ file: 'form.csv', bytes }]);
 */
export async function addSubmissionsFrom(
  workspace: Workspace,
  files: SourceFile[],
  options: TableOptions & ProgressOptions = {},
): Promise<Intake & Pick<Inbox, 'claims'>> {
  const inbox: Inbox = { applications: [], claims: 0, problems: [] };
  for (const { file, bytes } of files) {
    const start = String.fromCharCode(...bytes.subarray(0, 500));
    const isTable = /\.([ct]sv|xlsx?|ods)$/i.test(file) || /^PK|^[^\n{[]*[,;\t]"?evidence\b/i.test(start);
    try {
      if (isTable) await receiveTable(inbox, { file, bytes }, options);
      else await receive(inbox, { file }, () => parseRequests(bytes));
    } catch (error) {
      if (!(error instanceof ContentError)) throw error;
      inbox.problems.push(...error.problems);
    }
  }
  const intake = await addSubmissions(workspace, inbox.applications, options);
  return { ...intake, claims: inbox.claims, problems: [...inbox.problems, ...intake.problems] };
}
