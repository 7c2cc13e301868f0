import { goneFiles, testFilesIn } from '../../file/gone-files.js'
import type { FileReport } from './report.js'

/** How many of a kind are named. */
const SHOWN = 5

const NO_SQL = 'sql-cache: no statement came through a driver that it wraps'

/** The lines that end a run. They go to standard error, since a reporter may be writing JSON to standard output. */
export function printSummary(reports: readonly FileReport[]): void {
  if (reports.length === 0) return
  const sorted = reports.toSorted((a, b) => a.file.localeCompare(b.file))
  print(summaryOf(sorted, deletedFiles(reports)) ?? (reports.some(({ sawSql }) => sawSql) ? undefined : NO_SQL))
}

/** For a runner that has no end of the run in which sql-cache is loaded. */
export function printFileSummary(report: FileReport): void {
  print(summaryOf([report], []))
}

function print(text: string | undefined): void {
  if (text) process.stderr.write(`${text}\n`)
}

/** The test files that have recordings and exist no more. Projects with other roots may share a mock folder. */
function deletedFiles(reports: readonly FileReport[]): string[] {
  const homes = new Map(reports.map(({ home }) => [home.mockDir, home]))
  const roots = [...new Set(reports.map(({ home }) => home.root))]
  try {
    const named = [...homes.values()].flatMap(testFilesIn)
    return roots.reduce(goneFiles, named)
  } catch {
    // A test that needs an unreadable mocks file has said so.
    return []
  }
}

function summaryOf(reports: readonly FileReport[], deleted: readonly string[]): string | undefined {
  const total = (key: 'replayed' | 'recorded'): number => reports.reduce((sum, report) => sum + report[key], 0)
  const [replayed, recorded] = [total('replayed'), total('recorded')]
  const reasons = reports.flatMap(({ file, recorded, reason }) => (recorded && reason ? `${file}: ${reason}` : []))
  const unrecordable = reports.flatMap((report) =>
    report.unrecordable.map(({ scope, reason }) => `${scope}: ${reason}`),
  )
  const unused = reports.flatMap((report) => report.unused)
  const hidden = reports.flatMap(({ file, hidden: [first] }) => (first ? `${file}: ${first}` : []))
  if (replayed + recorded + unrecordable.length + unused.length + deleted.length + hidden.length === 0) return undefined
  const counts = [
    `${replayed} ${replayed === 1 ? 'test' : 'tests'} replayed`,
    ...(recorded ? [`${recorded} recorded${reasons.length > 0 ? ` (${some(reasons).join('; ')})` : ''}`] : []),
    ...(unrecordable.length > 0 ? [`${unrecordable.length} not recordable`] : []),
  ]
  return [
    `sql-cache: ${counts.join(', ')}`,
    ...section('Not recordable, so they need a database:', unrecordable),
    ...section('No test uses these recordings any more. Recording their files again drops them:', unused),
    ...section('These test files are gone. `sql-cache prune` drops their recordings:', deleted),
    ...section('Caught before the runner could show them:', hidden),
  ].join('\n')
}

function section(title: string, items: readonly string[]): string[] {
  return items.length > 0 ? [`  ${title}`, ...some(items).map((item) => item.replace(/^(?=.)/gm, '    '))] : []
}

function some(items: readonly string[]): readonly string[] {
  return items.length > SHOWN ? [...items.slice(0, SHOWN), `and ${items.length - SHOWN} more`] : items
}
