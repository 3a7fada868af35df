/** Everything that the doctor can find, gravest first, each with its remedy. */

const DEPLOY = 'Run "badgewright build" and deploy all of _site/. If you just did, clear the host\'s cache.';
const DEPLOY_AND_DELETE =
  "Build and deploy now, in a way that deletes old files (rsync --delete, aws s3 sync --delete), and clear the host's cache.";

const problems = {
  'not-deployed': {
    message: 'No badge site is published at this address.',
    remedy:
      'Deploy what is inside _site/ to this address, open to everyone, or correct the url in site.yaml.',
  },
  unfinished: {
    message: 'The site was deployed from a build that did not finish, so any file may be missing or old.',
    remedy: DEPLOY_AND_DELETE,
  },
  'erased-but-published': {
    message: "Awards were erased, but the person's data is still published.",
    remedy: DEPLOY_AND_DELETE,
  },
  'revoked-but-alive': {
    message: 'Awards were revoked or suspended, but the site still shows them as good.',
    remedy: DEPLOY_AND_DELETE,
  },
  'other-url': {
    message: 'The site was built for another address, so its badges point there.',
    remedy: 'Deploy it at that address, or move it to this one: see "badgewright move --help".',
  },
  'missing-award': { message: 'Awards are missing from the site.', remedy: DEPLOY },
  'stale-award': { message: 'Published awards are out of date.', remedy: DEPLOY },
  'missing-file': { message: 'Files are missing from the site.', remedy: DEPLOY },
  'stale-document': { message: 'Published documents differ from content/.', remedy: DEPLOY },
  'well-known': {
    message: 'The .well-known folder is not served, so other programs cannot discover your badges by it.',
    remedy:
      'Upload hidden folders too (GitHub Actions: include-hidden-files; "cp -r _site/." instead of "_site/*"), and exempt .well-known from rules that deny names with a dot.',
  },
  refused: {
    message: 'The host does not hand these files to a stranger.',
    remedy: "Check the files' permissions, and turn off passwords and bot challenges for the site.",
  },
  cors: {
    message: 'Verifiers on other sites may not read these files (CORS).',
    remedy:
      'Send "Access-Control-Allow-Origin: *", once, with every answer. Netlify and Cloudflare read it from _headers; S3 needs a CORS rule; for nginx see docs/nginx.md.',
  },
  'content-type': {
    message: 'Files are served with the wrong Content-Type, which browsers and verifiers may refuse.',
    remedy:
      'Have the host set the type by extension: "include mime.types" in nginx, --content-type on upload to S3.',
  },
  'stripped-image': {
    message: 'Images have lost the badge that was baked into them, so a downloaded copy proves nothing.',
    remedy: "Turn off the host's image optimisation for awards/, deploy again and clear its cache.",
  },
  'redirect-https': {
    message:
      'The badges name http addresses, which the host redirects to https. Browsers block that in a verifier.',
    remedy: 'Give the site its https url: see "badgewright move --help".',
  },
  'redirect-host': {
    message: 'The host redirects to another host, where verifiers may not accept the badges as yours.',
    remedy: 'Serve the site at its own url, or move it to the other one: see "badgewright move --help".',
  },
  redirect: {
    message: 'Files are redirected away from the addresses that the badges name.',
    remedy: "Remove the host's redirect rule for these addresses.",
  },
  'trailing-slash': {
    message: 'A link that has lost its last slash leads to a broken page.',
    remedy:
      'Have the host redirect /folder to /folder/ at the same public address; for nginx see docs/nginx.md.',
  },
  'catch-all': {
    message:
      'An address that does not exist is answered with 200, so a missing award looks like a broken one.',
    remedy: "Turn off the host's single-page-app fallback, and serve 404.html with the status 404.",
  },
  unverifiable: {
    message: 'An award does not verify from the published site.',
    remedy: 'Mend the other problems first. "badgewright verify <address>" shows every check.',
  },
};

/** What could not be found out. */
const undetermined = {
  'no-answer': {
    message: 'There was no usable answer.',
    remedy:
      "Check the address, your connection, and the host's DNS records and certificate, then run this again.",
  },
};

/** These leave every badge working. */
const warnings = {
  'feed-type': {
    message: 'Feeds or files for crawlers have the wrong Content-Type. No badge depends on them.',
    remedy: 'Have the host set the type by extension.',
  },
  'no-slash-redirect': {
    message: 'A link that has lost its last slash finds nothing.',
    remedy: 'Have the host redirect /folder to /folder/.',
  },
  'no-https-redirect': {
    message: 'A visitor who types http:// is not sent on to https://.',
    remedy: 'Turn on the host\'s redirect to https, often called "Enforce HTTPS".',
  },
};

const kinds = { ...problems, ...undetermined, ...warnings };
export type FaultCode = keyof typeof kinds;

export interface Fault {
  code: FaultCode;
  severity: 'problem' | 'undetermined' | 'warning';
  message: string;
  remedy: string;
  /** Sorted by address. A detail may quote the host. */
  places: { url: string; detail?: string }[];
}

/** One wrong setting shows at hundreds of addresses, and is one finding. */
export class Faults {
  readonly #places = new Map<FaultCode, Map<string, string | undefined>>();

  add(code: FaultCode, url: string, detail?: string): void {
    const places = this.#places.get(code) ?? new Map<string, string | undefined>();
    this.#places.set(code, places.set(url, detail));
  }

  grouped(): Fault[] {
    return (Object.keys(kinds) as FaultCode[]).flatMap((code) => {
      const places = [...(this.#places.get(code) ?? [])].map(([url, detail]) => ({ url, detail }));
      places.sort((a, b) => (a.url < b.url ? -1 : 1));
      const severity = code in problems ? 'problem' : code in warnings ? 'warning' : 'undetermined';
      return places.length > 0 ? [{ code, severity, ...kinds[code], places }] : [];
    });
  }
}
