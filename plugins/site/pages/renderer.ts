/** Nunjucks, set up once for a build: the issuer's templates first, then ours. */
import nunjucks from 'nunjucks';
import { ContentError } from '../../content/problems.ts';
import { packageFolder } from '../package-folder.ts';
import type { Publication } from '../publication.ts';
import { createLocale, type Locale } from './locale.ts';
import { loadStrings } from './strings.ts';
import { siteView } from './views.ts';

export interface PageData {
  /** From this page back to the site's url. */
  root: string;
  title: string;
  description?: string;
  canonical?: string;
  noindex?: boolean;
  [view: string]: unknown;
}

export interface Renderer {
  locale: Locale;
  render: (template: string, data: PageData) => string;
}

function templateProblem(template: string, error: Error): ContentError {
  const message = `The page cannot be made from this template: ${error.message.replace(/\s+/g, ' ')}`;
  const remedy = 'Mend the template named in the message, or delete your copy to use the built-in one.';
  return new ContentError([{ file: `templates/${template}`, code: 'bad-template', message, remedy }]);
}

export function createRenderer(publication: Publication): Renderer {
  const folders = [publication.templatesFolder, packageFolder('templates')];
  const locale = createLocale(publication.site.language, loadStrings(folders, publication.site.language));
  const { language, direction, strings, t } = locale;

  // The loader keeps each compiled template, and a new build gets a new loader.
  const environment = new nunjucks.Environment(new nunjucks.FileSystemLoader(folders), {
    autoescape: true,
    trimBlocks: true,
    lstripBlocks: true,
  });
  const globals = { site: siteView(publication), language, direction, strings, t };
  for (const [name, value] of Object.entries(globals)) environment.addGlobal(name, value);

  return {
    locale,
    render(template, data) {
      try {
        return environment.render(template, data);
      } catch (error) {
        throw error instanceof Error ? templateProblem(template, error) : error;
      }
    },
  };
}
