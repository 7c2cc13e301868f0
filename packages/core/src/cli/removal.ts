import { SECTIONS } from '../file/format/contents.js'
import { MocksFile } from '../file/mocks-file.js'
import type { Input, Report } from './command.js'
import { type Entry, labelOf, mocksFilesAt } from './folder.js'
import { counted } from './print.js'

type Holding = Pick<Entry, 'kind' | 'name' | 'path'> & { readonly recordings: number }

interface Removal {
  readonly dryRun: boolean
  readonly recordings: number
  readonly removed: readonly Holding[]
}

/** Lets `remove` work on the folder's files, saves them unless this is a dry run, and reports what went. */
export function removing({ dir, flag }: Input, remove: (files: readonly MocksFile[]) => void): Report<Removal> {
  const files = mocksFilesAt(dir).map((path) => new MocksFile(path))
  const before = files.flatMap(holdingsOf)
  remove(files)
  const left = new Map(files.flatMap(holdingsOf).map((holding) => [identityOf(holding), holding.recordings]))
  const removed = before
    .map((holding) => ({ ...holding, recordings: holding.recordings - (left.get(identityOf(holding)) ?? 0) }))
    .filter(({ recordings }) => recordings > 0)
  const dryRun = flag('dry-run')
  if (!dryRun) for (const file of files) file.save()
  const recordings = removed.reduce((sum, holding) => sum + holding.recordings, 0)
  return {
    data: { dryRun, recordings, removed },
    lines: [
      ...removed.map((holding) => `${labelOf(holding)}: ${counted(holding.recordings, 'recording')}`),
      `${dryRun ? 'Would remove' : 'Removed'} ${counted(recordings, 'recording')}.`,
    ],
  }
}

const identityOf = ({ path, kind, name }: Holding): string => `${path}\0${kind}\0${name}`

function holdingsOf(file: MocksFile): Holding[] {
  const holding = (kind: Entry['kind'], name: string, recordings: number): Holding => {
    return { kind, name, path: file.path, recordings }
  }
  return [
    holding('v1', 'v1', file.legacy().length),
    ...SECTIONS.map((name) => holding('section', name, file.section(name).length)),
    ...file.scopes().map((id) => holding('scope', id.scope, file.scope(id)?.recordings.length ?? 0)),
  ]
}
