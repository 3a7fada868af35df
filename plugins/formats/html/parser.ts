/** parse5 within limits. The standard's rules for mending HTML let a few kilobytes cost minutes. */
import { defaultTreeAdapter, parse, type DefaultTreeAdapterTypes } from 'parse5';

/** Browsers stop nesting at the same depth. */
const htmlLimits = { depth: 512, elements: 200_000, attributes: 500 };

class PastLimit extends Error {}

function limit(name: keyof typeof htmlLimits, count: number): void {
  if (count > htmlLimits[name]) throw new PastLimit();
}

/** Undefined for a document that is past a limit. */
export function parseHtml(html: string): DefaultTreeAdapterTypes.Document | undefined {
  let depth = 0;
  let elements = 0;
  const treeAdapter: typeof defaultTreeAdapter = {
    ...defaultTreeAdapter,
    onItemPush: () => limit('depth', ++depth),
    onItemPop() {
      depth--;
    },
    createElement(tagName, namespace, attributes) {
      limit('elements', ++elements);
      limit('attributes', attributes.length);
      return defaultTreeAdapter.createElement(tagName, namespace, attributes);
    },
    adoptAttributes(element, attributes) {
      defaultTreeAdapter.adoptAttributes(element, attributes);
      limit('attributes', element.attrs.length);
    },
  };
  try {
    return parse(html, { treeAdapter });
  } catch (error) {
    if (error instanceof PastLimit) return undefined;
    throw error;
  }
}
