import { resolve } from 'node:path'
import { goneFiles, testFilesOf } from '../file/gone-files.js'
import { ConfigError } from '../model/errors.js'
import type { Command } from './command.js'
import { removing } from './removal.js'

export const prune: Command = {
  summary: 'Remove the scopes whose test file is gone',
  help: `Usage: sql-cache prune [--root <folder>] [--dry-run] [--force]

Removes the scopes whose test file no longer exists. Scopes that name no test file stay.

  --root <folder>  What the test files' paths are relative to (default: the current folder)
  --dry-run        Report, and change nothing
  --force          Go ahead even if none of the test files exists`,
  options: { root: { type: 'string' }, 'dry-run': { type: 'boolean' }, force: { type: 'boolean' } },
  maxOperands: 0,

  run(input) {
    const root = resolve(input.option('root') ?? '.')
    return removing(input, (files) => {
      const named = testFilesOf(files.flatMap((mocks) => mocks.scopes()))
      const gone = new Set<string | undefined>(goneFiles(named, root))
      // That is far more often the wrong folder than a project with no tests left.
      if (gone.size > 0 && gone.size === named.length && !input.flag('force')) {
        throw new ConfigError(
          `None of the test files, such as ${[...gone][0]}, is under ${root}. ` +
            'Name their folder with --root, or remove all their scopes with --force.',
        )
      }
      for (const mocks of files) for (const id of mocks.scopes()) if (gone.has(id.file)) mocks.remove(id)
    })
  },
}
