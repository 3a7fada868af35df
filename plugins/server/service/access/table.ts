/** Who may use each route. A route without a row is closed to everyone. */
import { largestPost } from '../../../formats/request/answer.ts';
import { LARGEST_BODY, type Role } from '../../web/index.ts';

export interface Row {
  who: Role[];
  /** The largest body in bytes. Default: 16 kB. */
  body?: number;
  /** Other origins may post to it, so it must not act on a cookie alone. */
  crossOrigin?: true;
}

const only = (role: Role): Row => ({ who: [role] });
const [anyone, earner, admin] = [only('anyone'), only('earner'), only('admin')];
const [teacher, student, api] = [only('teacher'), only('student'), only('api')];
const apiList: Row = { ...api, body: 1_000_000 };

/** A note or a reply of the greatest length, in any script. */
const WITH_TEXT = 32_768;

/** The pages themselves keep a mentor to their own applications. The body has room for a long response. */
const reviewers: Row = { who: ['mentor', 'admin'], body: 131_072 };

/** Canvas puts up to 40 kB into one custom parameter. */
const fromPlatform: Row = { who: ['anyone'], crossOrigin: true, body: 131_072 };

/** The verifier's 10 MB in base64, and its options. */
const TO_VERIFY = 14_000_000;

/** By method and route. */
export const table: Record<string, Row> = {
  'GET /': anyone,
  'GET /health': anyone,
  'GET /theme.css': anyone,
  'GET /logo.png': anyone,
  'GET /assets/:path{.+}': anyone,
  'GET /sign-in': anyone,
  'POST /sign-in': anyone,
  'GET /sign-in/link/:token': anyone,
  'POST /sign-in/link/:token': anyone,
  'GET /sign-in/provider': anyone,
  'GET /sign-in/callback': anyone,
  'POST /sign-out': anyone,

  // Claims and applications
  'POST /claim': { who: ['anyone'], crossOrigin: true },
  'POST /apply': { who: ['anyone'], crossOrigin: true, body: largestPost },
  'GET /claim/link/:token': anyone,
  'POST /claim/link/:token': anyone,
  'GET /apply/link/:token': anyone,
  'POST /apply/link/:token': anyone,
  'GET /claim/badges/:slug/badge.png': anyone,

  // Earners
  'GET /me': earner,
  'GET /me/badges/:slug/badge.png': earner,
  'GET /me/awards/:id': earner,
  'POST /me/awards/:id/listing': { who: ['earner'], body: 1024 },
  'GET /me/ask/:kind': earner,
  'POST /me/ask/:kind': { who: ['earner'], body: WITH_TEXT },
  'POST /me/requests/:id/withdrawal': { who: ['earner'], body: 1024 },
  // The new mailbox may be on another device.
  'GET /me/new-address/:token': anyone,
  'POST /me/new-address/:token': { who: ['anyone'], body: 1024 },
  'GET /studio/requests': admin,
  'GET /studio/requests/:id': admin,
  'POST /studio/requests/:id': { who: ['admin'], body: WITH_TEXT },

  // The studio
  '/studio/*': { who: ['admin'], body: LARGEST_BODY },
  'GET /studio/assets/:path{.+}': reviewers,
  'GET /studio/art/:slug/badge.png': reviewers,
  'GET /studio/applications': reviewers,
  'GET /studio/applications/review/:id': reviewers,
  'GET /studio/applications/review/:id/pictures/:number': reviewers,
  'POST /studio/applications/review/:id': reviewers,
  'POST /studio/applications/review/:id/flag': reviewers,
  'POST /studio/applications/review/:id/lift': reviewers,

  // Launches
  'GET /lti/keys': anyone,
  'GET /lti/canvas.json': anyone,
  'GET /lti/cartridge.xml': anyone,
  'GET /studio/platforms': admin,
  'GET /lti/login': anyone,
  'POST /lti/login': { who: ['anyone'], crossOrigin: true },
  'GET /lti/launch': anyone,
  'POST /lti/launch': fromPlatform,
  'POST /lti/window': anyone,

  // Courses
  'GET /course': { who: ['teacher', 'student'] },
  'POST /course/badges': { ...teacher, body: 65_536 },
  'POST /course/link': teacher,
  'POST /course/roster': teacher,
  'GET /course/delete': teacher,
  'POST /course/delete': teacher,
  'GET /course/badges/:slug': teacher,
  'POST /course/badges/:slug': { ...teacher, body: 65_536 },
  'GET /course/badges/:slug/grades': teacher,
  'POST /course/badges/:slug/grades': { ...teacher, body: 4_000_000 },
  'POST /course/claim': student,
  'POST /course/address': student,
  'GET /course/address/:token': anyone,
  'POST /course/address/:token': anyone,
  'GET /studio/courses': admin,
  'GET /studio/courses/:id/delete': admin,
  'POST /studio/courses/:id/delete': admin,
  'GET /api/courses': api,
  'POST /api/courses': api,
  'GET /api/courses/:id': api,
  'PATCH /api/courses/:id': api,
  'DELETE /api/courses/:id': api,
  'GET /api/courses/:id/students': api,
  'POST /api/courses/:id/students': apiList,
  'DELETE /api/courses/:id/students/:student': api,
  'GET /api/courses/:id/grades': api,
  'POST /api/courses/:id/grades': apiList,
  'GET /api/courses/:id/items': api,
  'GET /api/courses/:id/rules': api,
  'PUT /api/badges/:slug/rules': api,
  'GET /api/courses/:id/eligible': api,
  'POST /api/courses/:id/eligible': apiList,

  // Verifying
  'POST /api/verify': { who: ['api'], body: TO_VERIFY },
  'POST /verify': { who: ['anyone'], body: TO_VERIFY, crossOrigin: true },

  // An earner's wallet
  'GET /me/awards/:id/wallet': earner,
  'POST /me/awards/:id/wallet': { who: ['earner'], body: 1024 },
  'OPTIONS /wallet/exchanges/:token': { who: ['anyone'], crossOrigin: true, body: 0 },
  'POST /wallet/exchanges/:token': { who: ['anyone'], crossOrigin: true },

  // OpenID4VCI
  'GET /.well-known/openid-credential-issuer': anyone,
  'GET /.well-known/oauth-authorization-server': anyone,
  'POST /wallet/token': { who: ['anyone'], crossOrigin: true },
  'POST /wallet/nonce': { who: ['anyone'], crossOrigin: true, body: 1024 },
  'POST /wallet/credential': { who: ['anyone'], crossOrigin: true },
  'GET /wallet/authorize': anyone,
  'POST /wallet/authorize': { who: ['anyone'], body: 2048 },
  'GET /wallet/signed-in': anyone,
  'GET /wallet/link/:token': anyone,
  'POST /wallet/link/:token': { who: ['anyone'], body: 2048 },
  'POST /api/awards/:id/offers': { who: ['api'], body: 1024 },

  // OpenID4VP
  'GET /wallet/reader-certificate.pem': anyone,
  'GET /proof': anyone,
  'POST /proof': { who: ['anyone'], body: 4096 },
  'GET /proof/requests/:id': anyone,
  'GET /proof/wallet/:handle/request': anyone,
  // An mDoc's portrait is encoded twice.
  'POST /proof/wallet/:handle': { who: ['anyone'], crossOrigin: true, body: 1_000_000 },
  'POST /proof/app/requests': { who: ['anyone'], crossOrigin: true, body: 8192 },
  'POST /proof/app/results': { who: ['anyone'], crossOrigin: true, body: 1024 },
  'POST /api/presentation-requests': api,
  'GET /api/presentation-requests/:id': api,

  // The API
  'GET /api/openapi.json': anyone,
  'GET /api/awards': api,
  'POST /api/awards': { ...api, body: 65_536 },
  'DELETE /api/awards/:id': api,
  'GET /api/awards/:id': api,
  'PATCH /api/awards/:id': { ...api, body: 65_536 },
  'DELETE /api/awards/:id/revocation': api,
  'PUT /api/awards/:id/revocation': api,
  'DELETE /api/awards/:id/suspension': api,
  'PUT /api/awards/:id/suspension': api,
  'POST /api/awards/lookup': api,
  'GET /api/badges': api,
  'GET /api/badges/:slug': api,
  'GET /api/badges/:slug/codes': api,
  'POST /api/badges/:slug/codes': api,
  'POST /api/claims': api,
  'DELETE /api/codes/:id': api,
  'GET /api/codes/:id': api,
  'POST /api/codes/lookup': api,
  'POST /api/erasures': api,
  'GET /api/log': api,
  'GET /api/mentors': api,
  'POST /api/mentors': api,
  'DELETE /api/mentors/:id': api,
  'GET /api/submissions': api,
  'POST /api/submissions': { ...api, body: 12_000_000 },
  'GET /api/submissions/:id': api,
  'DELETE /api/submissions/:id/flag': api,
  'PUT /api/submissions/:id/flag': api,
  'GET /api/submissions/:id/images/:number': api,
  'GET /api/submissions/:id/reviews': api,
  'POST /api/submissions/:id/reviews': api,
  'POST /api/submissions/lookup': api,
};
