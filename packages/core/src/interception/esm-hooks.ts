import { fileURLToPath } from 'node:url'
import { moduleAt, rewrite } from './modules.js'

export interface Source {
  readonly format?: string | null | undefined
  readonly source?: string | ArrayBuffer | NodeJS.TypedArray | undefined
}

export type NextLoad<Result> = (url: string, context: object) => Result

/** What an ES module's loader should make of a file that it has read. */
export function rewritten(url: string, loaded: Source): Source {
  if (loaded.format !== 'module' || !loaded.source || !url.startsWith('file:')) return loaded
  const file = fileURLToPath(url)
  const name = moduleAt(file)
  if (!name) return loaded
  const text = typeof loaded.source === 'string' ? loaded.source : new TextDecoder().decode(loaded.source)
  return { ...loaded, source: rewrite(name, file, text) }
}

/** The hook for `module.register`. */
export async function load(url: string, context: object, next: NextLoad<Promise<Source>>): Promise<Source> {
  return rewritten(url, await next(url, context))
}
