/** What the data model asks of a presentation, and the dates of a token around it. */
import { asArray, idOf } from '../../../formats/json.ts';
import type { Secured } from '../../checks/proofs/index.ts';
import type { Session } from '../../session.ts';
import { credentialContexts } from '../../inputs/sniff.ts';
import { checkDates, parseNumericDate } from '../../checks/dates.ts';
import { checkFields, iri, type Rules } from '../../checks/structure.ts';
import { claimedValidity } from '../vc/secured.ts';

const isMoment = (seconds: unknown) => parseNumericDate(seconds) !== undefined;

const dataModel: Rules = {
  required: {
    '@context': (value) => Object.values(credentialContexts).some((url) => url === asArray(value)[0]),
    type: (types) => asArray(types).includes('VerifiablePresentation'),
  },
  optional: { id: iri, holder: (value) => iri(idOf(value)) },
  // The proof and the credentials decide.
  severity: { '*': 'warning' },
};

export function checkStructure({ document, jws }: Secured, session: Session): void {
  const claims = jws?.payload ?? {};
  const token: Rules = {
    required: {},
    optional: { iss: (value) => value === idOf(document.holder), nbf: isMoment, exp: isMoment },
    severity: { '*': 'undetermined' },
  };
  const version = asArray(document['@context'])[0] === credentialContexts.v1 ? '1.1' : '2.0';
  checkFields(
    `Verifiable Credentials ${version}`,
    [
      { name: 'Presentation', document, rules: dataModel },
      { name: 'JWT', document: claims, rules: token },
    ],
    session,
  );
  const { from, until } = claimedValidity(jws);
  if (from ?? until) checkDates({ from, until }, session);
}
