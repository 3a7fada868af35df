import { parse } from 'parse5';

const nodesOf = (node) => [node, ...(node.childNodes ?? []).flatMap(nodesOf)];

function shownText(node) {
  const text = node.value ?? (node.childNodes ?? []).map(shownText).join(' ');
  return node.tagName === 'details' && /^\s*Details, for whoever helps you/.test(text) ? '' : text;
}

/** Pages that differ only in which award or badge they show, or in their query's values, are of one kind. */
function kindOf(address) {
  const { pathname, searchParams } = new URL(address);
  const path = pathname.replace(/\/(awards|art|badges)\/(?!new$|change\/|export)[\w-]+/, '/$1/*');
  return `${path}?${[...new Set(searchParams.keys())]}`;
}

/** Follows the links from `paths`, to one page of each kind. */
export async function crawl(studio, paths) {
  const queue = new Set(paths.map((path) => studio.url + path));
  const pages = new Map();
  for (const address of queue) {
    if (pages.has(kindOf(address))) continue;
    const { status, url, headers, text } = await studio.get(address);
    const document = parse(headers.get('content-type').includes('html') ? text : '');
    const links = nodesOf(document).flatMap(({ attrs = [] }) =>
      attrs.filter(({ name }) => /^(href|src|action)$/.test(name)).map(({ value }) => value),
    );
    pages.set(kindOf(address), {
      path: address.slice(studio.url.length),
      status,
      text: shownText(document),
      links,
    });
    for (const { attrs } of nodesOf(document).filter(({ tagName }) => tagName === 'a')) {
      const [next] = new URL(attrs.find(({ name }) => name === 'href')?.value ?? '', url).href.split('#');
      if (next.startsWith(studio.url)) queue.add(next);
    }
  }
  return [...pages.values()];
}
