/** An issuing authority and a wallet, played by @owf/mdoc, which shares no mDoc code with the verifier. */
import 'reflect-metadata';
import * as node from 'node:crypto';
import * as mdoc from '@owf/mdoc';
import * as x509 from '@peculiar/x509';

export const mdl = { docType: 'org.iso.18013.5.1.mDL', namespace: 'org.iso.18013.5.1' };

const day = 86_400_000;
export const inDays = (days) => new Date(Math.floor((Date.now() + days * day) / 1000) * 1000);

const algorithms = {
  ES256: { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' },
  ES384: { name: 'ECDSA', namedCurve: 'P-384', hash: 'SHA-384' },
  ES512: { name: 'ECDSA', namedCurve: 'P-521', hash: 'SHA-512' },
  EdDSA: { name: 'Ed25519' },
};

const exampleClaims = {
  family_name: 'Example',
  given_name: 'Erika',
  birth_date: new mdoc.DateOnly('1990-04-12'),
  age_over_18: true,
  issuing_country: 'NZ',
  portrait: new Uint8Array(
    Buffer.from(
      'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==',
      'base64',
    ),
  ),
};

const bytes = (buffer) => new Uint8Array(buffer);

const context = {
  crypto: {
    random: (length) => bytes(node.randomBytes(length)),
    digest: async ({ digestAlgorithm, bytes: data }) =>
      bytes(await crypto.subtle.digest(digestAlgorithm, data)),
    hdkf({ privateKey, publicKey, salt, info }) {
      const exchange = node.createECDH('prime256v1');
      exchange.setPrivateKey(privateKey);
      return bytes(node.hkdfSync('sha256', exchange.computeSecret(publicKey), salt, info, 32));
    },
  },
  cose: {
    sign1: {
      async sign({ toBeSigned, key: { jwk } }) {
        const { kty, x, y, d, alg } = jwk;
        const { name, namedCurve: crv = name, hash = null } = algorithms[alg];
        const key = { key: { kty, crv, x, y, d }, format: 'jwk', dsaEncoding: 'ieee-p1363' };
        return bytes(node.sign(hash, toBeSigned, key));
      },
    },
    mac0: {
      async authenticate({ toBeAuthenticated, key }) {
        // @owf/cose 0.4 leaves out the empty external_aad that RFC 9052 requires.
        const items = mdoc.cborDecode(toBeAuthenticated, { unwrapTopLevelDataItem: false });
        const whole = mdoc.cborEncode([items[0], items[1], new Uint8Array(), items.at(-1)]);
        return bytes(
          node
            .createHmac('sha256', key.privateKey ?? key)
            .update(whole)
            .digest(),
        );
      },
    },
  },
};

export async function makeKey(algorithm = 'ES256') {
  const pair = await crypto.subtle.generateKey(algorithms[algorithm], true, ['sign', 'verify']);
  const { kty, crv, x, y, d } = await crypto.subtle.exportKey('jwk', pair.privateKey);
  const publicJwk = { kty, crv, x, ...(y && { y }) };
  return { ...pair, algorithm, publicJwk, jwk: { ...publicJwk, d } };
}

/** The library knows the two larger curves only by their COSE numbers. */
const numbered = (jwk) => ({ ...jwk, crv: { 'P-384': 2, 'P-521': 3 }[jwk.crv] ?? jwk.crv });
const coseKey = ({ jwk, algorithm }) => mdoc.CoseKey.fromJwk({ ...numbered(jwk), alg: algorithm });

/** Without an `issuer` it signs itself. An authority and a signer have their usual extensions unless told otherwise. */
export async function makeCertificate({
  name,
  issuer,
  algorithm,
  key,
  ca = false,
  pathLength,
  usage = ca ? 'keyCertSign' : 'digitalSignature',
  purposes = ca ? undefined : ['1.0.18013.5.1.2'],
  extensions = [],
  host,
  notBefore = inDays(-30),
  notAfter = inDays(400),
}) {
  key ??= await makeKey(algorithm);
  const signer = issuer?.key ?? key;
  const certificate = await x509.X509CertificateGenerator.create({
    subject: name,
    issuer: issuer?.name ?? name,
    notBefore,
    notAfter,
    publicKey: key.publicKey,
    signingKey: signer.privateKey,
    signingAlgorithm: algorithms[signer.algorithm],
    extensions: [
      new x509.BasicConstraintsExtension(ca, pathLength, true),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags[usage], true),
      ...(purposes ? [new x509.ExtendedKeyUsageExtension(purposes, true)] : []),
      ...(host ? [new x509.SubjectAlternativeNameExtension([{ type: 'dns', value: host }])] : []),
      ...extensions.map(({ id, critical }) => new x509.Extension(id, critical, Uint8Array.of(0x30, 0))),
    ],
  });
  return { name, key, pem: certificate.toString('pem'), der: bytes(certificate.rawData) };
}

export const makeIaca = (options) => makeCertificate({ name: 'CN=Example IACA, C=NZ', ca: true, ...options });

export const makeSigner = (issuer, options) =>
  makeCertificate({ name: 'CN=Example Signer, O=Example Licensing Office, C=NZ', issuer, ...options });

/** A reader's certificate for a host name, with its private key as `keyPem`. */
export async function makeReader(host, options) {
  const purposes = ['1.0.18013.5.1.6'];
  const reader = await makeCertificate({ name: 'CN=Example Reader', host, purposes, ...options });
  const keyPem = node.KeyObject.from(reader.key.privateKey).export({ type: 'pkcs8', format: 'pem' });
  return { ...reader, keyPem };
}

/** For a session as the verifier's option `mdoc.session` describes it. */
export function transcriptFor(session) {
  const { SessionTranscript } = mdoc;
  return {
    'dc-api': () => SessionTranscript.forOid4VpDcApi(session, context),
    'dc-api-draft': () => SessionTranscript.forOid4VpDcApiDraft24(session, context),
    openid4vp: () => SessionTranscript.forOid4Vp(session, context),
    'annex-b': () =>
      SessionTranscript.forOid4VpDraft18({ ...session, verifierGeneratedNonce: session.nonce }, context),
    transcript: () => session.transcript,
  }[session.kind]();
}

/**
 * A wallet with one fresh mDL. `iaca` is the PEM text to trust, and `respond` gives a DeviceResponse's bytes.
 * `claims` are by namespace, and `chain` lists certificates from the signer up.
 */
export async function makeWallet({
  authority,
  chain,
  docType = mdl.docType,
  claims = { [mdl.namespace]: exampleClaims },
  algorithm,
  digestAlgorithm = 'SHA-256',
  validity,
  status,
  deviceNamespaces,
} = {}) {
  authority ??= await makeIaca({ algorithm });
  chain ??= [await makeSigner(authority, { algorithm })];
  const deviceKey = await makeKey(algorithm);
  const issuer = new mdoc.Issuer(docType, context);
  for (const [namespace, values] of Object.entries(claims)) issuer.addIssuerNamespace(namespace, values);
  const issuerSigned = await issuer.sign({
    signingKey: coseKey(chain[0].key),
    algorithm: mdoc.SignatureAlgorithm[chain[0].key.algorithm],
    digestAlgorithm,
    certificates: chain.map(({ der }) => der),
    validityInfo: { signed: inDays(-2), validFrom: inDays(-1), validUntil: inDays(90), ...validity },
    deviceKeyInfo: {
      deviceKey: mdoc.DeviceKey.fromJwk(numbered(deviceKey.publicJwk)),
      keyAuthorizations: deviceNamespaces && mdoc.KeyAuthorizations.create({ namespaces: deviceNamespaces }),
    },
    status,
  });

  /**
   * Shares those of the `requested` claims (names by namespace) that it has, or else all. With the reader's public
   * key as `macFor` it makes a MAC in place of a signature.
   */
  async function respond({ session, requested, deviceClaims = {}, macFor }) {
    const held = Object.entries({ ...claims, ...deviceClaims }).map(([namespace, values]) => {
      const names = Object.keys(values).filter((name) => !requested || requested[namespace]?.includes(name));
      return [namespace, Object.fromEntries(names.map((name) => [name, false]))];
    });
    const namespaces = Object.fromEntries(held.filter(([, names]) => Object.keys(names).length > 0));
    const itemsRequest = mdoc.ItemsRequest.create({ docType, namespaces });
    const ownClaims = Object.entries(deviceClaims).map(([namespace, values]) => [
      namespace,
      mdoc.DeviceSignedItems.create({ deviceSignedItems: new Map(Object.entries(values)) }),
    ]);
    const signingKey = coseKey(deviceKey);
    const document = {
      issuerSigned,
      docRequestIndex: 0,
      deviceNamespaces: mdoc.DeviceNamespaces.create({ deviceNamespaces: new Map(ownClaims) }),
      ...(macFor
        ? { mac: { signingKey, ephemeralKey: mdoc.CoseKey.fromJwk(macFor) } }
        : { signature: { signingKey } }),
    };
    const response = await mdoc.DeviceResponse.createWithDeviceRequest(
      {
        deviceRequest: mdoc.DeviceRequest.create({ docRequests: [mdoc.DocRequest.create({ itemsRequest })] }),
        sessionTranscript: await transcriptFor(session),
        documents: [document],
      },
      context,
    );
    return bytes(response.encode());
  }

  return { iaca: authority.pem, respond };
}
