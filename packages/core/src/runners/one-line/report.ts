import type { Settings } from '../../model/settings.js'
import type { TestFile } from '../test-file.js'

/** What became of a test file, as plain data for the runner's main process. */
export interface FileReport {
  readonly file: string
  /** Where its recordings are kept. */
  readonly home: Pick<Settings, 'root' | 'mockDir' | 'layout'>
  /** Whether the cache has heard of any statement. */
  readonly sawSql: boolean
  readonly replayed: number
  readonly recorded: number
  readonly reason?: string | undefined
  readonly unrecordable: readonly { readonly scope: string; readonly reason: string }[]
  readonly unused: readonly string[]
  /** The misses and failures to connect that no test's failure shows. */
  readonly hidden: readonly string[]
}

/** The file's errors that the application kept out of `shown`, the text of the runner's own failures. */
export function hiddenErrors(file: TestFile, shown: string): Error[] {
  const byMessage = new Map(file.report().errors.map((error) => [error.message, error]))
  return [...byMessage.values()].filter(
    ({ message }) => !message.split('\n').every((line) => shown.includes(line.trim())),
  )
}

export function reportOf(file: TestFile, name: string, shown: string): FileReport {
  const { errors: _, ...report } = file.report()
  const { root, mockDir, layout } = file.engine.settings
  const hidden = hiddenErrors(file, shown).map(({ message }) => message)
  return { ...report, file: name, home: { root, mockDir, layout }, sawSql: file.engine.used, hidden }
}
