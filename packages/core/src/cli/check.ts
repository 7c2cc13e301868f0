import { SqlCacheError } from '../model/errors.js'
import type { Command } from './command.js'
import { mocksFilesAt, snapshotOf } from './folder.js'
import { counted } from './print.js'

export const check: Command = {
  summary: 'Read every recording, and report damage with its file and line',
  help: `Usage: sql-cache check [file or folder...]

A test run parses only the scopes that it uses. This parses them all, and needs no database.
Exits with 1 if anything is damaged.`,
  maxOperands: Number.POSITIVE_INFINITY,

  run({ dir, operands }) {
    const paths = (operands.length > 0 ? operands : [dir]).flatMap(mocksFilesAt)
    const problems: { path: string; code: string; message: string }[] = []
    const attempt = <T>(path: string, read: () => T): T | undefined => {
      try {
        return read()
      } catch (error) {
        if (!(error instanceof SqlCacheError)) throw error
        problems.push({ path, code: error.code, message: error.message })
        return undefined
      }
    }
    let recordings = 0
    for (const path of paths) {
      for (const document of attempt(path, () => snapshotOf(path).documents) ?? []) {
        recordings += attempt(path, () => document.read().recordings.length) ?? 0
      }
    }
    const failed = problems.length > 0
    const found = failed ? counted(problems.length, 'problem') : `${counted(recordings, 'recording')} and no problems`
    return {
      data: { files: paths, recordings, problems },
      lines: [...problems.map(({ message }) => message), `${found} in ${counted(paths.length, 'file')}.`],
      failed,
    }
  },
}
