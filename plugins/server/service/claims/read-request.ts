/** Reads what the site's forms post. */
import { parseMailbox } from '../../../content/values/index.ts';
import { isRequestEmail, RequestError, requestFromFields, type Request } from '../../../formats/request.ts';
import { readForm, type PageContext } from '../../web/index.ts';
import { Refusal } from '../refusal.ts';

/** Its email address is normalised. */
export async function readRequest(c: PageContext): Promise<Request> {
  const { values } = await readForm(c);
  const email = parseMailbox(values.email ?? '')?.email;
  if (!email || !isRequestEmail(email)) throw new Refusal(422, 'bad-email');
  try {
    return requestFromFields({ ...values, email });
  } catch (error) {
    if (!(error instanceof RequestError)) throw error;
    throw new Refusal(422, values.type === 'application' ? 'bad-evidence' : 'refused');
  }
}
