import type { Server } from 'node:net'
import { Worker } from 'node:worker_threads'
import { accept } from './accept.js'
import { Backend } from './backend.js'
import { Client } from './client.js'
import { Session } from './session.js'
import { message, type Row, rowsOf, texts, typeOf } from './wire.js'

export interface StartRequest {
  readonly pglite: string
  readonly name: string
  readonly patienceMs: number
}

/** What the process that started the server may ask, one thing at a time. */
export type Request = StartRequest | { readonly sql: string }
export type Reply = { readonly rows: Row[] } | { readonly error: { readonly message: string } }

// PGlite cannot be interrupted, so a statement that never ends would outlive the tests.
const WATCH_PARENT = `const parent = process.ppid
  setInterval(() => process.ppid === parent || process.kill(process.pid, 'SIGKILL'), 500)`

/** The body of the process that holds an embedded database. It ends with the process that started it. */
export function serve(): void {
  let session: Session

  async function start({ pglite, name, patienceMs }: StartRequest, server: Server): Promise<Row[]> {
    let greeting: Buffer | undefined
    server.on('connection', (socket) => (greeting ? accept(socket, { session, greeting, name }) : socket.destroy()))
    const backend = await Backend.start(pglite)
    session = new Session(backend, patienceMs)
    greeting = backend.greeting
    // `pool.end()` resolves before its connections have gone, and one that is cut off raises an error in the pool.
    process.on('disconnect', () => {
      server.close(() => process.exit())
      setTimeout(() => process.exit(), 1000)
    })
    return []
  }

  async function query(sql: string): Promise<Row[]> {
    const replies: Buffer[] = []
    let client: Client | undefined
    await new Promise<void>((resolve) => {
      client = new Client(new Map(), (bytes) => {
        replies.push(bytes)
        if (typeOf(bytes.subarray(-6)) === 'Z') resolve()
      })
      session.receive(client, [message('Q', texts(sql))])
    })
    session.leave(client as Client)
    return rowsOf(Buffer.concat(replies))
  }

  new Worker(WATCH_PARENT, { eval: true }).unref()
  process.on('message', async (request: Request, server) => {
    const reply: Reply = await ('sql' in request ? query(request.sql) : start(request, server as Server)).then(
      (rows) => ({ rows }),
      (error) => ({ error: { ...error, message: error?.message ?? String(error) } }),
    )
    if (process.connected) process.send?.(reply)
  })
}
