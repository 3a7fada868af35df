/** Reads a cell that names a language, by its tag or in words. */
import { formats } from '../../../content/schemas/index.ts';
import { quote, type Finding } from '../../../storage/index.ts';
import { foldHeading } from './headings.ts';

let tagsByName: Map<string, string> | undefined;

const namesIn = (language: string) =>
  new Intl.DisplayNames([language, 'en'], { type: 'language', fallback: 'none' });

/** Each language with a two-letter tag, by its own name and in the languages of the headings. */
function listNames(): Map<string, string> {
  const letters = 'abcdefghijklmnopqrstuvwxyz'.split('');
  const english = namesIn('en');
  const readers = [english, ...['fr', 'es', 'de', 'pt', 'it', 'nl', 'ja'].map(namesIn)];
  const tags = letters
    .flatMap((first) => letters.map((second) => first + second))
    .filter((tag) => english.of(tag) && Intl.getCanonicalLocales(tag)[0] === tag);
  return new Map(
    tags.flatMap((tag) =>
      [tag, ...[namesIn(tag), ...readers].flatMap((names) => names.of(tag) ?? [])].map(
        (name) => [foldHeading(name), tag] as const,
      ),
    ),
  );
}

export function readLanguage(text: string): string | Finding {
  tagsByName ??= listNames();
  // pretix has a locale for each form of address.
  const tag = formats.language.read(text.replace(/[-_](in)?formal$/, ''));
  const [primary = ''] = tag?.split('-') ?? [];
  // "Go" and "PHP" have the shape of a tag.
  if (tag && (tagsByName.has(primary) || namesIn('en').of(primary))) return tag;
  return (
    tagsByName.get(foldHeading(text)) ?? {
      code: 'bad-language',
      message: `${quote(text)} is not a known language.`,
      remedy: 'Write a tag such as fr or pt-BR. If the column means something else, give it another heading.',
    }
  );
}
