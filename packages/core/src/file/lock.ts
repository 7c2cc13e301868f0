import { hostname } from 'node:os'
import { join } from 'node:path'
import { threadId } from 'node:worker_threads'
import { realFiles } from '../model/real-files.js'

const { closeSync, mkdirSync, openSync, readdirSync, rmdirSync, rmSync } = realFiles

/** How long one holder may keep a lock before it is taken for hung, or for dead on another machine. */
const PATIENCE_MS = 10_000
const CLAIM = /^(\d+)-(\d+)-\w*@(.*)$/

// Taken now, before a test can fake it.
const { hrtime } = process

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code

/** Tests fake timers and Date, and an exit handler cannot wait for either. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds)
}

/**
 * Runs `work` while no other process saves `path`.
 *
 * The lock is a folder, held by whoever has the only file in it: their claim. The holder writes the new contents into
 * the claim and renames it over `path`. So removing a claim is always safe: if its owner was alive after all, their
 * rename fails and they start again.
 */
export function withLock<T>(path: string, work: (claim: string) => T): T {
  const folder = `${path}.lock`
  const host = encodeURIComponent(hostname())
  const name = `${process.pid}-${threadId}-${hrtime.bigint().toString(36)}@${host}`
  try {
    const waited = new Map<string, number>()
    for (let attempt = 1; !tryClaim(folder, name); attempt++) {
      // Rivals who collided must not wake together. Math.random is the application's, and may be seeded.
      const jitter = Number(hrtime.bigint() % 997n) / 997
      const pause = 1 + (((process.pid + threadId) * attempt) % 7) + jitter * Math.min(attempt, 20)
      for (const claim of claimsIn(folder)) {
        const total = (waited.get(claim) ?? 0) + pause
        waited.set(claim, total)
        if (total > PATIENCE_MS || isOrphan(claim, host)) rmSync(join(folder, claim), { force: true, recursive: true })
      }
      sleep(pause)
    }
    return work(join(folder, name))
  } finally {
    try {
      rmSync(join(folder, name), { force: true })
      rmdirSync(folder)
    } catch {
      // The next holder is already in it, or it was never made.
    }
  }
}

function tryClaim(folder: string, name: string): boolean {
  try {
    mkdirSync(folder)
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error
    if (claimsIn(folder).length > 0) return false
  }
  try {
    closeSync(openSync(join(folder, name), 'wx'))
  } catch (error) {
    // The last holder removed the folder just now.
    if (codeOf(error) === 'ENOENT') return false
    throw error
  }
  if (claimsIn(folder).every((claim) => claim === name)) return true
  rmSync(join(folder, name), { force: true })
  return false
}

function claimsIn(folder: string): string[] {
  try {
    return readdirSync(folder)
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return []
    throw error
  }
}

function isOrphan(claim: string, host: string): boolean {
  const [matched, pid, thread, machine] = CLAIM.exec(claim) ?? []
  if (!matched) return true
  if (machine !== host) return false
  if (Number(pid) === process.pid) return Number(thread) === threadId
  try {
    process.kill(Number(pid), 0)
    return false
  } catch (error) {
    return codeOf(error) !== 'EPERM'
  }
}
