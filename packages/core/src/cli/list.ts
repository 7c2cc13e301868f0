import type { Command } from './command.js'
import { entriesAt, labelOf } from './folder.js'
import { counted, table, timeOf } from './print.js'

export const list: Command = {
  summary: 'List the scopes and sections, with how many recordings each holds',
  help: `Usage: sql-cache list [text]

Lists the scopes and sections, or only those whose name contains the text.`,
  maxOperands: 1,

  run({ dir, operands: [text = ''] }) {
    const entries = entriesAt(dir)
      .filter(({ name }) => name.includes(text))
      .map(({ documents, ...entry }) => {
        const contents = documents.map((document) => document.read())
        const recordings = contents.reduce((sum, each) => sum + each.recordings.length, 0)
        const { recorded, seed, outdated, unrecordable } = contents[0] ?? {}
        return { ...entry, recordings, recorded: timeOf(recorded), seed, outdated, unrecordable }
      })
    const total = entries.reduce((sum, { recordings }) => sum + recordings, 0)
    const scopes = entries.filter(({ kind }) => kind === 'scope').length
    const rows = entries.map((entry) => [
      String(entry.recordings),
      entry.recorded?.slice(0, 10) ?? '',
      labelOf(entry) + (entry.unrecordable ? ' (not recordable)' : entry.outdated ? ' (outdated)' : ''),
    ])
    const listing = rows.length > 0 ? [...table([['recordings', 'recorded', 'name']], rows), ''] : []
    return {
      data: entries,
      lines: [...listing, `${counted(total, 'recording')}, ${counted(scopes, 'scope')}.`],
      failed: text !== '' && entries.length === 0,
    }
  },
}
