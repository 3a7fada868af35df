/** A compact credential, as a QR code holds it. */
import { CborError, cborLimits } from '../../../formats/cbor/decode.ts';
import { CompactError, readCompact, type CompactCredential } from '../../../formats/cbor/cwt.ts';
import type { Input } from '../../inputs/input.ts';
import type { Session } from '../../session.ts';
import { checkSubject } from '../vc/recipient.ts';
import { describe } from './details.ts';
import { checkSignature } from './signature.ts';
import { checkStructure, readToken } from './token.ts';
import { checkRevocation, checkTokenDates } from './validity.ts';

export async function read({ text }: Input, session: Session): Promise<undefined> {
  session.format = 'cwt';
  const compact = decode(text, session);
  if (!compact) return;
  const token = readToken(compact);
  describe(token, session);
  if (!checkStructure(token, session)) return;

  const isAuthentic = await checkSignature(token, session);
  checkTokenDates(token, session);
  // Until the issuer is known to have signed them, the addresses in a token are anybody's.
  if (isAuthentic) await checkRevocation(token, session);
  // Last, so that contexts cannot use up the fetches that the verdict needs.
  if (isAuthentic && token.vc) await (await import('./contexts.ts')).checkContexts(token.vc, session);
  checkSubject({ credentialSubject: token.subject, ...token.vc }, session);
}

function decode(text: string, session: Session): CompactCredential | undefined {
  try {
    const compact = readCompact(text);
    session.pass('encoding', 'cwt.decoded', { prefix: compact.prefix });
    return compact;
  } catch (error) {
    if (!(error instanceof CompactError || error instanceof CborError)) throw error;
    const limits = { megabytes: cborLimits.bytes / 1e6, depth: cborLimits.depth };
    if (error.code === 'prefix') session.undetermined('encoding', 'cwt.unknown-prefix');
    else if (error.code === 'too-large' || error.code === 'too-deep') {
      session.undetermined('encoding', 'cwt.over-limit', limits);
    } else session.fail('encoding', 'cwt.garbled');
    return undefined;
  }
}
