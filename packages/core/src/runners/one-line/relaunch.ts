import { spawnSync } from 'node:child_process'
import { destroyHandles } from './handles.js'

// mocha and node:test cannot load a test file afresh, so the second attempt is a new process.

const LIVE = 'SQL_CACHE_LIVE_FILES'
// As they were before any test could change them.
const launch = { argv: process.argv.slice(1), env: { ...process.env }, cwd: process.cwd() }

/** The files that an earlier attempt wants recorded. */
export const liveFiles: readonly string[] = JSON.parse(launch.env[LIVE] ?? '[]')

/** Runs this command again with these files live, and ends this process with its verdict. */
export function relaunch(files: readonly string[]): never {
  destroyHandles()
  const env = { ...launch.env, [LIVE]: JSON.stringify(files) }
  const args = [...process.execArgv, ...launch.argv]
  const { status } = spawnSync(process.execPath, args, { cwd: launch.cwd, env, stdio: 'inherit' })
  // The runner's own listeners would report the first attempt.
  process.on('exit', () => {
    process.exitCode = status ?? 1
  })
  return process.exit(status ?? 1)
}

/** Keeps what is written to the terminal, until the result is called to let it out. */
export function holdOutput(): () => void {
  const held: (() => void)[] = []
  const restorers = [process.stdout, process.stderr].map((stream) => {
    const { write } = stream
    // It may be let out as the process exits, when a write that has to wait would be lost.
    Reflect.get(stream, '_handle')?.setBlocking?.(true)
    stream.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
      const encoding = rest.find((arg) => typeof arg === 'string') as BufferEncoding | undefined
      held.push(() => write.call(stream, chunk, encoding))
      void Promise.resolve().then(rest.find((arg) => typeof arg === 'function') as (() => void) | undefined)
      return true
    }
    return () => Object.assign(stream, { write })
  })
  return () => {
    for (const step of [...restorers, ...held.splice(0)]) step()
  }
}
