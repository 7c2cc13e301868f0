/** The folders of core. Each imports only from those before it, types included. */
const LAYERS = [
  ...['model', 'sql', 'file', 'schema', 'matching', 'replay', 'record', 'scope', 'redaction', 'hooks', 'expectations'],
  ...['decoded', 'cache', 'drivers', 'spawn', 'interception', 'adapters', 'runners', 'cli', 'entries'],
]

const core = '^packages/core/src'
const within = (folders) => `${core}/(${folders.join('|')})/`

export default {
  forbidden: [
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    ...LAYERS.slice(0, -1).map((layer, index) => ({
      name: `${layer}-imports-a-later-layer`,
      severity: 'error',
      from: { path: within([layer]) },
      to: { path: '^packages/', pathNot: within(LAYERS.slice(0, index + 1)) },
    })),
    {
      name: 'folder-is-not-in-the-list-of-layers',
      severity: 'error',
      from: {},
      to: { path: `${core}/.+/`, pathNot: within(LAYERS) },
    },
    {
      name: 'adapter-goes-round-the-entries',
      severity: 'error',
      from: { pathNot: core },
      to: { path: within(LAYERS.slice(0, -1)) },
    },
  ],
  options: {
    includeOnly: '^packages/[^/]+/src/',
    exclude: '\\.test\\.ts$',
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
}
