import { EventEmitter } from 'node:events'

/** Takes the place of a connection while one of pg's queries checks and submits itself. What it writes goes nowhere. */
export class Unplugged extends EventEmitter {
  readonly stream: object = {}
  /** The text of each named statement. */
  readonly parsedStatements: Record<string, string | undefined> = Object.create(null)
  /** Recent releases of pg write to this themselves. */
  readonly submittedNamedStatements: Record<string, string | undefined> = Object.create(null)

  query(): void {}
  parse({ name, text }: { name?: string; text?: string }): void {
    if (name) this.parsedStatements[name] = text
  }
  bind(): void {}
  describe(): void {}
  execute(_portal: { rows?: number }): void {}
  close(): void {}
  flush(): void {}
  sync(): void {}
}
