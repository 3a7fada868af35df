/** Reads the signed endorsements that others have given. Each says itself what it is about. */
import { awardIdIn, awardPaths, paths, urlOf } from '../formats/addresses.ts';
import { didWebOf } from '../formats/did-web.ts';
import { asArray, asString, hasType, idOf, isObject, parseJson, type JsonObject } from '../formats/json.ts';
import { CONTEXT } from '../formats/json-ld/ob3-context.ts';
import { quote, type Finding } from '../storage/index.ts';
import { Position } from './files/position.ts';
import type { Reading } from './files/reading.ts';
import type { Award, Catalog, SignedEndorsement } from './model/catalog.ts';
import { editionsOf } from './model/editions.ts';
import { signsCredentials } from './model/standing.ts';

type Content = Pick<Catalog, 'site' | 'badges' | 'awards' | 'erased'>;

/** Each one is copied into every credential that it bears on, and into its picture. */
const MOST_CHARACTERS = 64_000;

export const isReceived = (file: string): boolean => /\/endorsements\/received\//i.test(file);

/** What a file holds, and the credential that it states. */
function open(text: string): { secured: SignedEndorsement['secured']; credential: JsonObject } | undefined {
  const json = parseJson(text);
  // The standard's schema wants a list of proofs. No signature covers that difference.
  if (isObject(json)) return { secured: { ...json, proof: asArray(json.proof) }, credential: json };
  const token = text.replace(/\s+/g, '');
  const encoded = /^[\w-]+\.([\w-]+)\.[\w-]+$/.exec(token)?.[1];
  const payload = encoded && parseJson(Buffer.from(encoded, 'base64url').toString());
  if (!isObject(payload)) return undefined;
  return { secured: token, credential: isObject(payload.vc) ? { ...payload, ...payload.vc } : payload };
}

/** JSON-LD keywords and blank ids reach beyond the endorsement, and would spoil the credential around it. */
function reachesOutside(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (idOf(value)?.startsWith('_:')) return true;
  return Object.entries(value).some(
    ([key, inner]) => key !== '@context' && (key.startsWith('@') || reachesOutside(inner)),
  );
}

/** The site's own signature must cover an embedded endorsement, and a build fetches no context to read it with. */
async function obstacleToEmbedding(endorsement: JsonObject): Promise<string | undefined> {
  if (reachesOutside(endorsement)) return 'it uses JSON-LD keywords or blank ids';
  const { toRdf } = await import('../formats/json-ld/rdf.ts');
  try {
    await toRdf({ '@context': CONTEXT, endorsement });
    return undefined;
  } catch (error) {
    const { message, details } = error as Error & { details?: { url?: string; term?: string } };
    if (details?.url) return `it needs the context ${details.url}, and a build fetches nothing`;
    if (details?.term) return 'its contexts are not those of Open Badges 3.0.3';
    return `its contexts do not define all that it says (${message})`;
  }
}

async function faultOf(opened: ReturnType<typeof open>): Promise<Finding | undefined> {
  const fault = (message: string, remedy: string): Finding => ({ code: 'bad-endorsement', message, remedy });
  if (!opened || !hasType(opened.credential, 'EndorsementCredential')) {
    return fault(
      'This is not an Open Badges 3.0 EndorsementCredential, as JSON or as a JWT.',
      'Save the file exactly as the endorser sent it. The URL of a 2.0 endorsement goes under "endorsements:".',
    );
  }
  const { secured } = opened;
  if (JSON.stringify(secured).length > MOST_CHARACTERS)
    return fault(
      'The endorsement is larger than 64 kB.',
      'Ask the endorser for one without embedded pictures.',
    );
  if (typeof secured === 'string') return undefined;
  if (asArray(secured.proof).length === 0)
    return fault(
      'The endorsement has no proof.',
      'Ask the endorser for a signed copy. Only they can sign it.',
    );
  const obstacle = await obstacleToEmbedding(secured);
  if (obstacle === undefined) return undefined;
  return fault(`The endorsement cannot be embedded: ${obstacle}.`, 'Ask the endorser for it as a JWT.');
}

/** `url` is the one in site.yaml, which endorsers know the site by even while it is previewed at another. */
function findSubject(
  id: string,
  url: string,
  { badges, awards }: Content,
): { path: string; award?: Award } | undefined {
  if (id === didWebOf(url)) return { path: paths.issuer };
  const isAt = (path: string): boolean => id === urlOf({ url }, path);
  const edition = badges.flatMap(editionsOf).find(({ paths: at }) => isAt(at.page) || isAt(at.badgeClass));
  if (edition) return { path: edition.paths.page };
  const award = awards.find((each) => isAt(awardPaths(each.id).credential));
  return award && { path: awardPaths(award.id).page, award };
}

function aboutNothing(subject: string, url: string, { erased }: Content): Finding {
  const isErased = erased.includes(awardIdIn(subject.slice(url.length)) ?? '');
  return {
    code: 'unused-endorsement',
    message: `This endorsement is left out, since ${quote(subject)} is ${isErased ? 'an erased award' : 'not the id of anything in your credentials'}.`,
    remedy: isErased
      ? 'Delete the file.'
      : `Ask the endorser for one about ${didWebOf(url)}, ${url}badges/<slug>/ or ${url}awards/<id>/credential.json.`,
  };
}

const withoutKey: Finding = {
  code: 'unused-endorsement',
  message:
    'Pages show this endorsement, but nobody can check it: the site has no credentials to embed it in.',
  remedy: 'Run "badgewright keys new".',
  actions: [{ name: 'newKey' }],
};

export async function readReceivedEndorsements(
  content: Content,
  homeUrl: () => string,
  { folder, findings, guard }: Reading,
): Promise<Catalog['receivedEndorsements']> {
  const received: Catalog['receivedEndorsements'] = new Map();
  for (const file of folder.filesUnder('endorsements').filter(isReceived)) {
    const text = folder.readText(file);
    if (text === undefined) continue;
    const opened = open(text);
    const fault = await faultOf(opened);
    if (fault) findings.problems.add(file, fault);
    const url = homeUrl();
    if (fault || !opened || !url) continue;

    const { secured, credential } = opened;
    const [claim] = asArray(credential.credentialSubject).filter(isObject);
    const subjectId = idOf(claim) ?? asString(credential.sub) ?? '';
    const subject = findSubject(subjectId, url, content);
    if (!subject) {
      findings.warnings.add(file, aboutNothing(subjectId, url, content));
      continue;
    }
    if (!signsCredentials(content.site)) findings.warnings.add(file, withoutKey);
    guard.watch(credential, Position.startOf(file, text), subject.award?.recipient);
    const { issuer = credential.iss } = credential;
    const endorser = asString(isObject(issuer) ? issuer.name : undefined) ?? idOf(issuer) ?? '';
    const endorsement = { secured, endorser, comment: asString(claim?.endorsementComment) };
    received.set(subject.path, [...(received.get(subject.path) ?? []), endorsement]);
  }
  return received;
}
