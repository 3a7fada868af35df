/**
 * A narrative is Markdown. Its common forms (paragraphs, lists, headings, emphasis, links) are shown as meant and the
 * rest as typed, since a full parser would be several times the size of the whole verifier.
 */
import { element, type Child } from '../element.ts';
import { link } from './elements.ts';

const listItem = /^ {0,3}(?:(\d{1,9})[.)]|[-*+]) +/;
const heading = /^#{1,6} +/;
// Each part is bounded, so that no text can make the search slow.
const span = /(!?\[[^[\]]{1,300}\]\([^\s()]{1,2000}\)|\*\*[^\s*][^*]{0,300}\*\*|\*[^\s*][^*]{0,300}\*)/;

export function renderNarrative(markdown: string | undefined): Child {
  if (!markdown) return undefined;
  const root = element('div', { class: 'report-narrative', dir: 'auto' });
  for (const block of blocksOf(markdown)) {
    const item = listItem.exec(block);
    if (item) listIn(root, item[1]).append(element('li', {}, ...spansOf(block.slice(item[0].length))));
    else if (heading.test(block)) root.append(element('h4', {}, ...spansOf(block.replace(heading, ''))));
    else root.append(element('p', {}, ...spansOf(block)));
  }
  return root;
}

/** Lines run on, until a blank one, a list item or a heading. */
function blocksOf(markdown: string): string[] {
  const blocks: string[] = [];
  let open = false;
  for (const line of markdown.split(/\r?\n/)) {
    const blank = line.trim() === '';
    const runsOn = open && !listItem.test(line) && !heading.test(line);
    if (!blank) blocks.push(runsOn ? `${blocks.pop() ?? ''} ${line.trim()}` : line.trim());
    open = !blank && !heading.test(line);
  }
  return blocks;
}

/** The list that is under way, or a new one. */
function listIn(root: HTMLElement, number: string | undefined): Element {
  const tag = number ? 'ol' : 'ul';
  const last = root.lastElementChild;
  return last?.localName === tag ? last : root.appendChild(element(tag, number ? { start: number } : {}));
}

function spansOf(text: string): Child[] {
  return text.split(span).map((part, index) => {
    if (index % 2 === 0) return part;
    if (part.startsWith('**')) return element('strong', {}, ...spansOf(part.slice(2, -2)));
    if (part.startsWith('*')) return element('em', {}, ...spansOf(part.slice(1, -1)));
    const [label = '', url] = part.slice(part.indexOf('[') + 1, -1).split('](');
    return link(url, label);
  });
}
