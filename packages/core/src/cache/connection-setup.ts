import type { Outcome } from '../hooks/interceptor.js'
import { keyOfAll } from '../matching/argument-key.js'
import { differences } from '../matching/difference.js'
import { isInexact, type Step } from '../matching/issued-statement.js'
import { sameDatabase } from '../matching/matcher.js'
import type { Answer } from '../model/answer.js'
import { MissError } from '../model/errors.js'
import type { Flow } from '../model/flow.js'
import { formatStatement } from '../model/format.js'
import type { Recording } from '../model/recording.js'
import type { Delivery } from '../record/catch-up.js'
import { HOW_TO_RECORD } from '../replay/miss.js'
import type { Engine } from './engine.js'

/** Answers a driver's connection set-up, which belongs to no scope and counts in no statistics. */
export function* answerSetup(engine: Engine, { step, request, link }: Omit<Delivery, 'track'>): Flow<Outcome> {
  const { mode } = (engine.scopes.current() ?? engine).settings
  const stored = mode === 'offline' || (mode === 'auto' && !link.isOpen) ? storedAnswer(engine, step) : undefined
  const fallback = request.fallback && (step.adapt(request.fallback) as Answer)
  const replay = (answer: Answer): Outcome => {
    if (!answer.error) link.remember(request)
    return { answer: engine.redactor?.reveal(answer) ?? answer, origin: 'file' }
  }
  if (stored) return replay(stored)
  if (mode === 'offline') {
    if (fallback) return replay(fallback)
    throw new MissError(`No recording answers this connection set-up: ${formatStatement(step)}\n\n${HOW_TO_RECORD}`)
  }
  try {
    yield* link.open()
  } catch (error) {
    // Populated entries may yet answer all that the program asks.
    if (mode === 'auto' && fallback) return replay(fallback)
    throw error
  }
  const answer = yield* link.send(request, step.shape)
  if (!answer.error) link.remember(request)
  if (mode === 'auto' || mode === 'record') record(engine, step, engine.printableAnswer(step, answer))
  return { answer, origin: 'database' }
}

function recordingOf({ store }: Engine, step: Step): Recording | undefined {
  const args = keyOfAll(step.dialect, step.args)
  return store
    .section('setup')
    .find((each) => each.sql === step.sql && sameDatabase(each, step) && keyOfAll(step.dialect, each.args) === args)
}

function storedAnswer(engine: Engine, step: Step): Answer | undefined {
  const recording = recordingOf(engine, step)
  const answer = recording && step.adapt(recording.answer)
  return answer && !isInexact(answer) ? answer : engine.scripts.populated(step)
}

function record(engine: Engine, step: Step, answer: Answer): void {
  const old = recordingOf(engine, step)
  if (old && differences(old.answer, answer, { cell: () => false, anyOrder: false, details: true }).length === 0) return
  const { dialect, database, sql, args } = step
  const others = engine.store.section('setup').filter((each) => each !== old)
  engine.store.setSection('setup', [...others, { dialect, database, sql, args, answer }])
}
