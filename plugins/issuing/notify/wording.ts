/** A notification's subject and text, from a plain-text template whose first line is `Subject: …`. */
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import nunjucks from 'nunjucks';
import type { Moment, Site } from '../../content/catalog.ts';
import { ContentError } from '../../content/problems.ts';
import { decodeText } from '../../content/text.ts';
import { awardPaths, badgePaths, urlOf } from '../../formats/addresses.ts';
import type { Notice } from './notices.ts';

const TEMPLATE = 'notification.njk';

export type Wording = (notice: Notice) => { subject: string; text: string };

export const oneLine = (text = ''): string => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim();

function badTemplate(message: string, line?: number): ContentError {
  const remedy = 'Mend your copy of the template, or delete it to use the built-in one.';
  return new ContentError([{ file: `templates/${TEMPLATE}`, line, code: 'bad-template', message, remedy }]);
}

function render(template: nunjucks.Template, values: object): string {
  try {
    return template.render(values);
  } catch (error) {
    const { message } = error as Error;
    const line = /\[Line (\d+)/.exec(message)?.[1];
    const cause = message.split('\n').at(-1)?.trim() ?? '';
    throw badTemplate(
      `A message cannot be made from this template: ${cause}`,
      line ? Number(line) : undefined,
    );
  }
}

export function loadWording(site: Site, ownFolder: string, builtInFolder: string): Wording {
  const folder = existsSync(join(ownFolder, TEMPLATE)) ? ownFolder : builtInFolder;
  const source = decodeText(readFileSync(join(folder, TEMPLATE)));
  if ('badLine' in source) throw badTemplate('This line is not UTF-8.', source.badLine);
  // A misspelt value stops the command, rather than leave a gap in mail that cannot be called back.
  const environment = new nunjucks.Environment([], { autoescape: false, throwOnUndefined: true });
  const template = new nunjucks.Template(source.text, environment);
  const dates = new Intl.DateTimeFormat([site.language, 'en'], { dateStyle: 'long', timeZone: 'UTC' });
  const written = (moment?: Moment) => (moment ? dates.format(new Date(moment.day)) : '');

  return ({ award, name }) => {
    const { badge } = award;
    const output = render(template, {
      name: oneLine(name),
      url: urlOf(site, awardPaths(award.id).page),
      issued: written(award.issued),
      expires: written(award.expires),
      badge: {
        name: oneLine(badge.name),
        description: oneLine(badge.description),
        url: urlOf(site, badgePaths(badge.slug).page),
      },
      issuer: { name: oneLine(site.issuer.name), email: site.issuer.email, url: site.issuer.url },
    });
    const [, subject, text] = /^\s*Subject:[ \t]*(\S[^\n]*)\n\s*(\S.*)$/is.exec(output) ?? [];
    if (!subject || !text)
      throw badTemplate('It must start with a line "Subject: …", followed by the text.', 1);
    return { subject: oneLine(subject), text };
  };
}
