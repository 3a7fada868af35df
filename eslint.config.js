import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// Which folder of plugins/ may import from which; docs/architecture.md explains the layers.
const mayImport = {
  formats: [],
  content: ['formats'],
  verify: ['formats'],
  site: ['content', 'formats'],
  issuing: ['content', 'formats'],
  browser: ['verify', 'formats'],
  cli: ['formats', 'content', 'verify', 'site', 'issuing'],
};
const runsInBrowser = ['formats', 'verify', 'browser'];

function layer(files, name, allowed, inBrowser = runsInBrowser.includes(name)) {
  const others = Object.keys(mayImport).filter((other) => other !== name && !allowed.includes(other));
  const bans = [
    [
      `^(\\.+\\x2f)+(${others.join('|')})\\x2f`,
      `${name} may import only from: ${allowed.join(', ') || 'itself'}.`,
    ],
  ];
  if (inBrowser) bans.push(['^node:', `${name} also runs in a browser.`]);
  return {
    files,
    rules: {
      'no-restricted-syntax': [
        'error',
        ...bans.map(([pattern, message]) => ({
          selector: `:matches(ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration) > Literal.source[value=/${pattern}/]`,
          message,
        })),
      ],
      'no-restricted-globals': ['error', ...(inBrowser ? ['Buffer', 'process'] : [])],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', '_site', '.badgewright'] },
  js.configs.recommended,
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  { files: ['test/**/*.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  ...Object.entries(mayImport).map(([name, allowed]) => layer([`plugins/${name}/**/*.ts`], name, allowed)),
  layer(['plugins/verify/node/*.ts'], 'verify', mayImport.verify, false),
  layer(['plugins/index.ts'], 'the plugin', ['site', 'content']),
);
