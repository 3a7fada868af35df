/** Our style sheets, confined to the element that holds one of our pages in another site's layout. */
import postcss, { type Container, type Root } from 'postcss';
import safeParse from 'postcss-safe-parser';
import type { OutputFile } from '../site/output/index.ts';

/** An id, so that our rules outweigh the layout's. */
const SCOPE = '#badgewright';

/** The layout's rules for elements and for classes of the same names stop here. `revert` would undo SVG attributes. */
const BEFORE = `${SCOPE} :where(:not(svg, svg *, img)) { all: revert; }\n`;

const AFTER = `
${SCOPE} { container-type: inline-size; inline-size: 100%; min-block-size: 0; font-family: inherit; }
@media screen { ${SCOPE} { border-radius: var(--radius); } }
@media print {
  :root:has(${SCOPE} .award) body :not(${SCOPE}, ${SCOPE} *, :has(${SCOPE})) { display: none !important; }
  :has(${SCOPE} .award) { max-inline-size: none !important; margin: 0 !important; padding: 0 !important; }
}
`;

function scopedSelector(selector: string): string {
  const page = /^(:root|html|body)(?![\w-])/;
  const renamed = selector.replace(/(?<![\w.#-])main(?![\w-])/g, ':where(.badgewright-main)');
  return page.test(renamed) ? renamed.replace(page, SCOPE) : `${SCOPE} ${renamed}`;
}

function scope(container: Container): void {
  container.each((node) => {
    if (node.type === 'rule') node.selectors = node.selectors.map(scopedSelector);
    else if (node.type === 'atrule' && !node.name.endsWith('keyframes')) scope(node);
  });
}

function scopedCss(css: string): string {
  const sheet = safeParse(css) as Root;
  scope(sheet);
  // What depends on the window's width now depends on the width that the layout leaves.
  sheet.walkDecls((declaration) => {
    declaration.value = declaration.value.replace(/(?<=\d)vw\b/g, 'cqi');
  });
  sheet.walkAtRules('media', (rule) => {
    const [, medium, width] = /^(?:(screen) and )?(\(width [^)]*\))$/.exec(rule.params) ?? [];
    if (!width) return;
    const query = postcss.atRule({ name: 'container', params: width }).append(rule.nodes);
    rule.params = medium ?? 'all';
    rule.append(query);
  });
  return sheet.toString();
}

export const scopedPath = (path: string): string => path.replace(/\.css$/, '.scoped.css');

export function scopedStyles(assets: OutputFile[]): OutputFile[] {
  return assets
    .filter(({ path }) => /^styles\/[\w-]+\.css$/.test(path))
    .map(({ path, contents }) => ({
      path: scopedPath(path),
      contents() {
        const css = scopedCss(Buffer.from(contents()).toString());
        return path === 'styles/site.css' ? BEFORE + css + AFTER : css;
      },
    }));
}
