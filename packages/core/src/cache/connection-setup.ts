import type { Store } from '../file/store.js'
import type { Outcome } from '../hooks/interceptor.js'
import { keyOfAll } from '../matching/argument-key.js'
import { differences } from '../matching/difference.js'
import { type IssuedStatement, isInexact } from '../matching/issued-statement.js'
import { sameDatabase } from '../matching/matcher.js'
import type { Answer } from '../model/answer.js'
import { MissError } from '../model/errors.js'
import type { Flow } from '../model/flow.js'
import { formatStatement } from '../model/format.js'
import type { Recording } from '../model/recording.js'
import type { Mode } from '../model/settings.js'
import type { Execution } from '../record/execution.js'
import type { Redactor } from '../redaction/redactor.js'
import { HOW_TO_RECORD } from '../replay/miss.js'
import type { Scripts } from '../replay/scripts.js'

export interface SetupSources {
  readonly store: Store
  readonly scripts: Scripts
  readonly redactor: Redactor | undefined
}

/** Answers a driver's connection set-up, which belongs to no scope and counts in no statistics. */
export function* answerSetup(
  sources: SetupSources,
  mode: Mode,
  { statement, request, connection }: Pick<Execution, 'statement' | 'request' | 'connection'>,
): Flow<Outcome> {
  const { store, redactor } = sources
  const stored =
    mode === 'offline' || (mode === 'auto' && !connection.isOpen) ? storedAnswer(sources, statement) : undefined
  const fallback = request.fallback && (statement.adapt(request.fallback) as Answer)
  const replay = (answer: Answer): Outcome => {
    if (!answer.error) connection.remember(request)
    return { answer: redactor?.reveal(answer) ?? answer, origin: 'file' }
  }
  if (stored) return replay(stored)
  if (mode === 'offline') {
    if (fallback) return replay(fallback)
    throw new MissError(
      `No recording answers this connection set-up: ${formatStatement(statement)}\n\n${HOW_TO_RECORD}`,
    )
  }
  try {
    yield* connection.open()
  } catch (error) {
    // Populated entries may yet answer all that the program asks.
    if (mode === 'auto' && fallback) return replay(fallback)
    throw error
  }
  const answer = yield* connection.send(request, statement.shape)
  if (!answer.error) connection.remember(request)
  if (mode === 'auto' || mode === 'record') record(store, statement, redactor?.hideAnswer(statement, answer) ?? answer)
  return { answer, origin: 'database' }
}

function recordingOf(store: Store, statement: IssuedStatement): Recording | undefined {
  const args = keyOfAll(statement.dialect, statement.args)
  return store
    .section('setup')
    .find(
      (each) =>
        each.sql === statement.sql && sameDatabase(each, statement) && keyOfAll(statement.dialect, each.args) === args,
    )
}

function storedAnswer({ store, scripts }: SetupSources, statement: IssuedStatement): Answer | undefined {
  const recording = recordingOf(store, statement)
  const answer = recording && statement.adapt(recording.answer)
  return answer && !isInexact(answer) ? answer : scripts.populated(statement)
}

function record(store: Store, statement: IssuedStatement, answer: Answer): void {
  const old = recordingOf(store, statement)
  if (old && differences(old.answer, answer, { cell: () => false, anyOrder: false, details: true }).length === 0) return
  const { dialect, database, sql, args } = statement
  const others = store.section('setup').filter((each) => each !== old)
  store.setSection('setup', [...others, { dialect, database, sql, args, answer }])
}
