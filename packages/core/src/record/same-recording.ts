import { isOneOfSeveral } from '../matching/databases.js'
import type { IssuedStatement } from '../matching/issued-statement.js'
import type { Match } from '../matching/matcher.js'
import { Renames } from '../matching/volatile/renames.js'
import type { Recording } from '../model/recording.js'
import { ScopePlayer, type ScopeRules } from '../replay/scope-player.js'
import { Comparison } from './comparison.js'
import type { Execution } from './execution.js'
import { overlapsOf } from './timeline.js'
import { answered } from './transcriber.js'

/**
 * Plays a run against its earlier recordings. If they say the same but for generated values, they can stay in the file
 * as they are, and the result is the renames from them to this run.
 */
export function sameRecording(
  recordings: readonly Recording[],
  executions: readonly Execution[],
  rules: ScopeRules,
  inherited: Renames,
  strict: boolean,
): Renames | undefined {
  const player = new ScopePlayer(recordings, rules, new Renames(inherited))
  const comparison = new Comparison(player)
  const run = answered(executions)
  const knownToOverlap = recordings.some(({ concurrent }) => concurrent !== undefined)
  if (!knownToOverlap && overlapsOf(run).size > 0) return undefined
  const events = run.flatMap((execution) => [execution.issued, execution.arrived].map((tick) => ({ tick, execution })))
  const matches = new Map<Execution, Match>()
  for (const { execution } of events.sort((a, b) => a.tick - b.tick)) {
    const { statement, answer, abandoned } = execution
    const match = matches.get(execution)
    if (match) {
      if (comparison.of(match, statement)(answer, strict).length > 0) return undefined
      continue
    }
    const found = player.find(statement)
    if (!found || !found.recording.abandoned !== !abandoned || lacksFacts(found.recording, statement)) return undefined
    player.reserve(found, statement)
    matches.set(execution, found)
  }
  return player.unused().length === 0 ? player.renames : undefined
}

/** Whether a recording would answer on connections that this run knows to be wrong. */
export function lacksFacts({ session, addresses }: Recording, statement: IssuedStatement): boolean {
  return (session === undefined && statement.session !== '') || (!addresses && isOneOfSeveral(statement))
}
