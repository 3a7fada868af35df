/** One award's assertion, page and image, against what they ought to be. */
import { awardPaths } from '../formats/addresses.ts';
import { BakingError, imageType, unbake } from '../formats/baking/index.ts';
import { compactPrefix } from '../formats/cbor/cwt.ts';
import { isObject, parseJson, type JsonObject } from '../formats/json.ts';
import { decodeJws } from '../formats/jws.ts';
import { difference, type ExpectedAward } from './expectations.ts';
import { jsonOf, textOf, type Answer, type Visitor } from './visitor.ts';

function bakedDocument({ bytes }: Answer): JsonObject | undefined {
  try {
    const baked = parseJson(unbake(bytes)?.text ?? '');
    return isObject(baked) ? baked : undefined;
  } catch (error) {
    if (error instanceof BakingError) return undefined;
    throw error;
  }
}

/** Every real award has its earner's hashed email address, which no stub or placeholder has. */
function showsEarner(file: Answer): boolean {
  const text = imageType(file.bytes) ? '' : textOf(file);
  if (text.startsWith(compactPrefix.semantic)) return true;
  const document = text ? (jsonOf(file) ?? decodeJws(text)?.payload) : bakedDocument(file);
  const { recipient, credentialSubject } = document ?? {};
  return (
    (isObject(recipient) && recipient.type === 'email') ||
    (isObject(credentialSubject) && 'identifier' in credentialSubject)
  );
}

const showsBadge = (page: Answer): boolean => /<[^<>]*\sclass=("[^"]*|'[^']*)?\bh-badge\b/.test(textOf(page));

/** Resolves to whether the assertion is published unrevoked. */
export async function checkLiveAward(visitor: Visitor, { id, assertion }: ExpectedAward): Promise<boolean> {
  const { findings, url } = visitor;
  const at = awardPaths(id);
  const answer = await visitor.get(at.assertion, 'missing-award');
  if (!answer) return false;
  const published = jsonOf(answer);
  const revoked = published?.revoked === true;
  const stale = assertion && difference(assertion, published);
  if (stale) findings.add('stale-award', url + at.assertion, revoked ? 'revoked there, but not here' : stale);
  if (revoked) return false;

  const page = await visitor.get(at.page);
  if (page && !showsBadge(page)) findings.add('stale-award', url + at.page, 'the page shows no badge');

  const image = await visitor.get(at.png);
  if (!image) return true;
  const baked = bakedDocument(image);
  if (!baked) findings.add('stripped-image', url + at.png);
  else if (published && !stale && difference(published, baked)) {
    findings.add('stale-award', url + at.png, 'holds another version of the award');
  }
  return true;
}

/** Each file is looked at, since a cache or an upload that never deletes can keep any one of them. */
export async function checkWithdrawnAward(
  visitor: Visitor,
  { id, state, assertion }: ExpectedAward,
  signed: boolean,
): Promise<void> {
  const { findings, url } = visitor;
  const at = awardPaths(id);
  const erased = state === 'erased';
  const alive = erased ? 'erased-but-published' : 'revoked-but-alive';

  const answer = await visitor.ask(at.assertion);
  // The standard lets a host say "revoked" with 410 Gone.
  if (answer?.status === 410) visitor.judgeCors(at.assertion, answer);
  else if (answer && visitor.judge(at.assertion, answer, 'missing-award')) {
    const published = jsonOf(answer);
    const stale = assertion && difference(assertion, published);
    if (published?.revoked !== true) findings.add(alive, url + at.assertion);
    else if (stale) findings.add(erased ? alive : 'stale-award', url + at.assertion, stale);
  }

  const page = await visitor.ask(at.page);
  if (page?.status === 200 && showsBadge(page)) findings.add(alive, url + at.page);

  const signedFiles = [at.credential, at.credentialPng, at.credentialJwt, at.assertionJws, at.credentialCwt];
  for (const path of [at.png, at.svg, ...(signed ? signedFiles : [])]) {
    const file = await visitor.ask(path);
    if (file?.status !== 200) continue;
    if ((erased && imageType(file.bytes)) || showsEarner(file)) findings.add(alive, url + path);
  }
}
