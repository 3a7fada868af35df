// Which folder of plugins/ may import from which, and through which files. docs/architecture.md explains them.
const base = ['formats', 'storage'];
const belowIssuing = [...base, 'content'];
const belowLibrary = [...belowIssuing, 'verify', 'site', 'issuing', 'scaffold', 'doctor', 'eleventy'];

/** `entries` is a pattern for the files that other folders may import. */
const folders = {
  // One module knows each format, so each is its own entry.
  formats: { imports: [], entries: '.+' },
  storage: { imports: [], entries: 'index|problems|database' },
  // Split by weight: a page loads all that an entry exports.
  verify: {
    imports: ['formats'],
    entries:
      '((node|discover|messages)/)?index|node/worker|hosted|bridge|finding|helpers|pixels|inputs/qr/pdfium|web-address',
  },
  content: { imports: base, entries: '((model|values|files|schemas|ledger|keys|reviews)/)?index' },
  // The plugin's types name build-summary alone, so that they need none of Node's.
  site: { imports: belowIssuing, entries: 'build-summary|((art|documents|pages|output)/)?index' },
  issuing: { imports: belowIssuing, entries: 'index|[^/]+/index' },
  scaffold: { imports: [...belowIssuing, 'issuing'], entries: 'index' },
  doctor: { imports: [...belowIssuing, 'verify', 'site'], entries: 'index' },
  eleventy: { imports: [...belowIssuing, 'site'], entries: 'plugin|preview-server' },
  browser: { imports: ['formats', 'verify'] },
  library: { imports: belowLibrary, entries: '[^/]+' },
  server: { imports: [...belowLibrary, 'library'], entries: 'index' },
  cli: { imports: [...belowLibrary, 'library', 'server'] },
};

const rulesFor = ([name, { imports, entries = '' }]) => [
  {
    name: `${name}-imports-only-from-below`,
    from: { path: `^plugins/${name}/` },
    to: { path: '^plugins/', pathNot: `^plugins/(${[name, ...imports].join('|')})/` },
  },
  {
    name: `${name}-is-imported-by-its-entries`,
    from: { pathNot: `^plugins/${name}/` },
    to: { path: `^plugins/${name}/`, pathNot: `^plugins/${name}/(${entries})[.]ts$` },
  },
];

export default {
  forbidden: [
    ...Object.entries(folders).flatMap(rulesFor),
    { name: 'no-cycle', from: {}, to: { circular: true } },
    {
      name: 'runs-in-a-browser',
      from: { path: '^plugins/(formats|verify|browser)/', pathNot: '^plugins/verify/node/' },
      to: { dependencyTypes: ['core'] },
    },
  ].map((rule) => ({ severity: 'error', ...rule })),
  // Imports of types count too.
  options: { tsPreCompilationDeps: true, doNotFollow: { path: 'node_modules' } },
};
