import type { Backend } from './backend.js'
import type { Client } from './client.js'
import { dropClaims, restoreState, saveState } from './client-state.js'
import { claimIn, impossibleIn } from './obstacles.js'
import { errorMessage, message, split, texts, typeOf } from './wire.js'

/** Insufficient resources: a failure of this server, and so never recorded as a statement's answer. */
const REFUSED = '53000'
const BESIDE_A_TRANSACTION = 'run a statement while another connection keeps a transaction open'

// A Sync alone would commit a batch that was cut short, so an Execute of no portal makes it fail first.
const ABANDON = [message('E', texts('no portal'), Buffer.alloc(4)), message('S'), message('Q', texts('rollback'))]

/** How many times its patience a client waits for a transaction that is busy, and so may still end. */
const BUSY_FACTOR = 5

/** Shares PGlite's one session among connections, each of which has it for a statement or a whole transaction. */
export class Session {
  readonly #backend: Backend
  readonly #patienceMs: number
  readonly #clients = new Set<Client>()
  /** Those with messages, in the order of their coming, and when each came or last saw the session change hands. */
  readonly #waiting = new Map<Client, number>()
  /** Those that have closed, and whose claims are dropped once the session is free. */
  readonly #gone: Client[] = []
  /** Whose settings the session has. */
  #current: Client | undefined
  /** Whether the current client is in the middle of a statement or a transaction. */
  #held = false
  #lastUsed = 0
  #timer: NodeJS.Timeout | undefined

  constructor(backend: Backend, patienceMs: number) {
    this.#backend = backend
    this.#patienceMs = patienceMs
  }

  receive(client: Client, messages: readonly Buffer[]): void {
    this.#clients.add(client)
    for (const bytes of messages) client.inbox.push(bytes)
    if (!this.#waiting.has(client)) this.#waiting.set(client, performance.now())
    this.#serve()
  }

  leave(client: Client): void {
    this.#waiting.delete(client)
    if (client === this.#current) {
      if (this.#held) for (const bytes of ABANDON) this.#backend.send(bytes)
      this.#held = false
      this.#vacate()
    }
    this.#gone.push(client)
    this.#serve()
  }

  #serve(): void {
    clearTimeout(this.#timer)
    while (this.#step());
    if (this.#waiting.size > 0) this.#timer = setTimeout(() => this.#refuseOverdue(), 50)
  }

  /** Handles one message, if any can be. */
  #step(): boolean {
    if (!this.#held) for (const client of this.#gone.splice(0)) this.#forget(client)
    for (const client of this.#waiting.keys()) {
      const [bytes] = client.inbox
      if (!bytes) this.#waiting.delete(client)
      else if (client.skipping) return this.#skip(client, bytes)
      else if (this.#held && client !== this.#current) continue
      else {
        if (client !== this.#current) this.#vacate()
        const impossible = impossibleIn(client.sqlOf(bytes))
        if (impossible) return this.#refuse(client, `run ${impossible}`)
        if (!this.#obstacle(client)) return this.#run(client, bytes)
      }
    }
    return false
  }

  #run(client: Client, bytes: Buffer): true {
    if (client !== this.#current) {
      try {
        restoreState(this.#backend, client)
      } catch (error) {
        return this.#fail(client, errorMessage(REFUSED, (error as Error).message))
      }
      this.#current = client
    }
    client.inbox.shift()
    const reply = this.#backend.send(client.translate(bytes))
    const ready = split(reply).messages.findLast((each) => typeOf(each) === 'Z')
    if (ready) client.status = ready.toString('latin1', 5)
    const wasHeld = this.#held
    this.#held = !ready || client.status !== 'I'
    this.#lastUsed = performance.now()
    if (this.#held && !wasHeld) for (const other of this.#waiting.keys()) this.#waiting.set(other, this.#lastUsed)
    client.write(reply)
    return true
  }

  #obstacle(client: Client): string | undefined {
    if (this.#held && client !== this.#current) return BESIDE_A_TRANSACTION
    return claimIn(client.sqlOf(client.inbox[0] as Buffer), this.#claimsBeside(client))
  }

  #refuseOverdue(): void {
    const now = performance.now()
    for (const [client, since] of this.#waiting) {
      const isStill = now - Math.max(since, this.#lastUsed) > this.#patienceMs
      const obstacle = (isStill || now - since > this.#patienceMs * BUSY_FACTOR) && this.#obstacle(client)
      if (obstacle) this.#refuse(client, `${obstacle} (it waited ${Math.round(now - since)} ms; see timeoutMs)`)
    }
    this.#serve()
  }

  #refuse(client: Client, what: string): true {
    const cure = 'To record this test, give spawnDatabase the url of a Postgres server in place of embedded: true.'
    return this.#fail(
      client,
      errorMessage(REFUSED, `The embedded database has one session, so it cannot ${what}. ${cure}`),
    )
  }

  #fail(client: Client, error: Buffer): true {
    client.write(error)
    client.skipping = true
    return this.#skip(client, client.inbox[0] as Buffer)
  }

  #skip(client: Client, bytes: Buffer): true {
    client.inbox.shift()
    if (typeOf(bytes) !== 'S' && typeOf(bytes) !== 'Q') return true
    client.skipping = false
    if (this.#held && client === this.#current) client.inbox.unshift(message('S'))
    else client.write(message('Z', Buffer.from(client.status)))
    return true
  }

  #vacate(): void {
    if (this.#current) saveState(this.#backend, this.#current, this.#claimsBeside(this.#current))
    this.#current = undefined
  }

  #forget(client: Client): void {
    if (client.claims.length > 0) this.#vacate()
    dropClaims(this.#backend, client)
    this.#clients.delete(client)
  }

  #claimsBeside(client: Client): string[] {
    return [...this.#clients].flatMap((other) => (other === client ? [] : other.claims))
  }
}
