// Preloaded into an offline run. An attempt to connect ends the process, so that no `catch` can hide it.
import { writeSync } from 'node:fs'
import { Socket } from 'node:net'

Socket.prototype.connect = () => {
  writeSync(2, `${new Error('An offline run tried to open a connection').stack}\n`)
  process.exit(70)
}
