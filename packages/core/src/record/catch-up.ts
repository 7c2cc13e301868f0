import { setTimeout } from 'node:timers/promises'
import { describeDifference } from '../matching/describe-difference.js'
import { differences } from '../matching/difference.js'
import type { Step } from '../matching/issued-statement.js'
import type { Answer } from '../model/answer.js'
import type { Request } from '../model/driver.js'
import { drive, type Flow, isPromiseLike } from '../model/flow.js'
import type { Recording } from '../model/recording.js'
import type { Track } from '../scope/track.js'
import type { Drift } from './drift.js'
import type { Link } from './real-connection.js'

/** A statement on its way to a database. */
export interface Delivery {
  readonly step: Step
  readonly request: Request<unknown>
  readonly link: Link
  readonly track: Track
}

/** A statement that was answered from the file, and that the database has yet to see. */
export interface Debt extends Delivery {
  readonly handed: Answer
  readonly recording: Recording | undefined
}

export interface CatchUpHost {
  readonly drift: Drift
  /** Sends a statement, and gives the answer with its secrets hidden. */
  deliver(debt: Debt): Flow<Answer>
}

/** Why catching up stopped. */
export class Disagreement extends Error {
  constructor({ step, track }: Debt, reason: readonly string[], cause?: unknown) {
    super(describeDifference(step, track.name, reason), { cause })
  }
}

/** How long a statement may take before it counts as waiting for another connection's lock, in milliseconds. */
const PATIENCE = 200
// Taken now, before a test can fake it.
const sleep = setTimeout

/**
 * Sends debts in order, each on its own connection. One that waits for another transaction's lock is left waiting,
 * as it was in the program, while the other connections go on.
 */
export function* catchUp(debts: readonly Debt[], host: CatchUpHost): Flow<void> {
  const last = new Map(debts.map((debt) => [debt.link, debt]))
  const waiting = new Set<Link>()
  const active = new Set<Link>()
  for (const debt of debts) {
    const { link } = debt
    active.add(link)
    const sending = drive(settle(debt, host, link.backlog, last.get(link) === debt))
    if (!isPromiseLike(sending)) continue
    const wasWaiting = waiting.has(link)
    link.backlog = sending
    // A failure is met when this is awaited, below or by the connection's next statement.
    sending.then(undefined, () => {})
    waiting.add(link)
    if (wasWaiting) continue
    const unlocks = debt.step.shape.kind === 'commit' || debt.step.shape.kind === 'rollback'
    for (const other of unlocks ? [link, ...waiting] : [link]) {
      if (waiting.has(other) && (yield* finishes(other, active))) waiting.delete(other)
    }
    if (!link.inTransaction && !waiting.has(link)) active.delete(link)
  }
}

function* finishes(link: Link, active: ReadonlySet<Link>): Flow<boolean> {
  const mayBeLocked = [...active].some((other) => other !== link && other.inTransaction)
  const done = Promise.resolve(link.backlog).then(() => true)
  const finished = yield mayBeLocked ? Promise.race([done, sleep(PATIENCE, false)]) : done
  if (finished) link.backlog = undefined
  return finished as boolean
}

function* settle(debt: Debt, host: CatchUpHost, after: PromiseLike<unknown> | undefined, isLast: boolean): Flow<void> {
  if (after) yield after
  const { step, link, handed } = debt
  let answer: Answer
  try {
    answer = yield* host.deliver(debt)
  } catch (error) {
    throw new Disagreement(debt, [`failed: ${(error as Error).message}`], error)
  }
  // Control statements may have been answered with no recording, so only their success is compared.
  const bare = step.shape.kind !== 'read' && step.shape.kind !== 'write' && !handed.error && !answer.error
  const lines = bare
    ? []
    : differences(handed, answer, {
        cell: (column, old, now) => host.drift.accept(step, column, old, now),
        anyOrder: true,
        details: false,
      })
  if (lines.length > 0) throw new Disagreement(debt, lines)
  if (isLast && link.released) yield* link.close()
}
