import { dirname } from 'node:path'
import { FileError, SqlCacheError } from '../model/errors.js'
import { LIMITS, LimitError, megabytes } from '../model/limits.js'
import { realFiles as fs } from '../model/real-files.js'
import { codeOf, sleep, withLock } from './lock.js'
import { type Bytes, stretchesOf } from './stretches.js'

const CURES: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied. Check the permissions of the file and its folder',
  EPERM: 'it is not permitted. Check the permissions of the file, and that no other program holds it',
  EROFS: 'the file system is read-only. Record where it can be written, and use offline mode here',
  ENOSPC: 'the disk is full. Free some space',
  EDQUOT: 'the disk quota is used up. Free some space',
  EISDIR: 'it is a folder. Move it away, or choose another mockDir',
  ENOTDIR: 'part of its path is a file, not a folder. Check mockDir',
}
const ATTEMPTS = 5

/** A missing file is an empty one. */
export function readFile(path: string): Buffer {
  return reading(path, () => fs.readFileSync(path))
}

/** A file without the documents of other test files, which are never all in memory. */
export function readExcerpt(path: string, testFile: string): Buffer {
  return reading(path, () => {
    const descriptor = fs.openSync(path, 'r')
    try {
      const file = piecesOf(descriptor)
      const kept = stretchesOf(file, testFile).filter(({ isForeign }) => !isForeign)
      return Buffer.concat(kept.map(({ start, end }) => Buffer.from(file.subarray(start, end))))
    } finally {
      fs.closeSync(descriptor)
    }
  })
}

/** Each piece is overwritten by the next. */
function piecesOf(descriptor: number): Bytes {
  let buffer = Buffer.alloc(0)
  return {
    length: fs.fstatSync(descriptor).size,
    subarray(start, end) {
      if (buffer.length < end - start) buffer = Buffer.allocUnsafe(end - start)
      let [filled, count] = [0, -1]
      while (filled < end - start && count !== 0) {
        count = fs.readSync(descriptor, buffer, filled, end - start - filled, start + filled)
        filled += count
      }
      return buffer.subarray(0, filled)
    },
  }
}

function reading(path: string, read: () => Buffer): Buffer {
  try {
    const stats = fs.statSync(path, { throwIfNoEntry: false })
    if (!stats) return Buffer.alloc(0)
    checkSize(path, stats.size)
    return read()
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return Buffer.alloc(0)
    throw explain(error, `Cannot read ${path}`)
  }
}

/**
 * Replaces a file atomically with what `edit` makes of its present contents, under a lock. `edit` gives `undefined`
 * to leave the file alone, and may be called again. A file that is left with nothing is deleted.
 * Returns whether it changed the file.
 */
export function updateFile(path: string, edit: (present: Buffer) => readonly Buffer[] | undefined): boolean {
  try {
    fs.mkdirSync(dirname(path), { recursive: true })
    // Renaming over a link would replace the link.
    const target = fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ? fs.realpathSync(path) : path
    for (let attempt = 1; ; attempt++) {
      try {
        return withLock(target, (claim) => {
          const parts = edit(readFile(path))
          if (parts) replace(target, claim, parts, target === path)
          return parts !== undefined
        })
      } catch (error) {
        // The lock was taken from us, or on Windows a reader or a virus scanner has the file open.
        const passing = process.platform === 'win32' ? ['ENOENT', 'EPERM', 'EBUSY'] : ['ENOENT']
        if (attempt === ATTEMPTS || !passing.includes(codeOf(error) ?? '')) throw error
        sleep(attempt * 50)
      }
    }
  } catch (error) {
    throw explain(error, `Cannot save ${path}, which is left as it was`)
  }
}

function replace(path: string, claim: string, parts: readonly Buffer[], deletable: boolean): void {
  const size = parts.reduce((sum, part) => sum + part.length, 0)
  checkSize(path, size)
  const present = fs.statSync(path, { throwIfNoEntry: false })
  if (present) fs.accessSync(path, fs.constants.W_OK)
  const descriptor = fs.openSync(claim, 'r+')
  try {
    if (size === 0 && deletable) {
      fs.rmSync(path, { force: true })
      return
    }
    if (present && present.mode !== fs.fstatSync(descriptor).mode) fs.fchmodSync(descriptor, present.mode)
    for (const part of coalesce(parts)) fs.writeFileSync(descriptor, part)
    fs.fsyncSync(descriptor)
  } finally {
    fs.closeSync(descriptor)
  }
  fs.renameSync(claim, path)
}

/** Joins parts that lie side by side in memory, as untouched documents do, so that they take one write. */
function coalesce(parts: readonly Buffer[]): Buffer[] {
  const runs: Buffer[] = []
  for (const part of parts) {
    const last = runs.at(-1)
    if (last?.buffer === part.buffer && last.byteOffset + last.length === part.byteOffset) {
      runs[runs.length - 1] = Buffer.from(last.buffer, last.byteOffset, last.length + part.length)
    } else runs.push(part)
  }
  return runs
}

function checkSize(path: string, size: number): void {
  if (size <= LIMITS.file) return
  throw new LimitError(
    `${path}: A mocks file may hold ${megabytes(LIMITS.file)}, and this one comes to more. ` +
      "Use layout: 'per-file', or record smaller results.",
  )
}

export function explain(error: unknown, what: string): unknown {
  const code = codeOf(error)
  if (error instanceof SqlCacheError || code === undefined) return error
  return new FileError(`${what}: ${CURES[code] ?? (error as Error).message}.`, { cause: error })
}
