import { writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { explain, readFile, updateFile } from '../file/disk.js'
import { type Merged, mergeFiles } from '../file/merge-files.js'
import { MAIN_FILE } from '../file/paths.js'
import { Snapshot } from '../file/snapshot.js'
import { ConfigError, FileError } from '../model/errors.js'
import type { Command, Input, Report } from './command.js'
import { kindOf, mocksFilesAt, snapshotOf } from './folder.js'
import { counted } from './print.js'

export const merge: Command = {
  summary: "Join shards' recordings, or merge two branches' as a git merge driver",
  help: `Usage: sql-cache merge <file or folder>... [--base <file or folder>] [--output <file>] [--dry-run]
       sql-cache merge --git <base> <ours> <theirs> [<path>]

Lays the shards' recordings over those in the mock folder. The later recording of a scope wins.
If two shards changed one differently and neither is later, it writes nothing and exits with 1.

  --base <path>    What the shards started from. With it, what a shard removed is removed
  --output <file>  Merge into this one file, and not into the mock folder
  --dry-run        Report, and change nothing

With --git it is a merge driver. A scope that both branches changed differently is left between
conflict markers, unless it is repeatable: then its test file is marked to be recorded again. To set it up:

  git config merge.sql-cache.driver "npx sql-cache merge --git %O %A %B %P"
  echo "*mocks.yaml merge=sql-cache" >> .gitattributes`,
  options: {
    base: { type: 'string' },
    output: { type: 'string' },
    'dry-run': { type: 'boolean' },
    git: { type: 'boolean' },
  },
  maxOperands: Number.POSITIVE_INFINITY,

  run: (input) => (input.flag('git') ? mergeBranches(input) : mergeShards(input)),
}

function mergeBranches({ operands, flag, option }: Input): Report {
  const [base, ours, theirs, path = ours, extra] = operands
  if (!base || !ours || !theirs || !path || extra || (option('base') ?? option('output')) !== undefined) {
    throw new ConfigError('--git takes the files that git gives it, and no others: %O %A %B %P.')
  }
  const side = (file: string, name: string): Snapshot => {
    if (!kindOf(file)) throw new FileError(`${file} does not exist.`)
    return new Snapshot(`${path} (${name})`, readFile(file))
  }
  const rules = { descends: true, laterWins: false }
  const merged = mergeFiles(side(base, 'base'), side(ours, 'ours'), side(theirs, 'theirs'), rules)
  try {
    // This is git's temporary copy, which needs no lock and must exist even if it is empty.
    if (!flag('dry-run')) writeFileSync(ours, merged.bytes)
  } catch (error) {
    throw explain(error, `Cannot write ${ours}`)
  }
  return reportOf([{ path, ...merged }], 'Keep one side, or neither, and record again.', flag('dry-run'))
}

function mergeShards({ operands, dir, option, flag }: Input): Report {
  if (operands.length === 0) throw new ConfigError("Name the shards' files or folders.")
  const [base, output] = [option('base'), option('output') ?? (kindOf(dir) === 'file' ? dir : undefined)]
  const bases = new Map(base === undefined ? [] : filesByName(base))
  const shardsOf = new Map<string, { base: Snapshot | undefined; shard: Snapshot }[]>()
  for (const [name, shard] of operands.flatMap(filesByName)) {
    const path = output ?? join(dir, name)
    const ancestor = base === undefined ? undefined : (bases.get(name) ?? new Snapshot(base, Buffer.alloc(0)))
    shardsOf.set(path, [...(shardsOf.get(path) ?? []), { base: ancestor, shard }])
  }
  const mergeInto = (path: string, present: Buffer): Merged => {
    const original = new Snapshot(path, present)
    let all: Merged = { bytes: present, changed: [], conflicts: [] }
    for (const { base, shard } of shardsOf.get(path) ?? []) {
      const rules = { descends: base !== undefined, laterWins: true }
      const merged = mergeFiles(base ?? original, new Snapshot(path, all.bytes), shard, rules)
      all = { ...merged, changed: [...new Set([...all.changed, ...merged.changed])] }
      if (all.conflicts.length > 0) break
    }
    return all
  }
  // Every file is merged in memory first, so that a conflict or damage in one leaves all of them as they were.
  const results = [...shardsOf.keys()].map((path) => ({ path, ...mergeInto(path, readFile(path)) }))
  const report = reportOf(results, 'Nothing was written. Invalidate it in one of the shards.', flag('dry-run'))
  if (report.failed || flag('dry-run')) return report
  for (const { path } of results) {
    updateFile(path, (present) => {
      const { bytes, conflicts } = mergeInto(path, present)
      if (conflicts.length > 0) throw new FileError(`${path} changed during the merge. Run the command again.`)
      return bytes.equals(present) ? undefined : [bytes]
    })
  }
  return report
}

/** A folder's files by their paths within it. A file on its own stands for mocks.yaml. */
function filesByName(path: string): [string, Snapshot][] {
  return mocksFilesAt(path).map((file) => [file === path ? MAIN_FILE : relative(path, file), snapshotOf(file)])
}

function reportOf(results: readonly (Merged & { path: string })[], cure: string, dryRun: boolean): Report {
  const files = results.map(({ path, changed, conflicts }) => ({ path, changed, conflicts }))
  const conflicts = files.flatMap(({ path, conflicts }) =>
    conflicts.map((name) => `${path}: Two sides changed the ${name} differently. ${cure}`),
  )
  const changes = files.map(
    ({ path, changed }) => `${dryRun ? 'Would merge' : 'Merged'} ${counted(changed.length, 'change')} into ${path}.`,
  )
  return { data: { dryRun, files }, lines: conflicts.length > 0 ? conflicts : changes, failed: conflicts.length > 0 }
}
