/** The badges in one JSON document, at whatever depth a list, an award or an API's answer keeps them. */
import { decodeJwt } from 'jose/jwt/decode';
import {
  asArray,
  asString,
  idOf,
  isObject,
  parseJson,
  typeOf,
  type JsonObject,
} from '../../../formats/json.ts';
import { earnerOf, type EarnerDetails } from './earner.ts';
import { inStandardTerms, isCredlyTemplate } from './platforms.ts';
import { textOf, urlIn } from './values.ts';

/** A badge in the standard's terms, or the URL of one. */
export type Mention = { earner: EarnerDetails } & ({ badge: JsonObject } | { link: string });

/** Keys under which an award or a list keeps a badge, or its URL. */
const badgeKeys = /^(badge|achievement|badge_template|badgeclass(OpenBadgeId)?|badgelist)$/i;
/** Keys under which a badge is only spoken of. */
const passedOver = /^(@context|proof|evidence|endorsement\w*|related\w*|claim)$/;

/** The claims of a JWT, also of one that a presentation wraps in a data URL. Its signature does not matter here. */
export function tokenClaims(text: string): unknown {
  const token = /^(?:data:[^,]*,)?(e[\w=-]+\.[\w=-]+\.[\w=-]*)(?:~.*)?$/.exec(text.replace(/\s+/g, ''))?.[1];
  try {
    // Parsed again for the limit on depth.
    return token && parseJson(JSON.stringify(decodeJwt(token.replaceAll('=', ''))));
  } catch {
    return undefined;
  }
}

const isAward = (json: JsonObject): boolean =>
  ['recipient', 'credentialSubject', 'badge_template'].some((key) => key in json);

function isBadge(json: JsonObject, key: string): boolean {
  // With neither, it is at most a reference to one.
  if (isAward(json) || !(textOf(json.name) ?? textOf(json.description))) return false;
  const types = asArray(typeOf(json) ?? json.entityType).map(asString);
  if (types.some((type) => /(^|[:#])(BadgeClass|Achievement)$/i.test(type ?? ''))) return true;
  if (!textOf(json.name)) return false;
  // Before 1.1 a badge had no type.
  const isUntyped = types.length === 0 && ['description', 'image', 'issuer'].every((name) => name in json);
  return isUntyped || 'criteria' in json || badgeKeys.test(key) || isCredlyTemplate(json);
}

/** In place of a revoked or suspended award, a Badgewright site signs one with a stand-in for its badge. */
function isStandIn({ recipient, credentialSubject }: JsonObject): boolean {
  const earner = isObject(recipient) ? asString(recipient.identity) : idOf(credentialSubject);
  return earner?.endsWith('#withheld') ?? false;
}

/** `base` is the URL that the document came from. */
export function* mentionsIn(
  value: unknown,
  earner: EarnerDetails,
  base?: string,
  key = '',
): Generator<Mention> {
  if (Array.isArray(value)) {
    for (const item of value) yield* mentionsIn(item, earner, base, key);
  } else if (typeof value === 'string') {
    // Badgr's `badgeclass` is a bare id, which must not pass for a relative URL.
    const isLink = key === '' || badgeKeys.test(key);
    const link = isLink && urlIn(value, /[/.]/.test(value) ? base : undefined);
    if (link) yield { link, earner };
    else if (/^(data:application|e[wy])/.test(value)) yield* mentionsIn(tokenClaims(value), earner, base);
  } else if (isObject(value) && !isStandIn(value)) {
    const link = badgeKeys.test(key) && !isAward(value) && urlIn(value.location ?? value, base);
    if (isBadge(value, key)) yield { badge: inStandardTerms(value), earner };
    else if (link) yield { link, earner };
    else {
      const own = isAward(value) ? earnerOf(value, earner) : earner;
      for (const [name, inner] of Object.entries(value)) {
        if (!passedOver.test(name)) yield* mentionsIn(inner, own, base, name);
      }
    }
  }
}
