/** Reads site.yaml. */
import { hostNames, parseHost, type Host } from '../formats/hosts.ts';
import { quote } from '../storage/index.ts';
import { readExtensions } from './extensions/values.ts';
import { givenTwice, type Findings } from './files/findings.ts';
import { Position } from './files/position.ts';
import type { Reading } from './files/reading.ts';
import { parseYaml, type YamlDocument } from './files/yaml.ts';
import type { ImageFile, Site } from './model/catalog.ts';
import { formats } from './schemas/formats.ts';
import { siteSchema, type SiteSettings } from './schemas/site.ts';
import { validator } from './schemas/validate.ts';
import { parseMailbox } from './values/email.ts';
import { isLoopback, isOnPrivateNetwork, isSecure, parseSiteUrl } from './values/urls.ts';

const validate = validator<SiteSettings>(siteSchema);

const smallestSite =
  'url: https://badges.example.org/\nissuer:\n  name: Your organisation\n  email: you@example.org';

/** To YAML, the colour in `accent: #0b6e4f` is a comment. */
function withQuotedAccent(text: string): string {
  return text.replace(/^( *accent:[ \t]+)(#\w+)/im, '$1"$2"');
}

function openSettings({ folder, findings }: Reading): YamlDocument | undefined {
  const usual = `${folder.name}/site.yaml`;
  const [file, second] = [usual, `${folder.name}/site.yml`].filter((name) => folder.has(name));
  if (file === undefined) {
    const hasFolder = folder.has(folder.name);
    findings.problems.add(hasFolder ? usual : folder.name, {
      code: 'missing-site',
      message: hasFolder ? "The site's settings are missing." : `There is no ${folder.name} folder here.`,
      remedy: `Run this in your site's folder, or start a site by creating ${usual} with:\n${smallestSite}`,
    });
    return undefined;
  }
  if (second !== undefined) {
    findings.problems.add(second, {
      code: 'duplicate-site',
      message: `The settings are also in ${file}.`,
      remedy: 'Keep one of the two files.',
    });
  }
  const text = folder.readText(file);
  return text === undefined ? undefined : parseYaml(file, withQuotedAccent(text), findings);
}

function warnAbout({ url, idSeed }: Partial<SiteSettings>, place: Position, { warnings }: Findings): void {
  if (idSeed === undefined) {
    warnings.add(place.file, {
      code: 'no-id-seed',
      message:
        "There is no idSeed, so anyone who knows an earner's address can work out their awards' pages.",
      remedy:
        'Before you publish the first award, add "idSeed:" with 32 random characters. Adding it later changes ids.',
    });
  }
  if (url === undefined || isLoopback(url)) return;
  if (isOnPrivateNetwork(url)) {
    warnings.add(place.at('url'), {
      code: 'private-url',
      message: `${url} is on a private network, so nobody outside it can verify a badge.`,
      remedy: 'Use a public address before you publish the first award.',
    });
  } else if (url.startsWith('http:')) {
    warnings.add(place.at('url'), {
      code: 'http-url',
      message: `${url} uses http, so verifiers on https pages cannot read its badges.`,
      remedy: 'Change it to https before you publish the first award.',
    });
  }
}

function readHost(text: string | undefined, place: Position, { problems }: Findings): Host | undefined {
  if (text === undefined) return undefined;
  const host = parseHost(text);
  if (host === undefined) {
    problems.add(place, {
      code: 'unknown-host',
      message: `${quote(text)} is not a host whose limits are known.`,
      remedy: `Use one of ${hostNames.join(', ')}. For any other host, remove this line.`,
    });
  }
  return host;
}

function checkFormEndpoint(url: string | undefined, place: Position, { problems }: Findings): void {
  if (url === undefined || isSecure(url)) return;
  problems.add(place, {
    code: 'insecure-endpoint',
    message: `${url} uses http, so applicants' names and addresses would travel unencrypted.`,
    remedy: 'Use an address that starts with https://.',
  });
}

function readLogo(
  { logo, issuer }: Partial<SiteSettings>,
  place: Position,
  reading: Reading,
): ImageFile | undefined {
  if (logo === undefined) return reading.images.read(issuer?.image, place.at('issuer', 'image'));
  if (issuer?.image !== undefined && issuer.image !== logo) {
    const message = '"logo" and the issuer\'s "image" are the same setting, and name different files.';
    reading.findings.problems.add(place.at('logo'), givenTwice(message));
  }
  return reading.images.read(logo, place.at('logo'));
}

/** Empty where the file has a problem, so that the rest of the content is still checked. */
function readSettings(reading: Reading): { settings: Partial<SiteSettings>; place: Position } {
  const document = openSettings(reading);
  const settings = document && validate(document.value, document.place, reading.findings)?.value;
  if (!settings) return { settings: {}, place: Position.startOf(reading.folder.name, '') };
  warnAbout(settings, document.place, reading.findings);
  return { settings, place: document.place };
}

function readReplacementUrl(text: string, { folder, findings }: Reading): string | undefined {
  const url = parseSiteUrl(text);
  if (url === undefined) {
    const { expected, remedy } = formats['site-url'];
    findings.problems.add(`${folder.name}/site.yaml`, {
      code: 'bad-site-url',
      message: `${quote(text)}, given in place of this file's url, is not ${expected}.`,
      remedy,
    });
  }
  return url;
}

export function readSite(reading: Reading, replacementUrl?: string): Site {
  const { settings, place } = readSettings(reading);
  const { issuer, lists, formEndpoint } = settings;
  checkFormEndpoint(formEndpoint, place.at('formEndpoint'), reading.findings);
  reading.guard.watch({ issuer, lists, formEndpoint }, place);
  const extensionAt = (name: string) => place.at('issuer', 'extensions', name);
  const url =
    (replacementUrl === undefined ? settings.url : readReplacementUrl(replacementUrl, reading)) ?? '';
  return {
    idSeed: '',
    language: 'en',
    timezone: 'UTC',
    lists: [],
    pageSize: 50,
    addressBook: true,
    keys: [],
    ...settings,
    host: readHost(settings.host, place.at('host'), reading.findings),
    url,
    preview: url !== '' && isLoopback(url),
    issuer: {
      name: '',
      url,
      ...issuer,
      email: parseMailbox(issuer?.email ?? '')?.email ?? '',
      image: readLogo(settings, place, reading),
      extensions: readExtensions(issuer?.extensions, extensionAt, reading),
      endorsements: [...new Set(issuer?.endorsements)],
    },
  };
}
