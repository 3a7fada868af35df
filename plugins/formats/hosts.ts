/** The static hosts that a site can name, and how much each holds. */

export const hostNames = ['github', 'gitlab', 'netlify', 'cloudflare'] as const;
export type Host = (typeof hostNames)[number];

export function parseHost(text: string): Host | undefined {
  return hostNames.find((name) => name === text.toLowerCase());
}

export interface SiteSize {
  files: number;
  bytes: number;
  /** In bytes. */
  largestFile: number;
  awards: number;
}

interface Limit {
  of: keyof SiteSize;
  most: number;
  remedy: string;
}

const mebibyte = 2 ** 20;
const anotherHost = 'serve the same url from a host without this limit, such as S3 or nginx.';
const gigabyte: Limit = {
  of: 'bytes',
  most: 1e9,
  remedy: `Every award holds a copy of its badge's image: use simpler art, or ${anotherHost}`,
};

const hosts: Record<Host, { name: string; limits: Limit[] }> = {
  github: { name: 'GitHub Pages', limits: [gigabyte] },
  gitlab: {
    name: 'GitLab Pages',
    limits: [gigabyte, { of: 'files', most: 200_000, remedy: `Before adding more, ${anotherHost}` }],
  },
  netlify: {
    name: 'Netlify',
    // The limit is on the entries of one folder, and awards/ has one for each award.
    limits: [{ of: 'awards', most: 54_000, remedy: `Before adding more, ${anotherHost}` }],
  },
  cloudflare: {
    name: 'Cloudflare Pages',
    limits: [
      {
        of: 'files',
        most: 20_000,
        remedy: `A paid plan holds 100,000 files; on one, remove "host:" from site.yaml. Or ${anotherHost}`,
      },
      { of: 'largestFile', most: 25 * mebibyte, remedy: `Make that file smaller, or ${anotherHost}` },
    ],
  },
};

const number = (value: number) => value.toLocaleString('en-US', { maximumFractionDigits: 1 });

const measures: Record<keyof SiteSize, { subject: string; amount: (value: number) => string }> = {
  files: { subject: 'The site has', amount: (value) => `${number(value)} files` },
  awards: { subject: 'The site has', amount: (value) => `${number(value)} awards` },
  bytes: { subject: 'The site takes', amount: (value) => `${number(value / 1e6)} MB` },
  largestFile: { subject: 'The largest file takes', amount: (value) => `${number(value / mebibyte)} MiB` },
};

/** One warning for each limit of which the site uses 80% or more. */
export function hostLimitWarnings(
  host: Host | undefined,
  size: SiteSize,
): { code: string; message: string; remedy: string }[] {
  if (host === undefined) return [];
  const { name, limits } = hosts[host];
  return limits
    .filter(({ of, most }) => size[of] >= most * 0.8)
    .map(({ of, most, remedy }) => {
      const { subject, amount } = measures[of];
      const isOver = size[of] > most;
      return {
        code: isOver ? 'over-host-limit' : 'near-host-limit',
        message: `${subject} ${amount(size[of])}, ${isOver ? 'over' : 'near'} the limit of ${amount(most)} on ${name}.`,
        remedy,
      };
    });
}
