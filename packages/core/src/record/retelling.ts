import { findDatabaseTimes, type Timed } from '../matching/volatile/database-times.js'
import { Renames } from '../matching/volatile/renames.js'
import type { Recording, Story } from '../model/recording.js'
import type { Settings } from '../model/settings.js'
import type { Value } from '../model/value.js'
import { StoryPlayer } from '../replay/story-player.js'
import type { Exchange } from '../scope/track.js'
import { Transcriber } from './transcriber.js'

/**
 * Plays a run against its earlier recording. If that tells the same story but for generated values, it can stay in
 * the file as it is, and the result is the renames from it to this run.
 */
export function retell(
  story: Story,
  exchanges: readonly Exchange[],
  settings: Settings,
  inherited: Renames,
  strict: boolean,
): Renames | undefined {
  const player = new StoryPlayer(story.recordings, settings, new Renames(inherited))
  const knownToOverlap = story.recordings.some(({ concurrent }) => concurrent !== undefined)
  for (const { step, answer, overlapped } of exchanges) {
    if (!answer) continue
    const match = player.find(step)
    if (!match || (overlapped && !knownToOverlap)) return undefined
    if (player.comparison(match, step)(answer, strict).length > 0) return undefined
  }
  return player.unused().length === 0 ? player.renames : undefined
}

/** A run's recordings, in the order in which their statements were issued. */
export function transcribe(
  exchanges: readonly Exchange[],
  { volatile }: Settings,
  inherited: Renames,
  firstWrite: number,
): Recording[] {
  const run: (Timed & { readonly exchange: Exchange })[] = []
  const replayed = new Set<Value>()
  for (const exchange of exchanges) {
    const { step, answer, live, generated } = exchange
    const { now } = step.clock
    if (answer)
      run.push({ exchange, statement: step, answer, started: live?.started ?? now, ended: live?.ended ?? now })
    for (const time of generated ?? []) replayed.add(time)
  }
  const found = volatile ? findDatabaseTimes(run, firstWrite) : undefined
  const transcriber = new Transcriber(inherited, volatile !== false)
  return run.map(({ exchange, statement: step, answer }) => {
    const fresh = found?.get(step)?.filter((time) => !replayed.has(time)) ?? []
    return transcriber.recording(exchange, answer, [...(exchange.generated ?? []), ...fresh])
  })
}
