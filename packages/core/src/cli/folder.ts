import { statSync } from 'node:fs'
import { join } from 'node:path'
import { explain, readFile } from '../file/disk.js'
import type { Document } from '../file/document.js'
import { MAIN_FILE, perFilePaths } from '../file/paths.js'
import { Snapshot } from '../file/snapshot.js'
import { FileError } from '../model/errors.js'

export function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false })
    return stats && (stats.isDirectory() ? 'folder' : 'file')
  } catch (error) {
    throw explain(error, `Cannot read ${path}`)
  }
}

/** The mocks files in a folder, whatever its layout. A file stands for itself. */
export function mocksFilesAt(path: string): string[] {
  const kind = kindOf(path)
  if (kind === 'file') return [path]
  if (!kind) throw new FileError(`${path} does not exist. Run this in the project's root, or name the mock folder.`)
  return [join(path, MAIN_FILE)].filter(kindOf).concat(perFilePaths(path))
}

export const snapshotOf = (path: string): Snapshot => new Snapshot(path, readFile(path))

/** A scope, a section, or all the v1 documents of one file. */
export interface Entry {
  readonly kind: 'scope' | 'section' | 'v1'
  readonly name: string
  readonly file?: string | undefined
  readonly path: string
  readonly documents: readonly Document[]
}

export function entriesAt(dir: string): Entry[] {
  return mocksFilesAt(dir).flatMap((path) => {
    const { documents } = snapshotOf(path)
    const legacy = documents.filter(({ subject }) => subject.kind === 'v1')
    const entries: Entry[] = legacy.length > 0 ? [{ kind: 'v1', name: 'v1', path, documents: legacy }] : []
    for (const document of documents) {
      const { subject } = document
      const place = { path, documents: [document] }
      if (subject.kind === 'section') entries.push({ kind: 'section', name: subject.section, ...place })
      if (subject.kind === 'scope') entries.push({ kind: 'scope', name: subject.scope, file: subject.file, ...place })
    }
    return entries
  })
}

export const labelOf = ({ kind, name }: Pick<Entry, 'kind' | 'name'>): string => (kind === 'scope' ? name : `(${name})`)
