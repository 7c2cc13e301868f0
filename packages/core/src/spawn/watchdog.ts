import { spawn, spawnSync } from 'node:child_process'
import type { Socket } from 'node:net'
import type { LastWill } from './host.js'

const LAST_WILL_TIMEOUT_MS = 15_000
const pending = new Set<() => void>()

/**
 * Carries out a last will if this process ends first, and returns a function that revokes it. An orderly exit does it
 * itself. Test runners kill their workers, so a small process also waits for our end of a pipe to close.
 */
export function watch({ program, input }: LastWill): () => void {
  const source = `let input = ''
    process.stdin.setEncoding('utf8').on('data', (chunk) => { input += chunk }).on('end', () => {
      setTimeout(() => process.exit(1), ${LAST_WILL_TIMEOUT_MS}).unref()
      return (${program})(JSON.parse(input))
    })`
  const command = ['--input-type=commonjs', '--eval', source]
  const options = { env: { ...process.env, NODE_OPTIONS: '' }, windowsHide: true }
  // On standard input, since arguments would show the password to other users.
  const json = JSON.stringify(input)

  // Detached, to outlive a Ctrl-C.
  const watchdog = spawn(process.execPath, command, { ...options, detached: true, stdio: ['pipe', 'ignore', 'ignore'] })
  // If it cannot start, `drop` and an orderly exit still clean up.
  for (const emitter of [watchdog, watchdog.stdin]) emitter.on('error', () => {})
  watchdog.stdin.write(json)
  watchdog.unref()
  ;(watchdog.stdin as Socket).unref()

  const execute = (): void => {
    spawnSync(process.execPath, command, { ...options, input: json })
    watchdog.kill('SIGKILL')
  }
  if (pending.size === 0) process.on('exit', executeAll)
  pending.add(execute)

  return () => {
    watchdog.kill('SIGKILL')
    pending.delete(execute)
    if (pending.size === 0) process.off('exit', executeAll)
  }
}

function executeAll(): void {
  for (const execute of pending) execute()
}
