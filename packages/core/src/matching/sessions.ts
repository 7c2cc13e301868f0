const UNFINISHED = '; ...'

/** Marks the state of a connection whose connect listener, which no pool waits for, had more to send. */
export function unfinished(session: string): string {
  return session + UNFINISHED
}

export function sameSession(recorded: string, current: string): boolean {
  if (!recorded.endsWith(UNFINISHED)) return recorded === current
  const parts = current.split('; ')
  return recorded
    .slice(0, -UNFINISHED.length)
    .split('; ')
    .every((part) => part === '' || parts.includes(part))
}
