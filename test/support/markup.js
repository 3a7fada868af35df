import { parse } from 'parse5';
import { SaxesParser } from 'saxes';

/** Every element of an HTML page as {tag, attributes, text}, by parse5. */
export function htmlElements(html) {
  const textOf = (node) => node.value ?? (node.childNodes ?? []).map(textOf).join('');
  const walk = (node) => [...(node.tagName ? [node] : []), ...(node.childNodes ?? []).flatMap(walk)];
  return walk(parse(html)).map((node) => ({
    tag: node.tagName,
    attributes: Object.fromEntries(node.attrs.map(({ name, value }) => [name, value])),
    get text() {
      return textOf(node);
    },
  }));
}

/** Every element of an XML document as {path, text}, by saxes. Throws unless it is well-formed. */
export function xmlElements(xml) {
  const parser = new SaxesParser({ xmlns: true });
  const [open, all] = [[], []];
  const addText = (text) => open.length > 0 && (open.at(-1).text += text);
  parser.on('opentag', ({ name }) => {
    all.push({ path: `${open.at(-1)?.path ?? ''}/${name}`, text: '' });
    open.push(all.at(-1));
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();
  return all;
}

export const xmlTexts = (xml, path) =>
  xmlElements(xml)
    .filter((element) => element.path === path)
    .map(({ text }) => text);
