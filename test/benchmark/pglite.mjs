import { Duplex } from 'node:stream'
import { PGlite } from '@electric-sql/pglite'

const [TERMINATE, IDLE] = [0x58, 0x49]

/** Starts PGlite, and gives pg's settings for reaching it in this process: not every ORM has a driver for it. */
export async function startPglite(schema) {
  const pglite = await PGlite.create()
  await pglite.exec(schema)
  // PGlite is one session, so a socket that is in a transaction keeps the others waiting.
  const waiting = []
  let holder

  function serve() {
    const index = waiting.findIndex(({ socket }) => socket === (holder ?? socket))
    if (index === -1) return
    const [{ socket, message }] = waiting.splice(index, 1)
    const reply = Buffer.from(pglite.execProtocolRawSync(message))
    holder = reply.at(-1) === IDLE ? undefined : socket
    socket.push(reply)
    serve()
  }

  function stream() {
    const socket = new Duplex({
      read() {},
      writev(chunks, done) {
        const message = Buffer.concat(chunks.map(({ chunk }) => chunk))
        if (message[0] === TERMINATE) socket.destroy()
        else if (waiting.push({ socket, message })) process.nextTick(serve)
        done()
      },
    })
    const connect = () => process.nextTick(() => socket.emit('connect'))
    return Object.assign(socket, { connect, setNoDelay() {}, ref() {}, unref() {} })
  }

  return { pglite, settings: { user: 'postgres', database: 'postgres', stream } }
}
