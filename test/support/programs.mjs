import { fork } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const noNetwork = new URL('./no-network.mjs', import.meta.url).href

/**
 * Runs a program, written with `program`, in a new process and resolves to what it returned. With `offline`, any
 * attempt to open a connection fails the run.
 */
export function runProgram(url, input, { offline = false, env = {} } = {}) {
  return new Promise((resolve, reject) => {
    const child = fork(fileURLToPath(url), {
      execArgv: offline ? ['--import', noNetwork] : [],
      env: { ...process.env, ...env },
      // A program that hangs must not outlive its test.
      timeout: 170_000,
      serialization: 'advanced',
      stdio: ['ignore', 'inherit', 'pipe', 'ipc'],
    })
    let reply
    let errors = ''
    child.stderr.on('data', (chunk) => {
      errors += chunk
    })
    child.on('message', (message) => {
      reply = message
    })
    child.on('close', (code, signal) =>
      code === 0 && reply ? resolve(reply.output) : reject(new Error(`Exit ${code ?? signal}\n${errors}`)),
    )
    child.send({ input })
  })
}

/** The body of a program for `runProgram`. The process must then end by itself, which shows that nothing leaked. */
export function program(main) {
  process.once('message', async ({ input }) => {
    process.send({ output: await main(input) }, () => process.disconnect())
  })
}
