import { Server, Socket } from 'node:net'

// A miss may cut short the code that frees ports and locks, which the second attempt needs.

/** The servers and sockets that keep this process alive. No public function gives more than their kinds. */
export function openHandles(): (Server | Socket)[] {
  const streams: unknown[] = [process.stdout, process.stderr]
  const all = (process as { _getActiveHandles?(): unknown[] })._getActiveHandles?.() ?? []
  return all
    .filter((handle) => handle instanceof Server || handle instanceof Socket)
    .filter((handle) => !streams.includes(handle))
}

/** For a process that will run no more of its listeners. */
export function destroyHandles(): void {
  for (const handle of openHandles()) {
    if (handle instanceof Server) handle.close()
    else handle.destroy()
  }
}

/** For a process that goes on. Its sockets stay open, since their owners would raise errors. */
export function releaseHandles(except: readonly unknown[]): void {
  for (const handle of openHandles()) {
    if (except.includes(handle)) continue
    if (handle instanceof Server) handle.close()
    else handle.unref()
  }
}
