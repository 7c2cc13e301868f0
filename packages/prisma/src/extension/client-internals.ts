// An extension's hooks never see SQL, and Prisma has no public way to change a client's driver adapter. All that the
// extension needs of the client's private fields is declared and checked here.
import { UnsupportedError } from '@sql-cache/core'
import type { AdapterFactory } from '../driver-adapter.js'

export interface Internals {
  _engine: Engine
  readonly _errorFormat?: string
  readonly _engineConfig: { adapter: AdapterFactory; readonly inlineSchema: string }
  readonly _runtimeDataModel: { readonly models: Models }
  readonly _requestHandler: { readonly dataloader: Loader }
}

export type Models = Readonly<Record<string, Mapped & { readonly fields: readonly (Mapped & { name: string })[] }>>

interface Mapped {
  readonly dbName?: string | null
}

interface Engine {
  readonly name: string
  tracingHelper: { runInChildSpan(): unknown }
  start(): Promise<void>
}

/** Gathers the requests of one tick into batches. */
export interface Loader {
  /** While it is set, the loader leaves the call of `dispatchBatches` to whoever set it. */
  tickActive: boolean
  dispatchBatches(): void
  readonly options: {
    batchBy(request: LoaderRequest): string | undefined
    singleLoader(request: LoaderRequest): Promise<unknown>
    batchLoader(requests: LoaderRequest[]): Promise<unknown>
  }
}

export interface LoaderRequest {
  readonly transaction?: unknown
  /** Holds the error that Prisma made to remember where it was called. */
  readonly callsite?: { readonly _error?: Error }
}

const FIELDS = {
  '_engine.start': 'function',
  '_engine.tracingHelper.runInChildSpan': 'function',
  '_engineConfig.adapter.connect': 'function',
  '_engineConfig.inlineSchema': 'string',
  '_runtimeDataModel.models': 'object',
  '_requestHandler.dataloader.tickActive': 'boolean',
  '_requestHandler.dataloader.dispatchBatches': 'function',
  '_requestHandler.dataloader.options.batchBy': 'function',
  '_requestHandler.dataloader.options.singleLoader': 'function',
  '_requestHandler.dataloader.options.batchLoader': 'function',
}

const INSTEAD = 'Use new PrismaClient({ adapter: cachedAdapter(adapter, cache) }) instead.'

function read(root: unknown, path: string): unknown {
  return path.split('.').reduce((value, key) => (value as Record<string, unknown> | undefined)?.[key], root)
}

/** The fields that a client shares with its base client and with all that are extended from either. */
export function internalsOf(client: unknown): Internals {
  const base = read(client, '_originalClient')
  if (read(base, '_engineConfig.accelerateUrl') !== undefined) {
    throw new UnsupportedError(
      'With accelerateUrl, Prisma makes its SQL on a server, where it cannot be recorded. Give the client a driver ' +
        'adapter in tests.',
    )
  }
  if (read(base, '_engine') !== undefined && read(base, '_engine.name') !== 'ClientEngine') {
    throw new UnsupportedError(
      'sqlCache() needs Prisma\'s client engine and a driver adapter. With Prisma 6, set engineType = "client" in ' +
        "the schema's generator block.",
    )
  }
  for (const [path, type] of Object.entries(FIELDS)) {
    if (typeof read(base, path) !== type) {
      throw new UnsupportedError(
        `sqlCache() needs the private field ${path}, which this Prisma client lacks. ${INSTEAD}`,
      )
    }
  }
  return base as Internals
}

/** The engine's state cannot be read. But only one that has yet to connect opens a span when it is started. */
export function hasConnected({ _engine: engine }: Internals): boolean {
  const { tracingHelper } = engine
  let connected = true
  engine.tracingHelper = {
    runInChildSpan() {
      connected = false
      throw new Error('The engine was only asked for its state')
    },
  }
  engine.start().catch(() => {})
  engine.tracingHelper = tracingHelper
  return connected
}

/** An engine keeps the adapter that it was made with. Changing that object would affect other clients that use it. */
export function replaceAdapter(internals: Internals, adapter: AdapterFactory): void {
  const EngineClass = internals._engine.constructor as new (config: unknown) => Engine
  internals._engineConfig.adapter = adapter
  internals._engine = new EngineClass(internals._engineConfig)
}
