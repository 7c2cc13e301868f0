import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import type { Server } from 'node:net'
import { fileURLToPath } from 'node:url'
import { checkInstalled } from '../../model/versions.js'
import type { Host } from '../host.js'
import { peerPath } from '../peer.js'
import { PostgresContents } from '../postgres-contents.js'
import type { Query } from '../postgres-snapshot.js'
import { sleep } from '../wait-for-server.js'
import type { Port } from './port.js'
import type { Reply, Request } from './serve.js'
import type { Row } from './wire.js'

const PGLITE = '@electric-sql/pglite'

/**
 * PGlite behind a port, so that every driver reaches it as it would a server. It has a process of its own: there it
 * sees the real clock and randomness, and answers while this one waits for a migration command.
 */
export class EmbeddedHost extends PostgresContents implements Host {
  readonly #port: Port
  readonly #name: string
  readonly #patienceMs: number
  #child: ChildProcess | undefined

  constructor(port: Port, name: string, patienceMs: number) {
    super()
    this.#port = port
    this.#name = name
    this.#patienceMs = patienceMs
  }

  async create(): Promise<void> {
    const pglite = peerPath(PGLITE)
    checkInstalled(PGLITE, pglite)
    const server = await this.#port.take()
    this.#child = fork(fileURLToPath(new URL('embedded-server.mjs', import.meta.url)), {
      execArgv: [],
      env: { ...process.env, NODE_OPTIONS: '', NODE_V8_COVERAGE: '', TZ: 'UTC' },
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    })
    this.#child.unref()
    try {
      await this.#ask({ pglite, name: this.#name, patienceMs: this.#patienceMs }, server)
    } catch (error) {
      this.#child.kill('SIGKILL')
      throw error
    } finally {
      server.close()
    }
  }

  async drop(): Promise<void> {
    const child = this.#child
    if (!child?.connected) return
    child.ref()
    const exited = once(child, 'exit')
    child.disconnect()
    await Promise.race([exited, sleep(2000, undefined, { ref: false })])
    child.kill('SIGKILL')
    await exited
  }

  protected use<T>(work: (query: Query) => Promise<T>): Promise<T> {
    return work((sql) => this.#ask({ sql }))
  }

  #ask(request: Request, server?: Server): Promise<Row[]> {
    const child = this.#child as ChildProcess
    return new Promise((resolve, reject) => {
      const finish = (reply: Reply): void => {
        child.off('message', finish).off('disconnect', lost).off('error', lost).channel?.unref()
        if ('rows' in reply) resolve(reply.rows)
        else reject(Object.assign(new Error(), reply.error))
      }
      const lost = (): void => finish({ error: { message: "PGlite's process has ended" } })
      child.on('message', finish).on('disconnect', lost).on('error', lost).channel?.ref()
      child.send(request, server, (error) => error && lost())
    })
  }
}
