/** An issuer's Markdown as HTML that runs nothing and loads nothing from another site. */
import MarkdownIt, { type Token } from 'markdown-it';

export interface MarkdownOptions {
  /** Added to each heading's level, so that the text fits below the page's own headings. */
  headingOffset?: number;
}

const markdown = new MarkdownIt({ html: false, linkify: true });
// `robot.py` is a file's name, not a site in Paraguay.
markdown.linkify.set({ fuzzyLink: false, fuzzyEmail: false });

// Links arrive percent-encoded, so no space, control character or backslash can disguise a scheme or host.
const hasScheme = (url: string): boolean => /^[^/?#]*:/.test(url);
const leavesSite = (url: string): boolean => hasScheme(url) || url.startsWith('//');
markdown.validateLink = (url) => !hasScheme(url) || /^(https?|mailto):/i.test(url);

const { escapeHtml } = markdown.utils;

function textOf(tokens: Token[]): string {
  return tokens
    .map((token) => {
      if (token.children) return textOf(token.children);
      const separates = token.block || token.type.endsWith('break');
      return separates ? ` ${token.content} ` : token.content;
    })
    .join('');
}

const collapse = (text: string): string => text.replace(/[ \t\n]+/g, ' ').trim();

function linkOutsideImages(tokens: Token[]): void {
  let inLink = false;
  for (const token of tokens) {
    if (token.tag === 'a') inLink = token.nesting === 1;
    const source = token.attrGet('src');
    if (source === null || !leavesSite(source)) continue;
    const label = escapeHtml(collapse(textOf([token])) || source);
    token.type = 'html_inline';
    token.content = inLink ? label : `<a href="${escapeHtml(source)}">${label}</a>`;
  }
}

function parse(text: string, { headingOffset = 0 }: MarkdownOptions): Token[] {
  const tokens = markdown.parse(text, {});
  for (const token of tokens) {
    if (token.children) linkOutsideImages(token.children);
    if (token.type.startsWith('heading_')) {
      token.tag = `h${Math.min(6, Number(token.tag.slice(1)) + headingOffset)}`;
    }
    // A table cell's alignment comes as a style attribute, which a content security policy refuses.
    const style = token.attrGet('style');
    if (style) token.attrs = [['data-align', style.replace('text-align:', '')]];
  }
  return tokens;
}

const render = (tokens: Token[]): string => markdown.renderer.render(tokens, markdown.options, {});

/** The tokens of each item of the outermost numbered lists, with the list that holds it. */
function findCriteria(tokens: Token[]): { list: Token; item: Token; body: Token[] }[] {
  const criteria = [];
  let list: Token | undefined;
  let body: Token[] = [];
  for (const token of tokens) {
    if (token.level === 0) list = token.type === 'ordered_list_open' ? token : undefined;
    else if (list && token.level === 1 && token.nesting === 1)
      criteria.push({ list, item: token, body: (body = []) });
    else if (list) body.push(token);
  }
  return criteria;
}

/** One line that starts with a letter and has no markup, as most narratives are. */
const plainSentence = /^\p{L}[\p{L}\p{N} ,.;'?()-]*(?<! )$/u;

export function renderMarkdown(text: string, options: MarkdownOptions = {}): string {
  return plainSentence.test(text) ? `<p>${text}</p>\n` : render(parse(text, options));
}

/** Numbers the criteria through all lists, and gives each the id `criterion-N` for evidence to point at. */
export function renderCriteria(text: string, options: MarkdownOptions = {}): string {
  const tokens = parse(text, options);
  let previousList: Token | undefined;
  findCriteria(tokens).forEach(({ list, item }, index) => {
    if (list !== previousList) list.attrs = index === 0 ? null : [['start', String(index + 1)]];
    item.attrSet('id', `criterion-${index + 1}`);
    previousList = list;
  });
  return render(tokens);
}

/** The criteria that `renderCriteria` numbers, as plain text. */
export function numberedItems(text: string): string[] {
  return findCriteria(markdown.parse(text, {})).map(({ body }) => collapse(textOf(body)));
}

/** The words alone, on one line and not escaped. */
export function plainText(text: string): string {
  return collapse(textOf(markdown.parse(text, {})));
}

/** The words of the first heading outside quotes and lists, and the text without it. */
export function firstHeading(text: string): { text: string; level: number; rest: string } | undefined {
  const tokens = markdown.parse(text, {});
  const index = tokens.findIndex(({ type, level }) => type === 'heading_open' && level === 0);
  const [start, end] = tokens[index]?.map ?? [];
  if (start === undefined || end === undefined) return undefined;
  const rest = text.split('\n').toSpliced(start, end - start);
  return {
    text: collapse(textOf(tokens.slice(index + 1, index + 2))),
    level: Number(tokens[index]?.tag.slice(1)),
    rest: rest.join('\n'),
  };
}
