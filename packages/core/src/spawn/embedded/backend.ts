import { createHash } from 'node:crypto'
import { mkdir, readFile, rename, stat, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { message, type Row, rowsOf, texts } from './wire.js'

interface PGlite {
  execProtocolRawSync(message: Uint8Array): Uint8Array
  dumpDataDir(compression: 'gzip'): Promise<Blob>
}

/** Those of PGlite's own extensions that schemas commonly create. */
const EXTENSIONS = `btree_gin btree_gist citext cube earthdistance fuzzystrmatch hstore intarray isn ltree moddatetime
  pg_trgm pgcrypto tablefunc unaccent uuid_ossp`.split(/\s+/)

const PROTOCOL_3 = Buffer.from([0, 3, 0, 0])

/** PGlite's one session. */
export class Backend {
  /** What the server says to a new connection. */
  readonly greeting: Buffer
  readonly #pglite: PGlite

  private constructor(pglite: PGlite) {
    this.#pglite = pglite
    this.greeting = this.send(message('', PROTOCOL_3, texts('user', 'postgres', '')))
  }

  /** `path` is PGlite's entry point. */
  static async start(path: string): Promise<Backend> {
    const require = createRequire(path)
    const extensions = Object.assign({}, ...EXTENSIONS.map((name) => require(`./contrib/${name}.cjs`)))
    const create = (loadDataDir?: Blob): Promise<PGlite> => require(path).PGlite.create({ extensions, loadDataDir })
    // Making an empty cluster takes most of the start, so one is kept. It is no loss if that cannot be done.
    const kept = await emptyClusterPath(path)
    try {
      return new Backend(await create(new Blob([await readFile(kept)], { type: 'application/x-gzip' })))
    } catch {
      const pglite = await create()
      await keep(kept, await pglite.dumpDataDir('gzip')).catch(() => {})
      return new Backend(pglite)
    }
  }

  send(bytes: Buffer): Buffer {
    return Buffer.from(this.#pglite.execProtocolRawSync(bytes))
  }

  query(sql: string): Row[] {
    return rowsOf(this.send(message('Q', texts(sql))))
  }
}

async function emptyClusterPath(path: string): Promise<string> {
  const { size, mtimeMs } = await stat(join(dirname(path), 'pglite.wasm'))
  const build = createHash('sha256').update(`${path} ${size} ${mtimeMs}`).digest('hex').slice(0, 12)
  const modules = /^.*?[\\/]node_modules(?=[\\/])/.exec(path)?.[0] ?? dirname(path)
  return join(modules, '.cache', 'sql-cache', `pglite-${build}.tar.gz`)
}

async function keep(path: string, cluster: Blob): Promise<void> {
  const draft = `${path}.${process.pid}`
  await mkdir(dirname(path), { recursive: true })
  await writeFile(draft, Buffer.from(await cluster.arrayBuffer()))
  await rename(draft, path)
}
