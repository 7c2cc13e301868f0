import type { Socket } from 'node:net'
import { Client } from './client.js'
import type { Session } from './session.js'
import { errorMessage, split, textsOf, typeOf } from './wire.js'

const CANCEL = 80877102
const ENCRYPTION = [80877103, 80877104]
const LONGEST_STARTUP = 10_000

export interface Served {
  readonly session: Session
  readonly greeting: Buffer
  /** The database's name, which cannot be guessed and so serves as its password. */
  readonly name: string
}

/** Takes a connection through its start-up, and then hands its messages to the session. */
export function accept(socket: Socket, { session, greeting, name }: Served): void {
  let client: Client | undefined
  let unread: Buffer = Buffer.alloc(0)

  function startUp(): void {
    const length = unread.length < 8 ? LONGEST_STARTUP : unread.readInt32BE(0)
    if (length < 8 || length > LONGEST_STARTUP) socket.destroy()
    if (socket.destroyed || unread.length < length) return
    const request = unread.subarray(0, length)
    unread = unread.subarray(length)
    const code = request.readInt32BE(4)
    const parameters = parametersOf(request)
    if (ENCRYPTION.includes(code)) socket.write('N')
    else if (code === CANCEL) socket.end()
    else if (parameters.get('database') !== name) {
      socket.end(errorMessage('3D000', `database "${parameters.get('database')}" does not exist`, 'FATAL'))
    } else {
      client = new Client(settingsOf(parameters), (bytes) => socket.write(bytes))
      socket.write(greeting)
    }
  }

  socket.setNoDelay()
  socket.on('error', () => {})
  socket.on('close', () => client && session.leave(client))
  socket.on('data', (chunk) => {
    unread = Buffer.concat([unread, chunk])
    if (!client) startUp()
    if (!client) return
    const { messages, rest } = split(unread)
    unread = rest
    session.receive(
      client,
      messages.filter((bytes) => typeOf(bytes) !== 'X'),
    )
    if (messages.some((bytes) => typeOf(bytes) === 'X')) socket.end()
  })
}

function parametersOf(request: Buffer): Map<string, string> {
  const parts = textsOf(request, 8)
  return new Map(parts.flatMap((part, index) => (part && index % 2 === 0 ? [[part, parts[index + 1] ?? '']] : [])))
}

function settingsOf(parameters: ReadonlyMap<string, string>): Map<string, string> {
  const { database, user = 'postgres', options = '', ...settings } = Object.fromEntries(parameters)
  for (const [, name = '', value = ''] of options.matchAll(/(?:-c\s*|--)([\w.-]+)=((?:\\.|\S)*)/g)) {
    settings[name.replaceAll('-', '_')] = value.replace(/\\(.)/g, '$1')
  }
  return new Map(Object.entries({ ...settings, session_authorization: user }))
}
