import { setTimeout } from 'node:timers/promises'
import { describeDifference } from '../matching/describe-difference.js'
import { differences } from '../matching/difference.js'
import type { Answer } from '../model/answer.js'
import { drive, type Flow, isPromiseLike } from '../model/flow.js'
import { withRealSources } from '../model/real-sources.js'
import type { Drift } from './drift.js'
import type { Execution } from './execution.js'
import type { RealConnection } from './real-connection.js'

export interface CatchUpHost {
  readonly drift: Drift
  /** Sends a statement, and gives the answer with its secrets hidden. */
  deliver(execution: Execution): Flow<Answer>
}

/** Why catching up stopped. */
export class Disagreement extends Error {
  constructor({ statement, scope }: Execution, reason: readonly string[], cause?: unknown) {
    super(describeDifference(statement, scope.name, reason), { cause })
  }
}

/** How long a statement may take before it counts as waiting for another connection's lock, in milliseconds. */
const PATIENCE = 200
// Taken now, before a test can fake it.
const sleep = setTimeout

/**
 * Sends what was answered from the file, in order, each on its own connection. One that waits for another transaction's lock is left waiting,
 * as it was in the program, while the other connections go on.
 */
export function* catchUp(owed: readonly Execution[], host: CatchUpHost): Flow<void> {
  const last = new Map(owed.map((execution) => [execution.connection, execution]))
  const waiting = new Set<RealConnection>()
  const active = new Set<RealConnection>()
  for (const execution of owed) {
    const { connection } = execution
    active.add(connection)
    const sending = drive(settle(execution, host, connection.backlog, last.get(connection) === execution))
    if (!isPromiseLike(sending)) continue
    const wasWaiting = waiting.has(connection)
    connection.backlog = sending
    // A failure is met when this is awaited, below or by the connection's next statement.
    sending.then(undefined, () => {})
    waiting.add(connection)
    if (wasWaiting) continue
    const unlocks = execution.statement.shape.kind === 'commit' || execution.statement.shape.kind === 'rollback'
    for (const other of unlocks ? [connection, ...waiting] : [connection]) {
      if (waiting.has(other) && (yield* finishes(other, active))) waiting.delete(other)
    }
    if (!connection.inTransaction && !waiting.has(connection)) active.delete(connection)
  }
}

function* finishes(connection: RealConnection, active: ReadonlySet<RealConnection>): Flow<boolean> {
  const mayBeLocked = [...active].some((other) => other !== connection && other.inTransaction)
  const done = Promise.resolve(connection.backlog).then(() => true)
  const finished = yield mayBeLocked ? Promise.race([done, withRealSources(() => sleep(PATIENCE, false))]) : done
  if (finished) connection.backlog = undefined
  return finished as boolean
}

function* settle(
  execution: Execution,
  host: CatchUpHost,
  after: PromiseLike<unknown> | undefined,
  isLast: boolean,
): Flow<void> {
  if (after) yield after
  const { statement, connection } = execution
  const handed = execution.answer as Answer
  let answer: Answer
  try {
    answer = yield* host.deliver(execution)
  } catch (error) {
    throw new Disagreement(execution, [`failed: ${(error as Error).message}`], error)
  }
  // Control statements may have been answered with no recording, so only their success is compared.
  const bare = statement.shape.kind !== 'read' && statement.shape.kind !== 'write' && !handed.error && !answer.error
  const lines = bare
    ? []
    : differences(handed, answer, {
        cell: (column, old, now) => host.drift.accept(statement, column, old, now),
        anyOrder: true,
        details: false,
      })
  if (lines.length > 0) throw new Disagreement(execution, lines)
  if (isLast && connection.released) yield* connection.close()
}
