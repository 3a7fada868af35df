/** What the data model asks of a presentation, and the dates of a token around it. */
import { asArray, idOf } from '../../../formats/json.ts';
import type { Secured } from '../../checks/proofs/index.ts';
import type { Session } from '../../session.ts';
import { checkDates } from '../../checks/dates.ts';
import { checkFields, iri, link, numericDate, type Rules } from '../../checks/structure.ts';
import { claimedValidity } from '../vc/secured.ts';
import { isVersion1, startsWithCredentialContext } from '../vc/terms.ts';

const dataModel: Rules = {
  required: {
    '@context': startsWithCredentialContext,
    type: (types) => asArray(types).includes('VerifiablePresentation'),
  },
  optional: { id: iri, holder: link },
  // The proof and the credentials decide.
  severity: { '*': 'warning' },
};

export function checkStructure({ document, jws }: Secured, session: Session): void {
  const claims = jws?.payload ?? {};
  const token: Rules = {
    required: {},
    optional: { iss: (value) => value === idOf(document.holder), nbf: numericDate, exp: numericDate },
    severity: { '*': 'undetermined' },
  };
  const version = isVersion1(document) ? '1.1' : '2.0';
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
