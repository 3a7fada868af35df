/** Platforms whose share pages link no record, but whose URLs say where it is. */

interface Platform {
  page: RegExp;
  record: (parts: Partial<Record<string, string>>) => string;
}

const platforms: Platform[] = [
  {
    page: /^https?:\/\/(?:www\.)?(?:credly|youracclaim)\.com\/(?:earner\/earned\/badge|badges)\/(?<id>[\da-f-]{36})(?:[/?#]|$)/i,
    record: ({ id = '' }) => `https://api.credly.com/v1/obi/v2/badge_assertions/${id}`,
  },
  {
    // Badgr has a host for each region, and one below it for each customer. Its `api` hosts serve the records.
    page: /^https?:\/\/(?!api\.)(?:(?:[\w-]+\.)??(?<region>(?:eu|ca|au)\.)?badgr\.(?:com|io)|badges\.parchment\.com)\/public\/assertions\/(?<id>[\w-]+)\/?(?:[?#]|$)/i,
    record: ({ region = '', id = '' }) => `https://api.${region}badgr.io/public/assertions/${id}`,
  },
  {
    page: /^https?:\/\/(?:www\.)?edubadges\.nl\/public\/assertions\/(?<id>[\w-]+)\/?(?:[?#]|$)/i,
    record: ({ id = '' }) => `https://api.edubadges.nl/public/assertions/${id}`,
  },
  {
    // Moodle, on any host.
    page: /^(?<site>https?:\/\/[^?#]+)\/badges\/badge\.php\?(?:[^#]*&)?hash=(?<id>[a-z\d]+)(?:[&#]|$)/i,
    record: ({ site = '', id = '' }) => `${site}/badges/assertion.php?b=${id}&obversion=2`,
  },
];

/** The record is judged like any other, so a wrong guess cannot make a badge valid. */
export function recordBehind(url: string): string | undefined {
  for (const { page, record } of platforms) {
    const parts = page.exec(url)?.groups;
    if (parts) return record(parts);
  }
  return undefined;
}
