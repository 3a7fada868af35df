/** An award as the API shows it. It has no email address, since a sealed award does not know its own. */
import type { Award } from '../../../../content/model/index.ts';
import { findAward, rowOf, statuses } from '../../../../issuing/awards/index.ts';
import type { Service } from '../../service.ts';
import type { Data } from '../operation.ts';
import { described, listOf, record, text, textOrNull, titled, yesOrNo } from '../schema.ts';

export const status = { type: 'string', enum: statuses } as const;
export const listed = described(yesOrNo, 'Show it in rolls, feeds and the sitemap. Default: false.');
export const notify = described(
  yesOrNo,
  'Send the site’s usual message once it is deployed. Default: false.',
);

export const award = titled(
  'Award',
  record({
    id: text,
    url: described(text, 'Its page, once the site is deployed.'),
    badge: described(textOrNull, 'The slug. Of an erased award, only the id is left.'),
    status,
    name: textOrNull,
    issued: described(textOrNull, 'The day, in the site’s time zone.'),
    expires: described(textOrNull, 'Its last day.'),
    listed: yesOrNo,
    handle: textOrNull,
    language: textOrNull,
    result: textOrNull,
    narrative: textOrNull,
    evidence: described(listOf(text), 'The published links.'),
    reason: described(textOrNull, 'Why it is revoked or suspended.'),
    codeId: described(textOrNull, 'The claim code that gave it.'),
  }),
);

/** The function takes an award or its id. */
export async function awardViewer({
  standing,
  home,
}: Service): Promise<(given: Award | string) => Data<typeof award>> {
  const [{ catalog }, now] = [await standing(), home.now()];
  const erased = new Set(catalog.erased);
  return (given) => {
    const found = typeof given !== 'string' || erased.has(given) ? given : findAward(catalog, given);
    const own: Partial<Award> = typeof found === 'string' ? {} : found;
    return {
      ...rowOf(catalog.site, found, now),
      listed: own.listed ?? false,
      handle: own.handle ?? null,
      language: own.language ?? null,
      result: own.result ?? null,
      narrative: own.narrative ?? null,
      evidence: own.evidence?.flatMap(({ url }) => url ?? []) ?? [],
      reason: (own.revoked ?? own.suspended)?.reason ?? null,
      codeId: own.code ?? null,
    };
  };
}

export const viewAward = async (service: Service, id: string): Promise<Data<typeof award>> =>
  (await awardViewer(service))(id);
