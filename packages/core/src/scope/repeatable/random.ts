import { createHash, randomBytes } from 'node:crypto'
import { readRealSources } from '../../model/real-sources.js'
import { isBytes, type Value } from '../../model/value.js'

/** One hash gives about this many bytes. */
const BLOCK = 512
/** How far ahead concurrent work may have drawn in the recording, and how many draws of a stream are looked through. */
const AHEAD = 64
const MOST = 10_000
/** The bytes that the uuid package draws at once. */
export const UUID_POOL = 256

export function freshSeed(): string {
  return readRealSources(() => randomBytes(16).toString('hex'))
}

/** Draws of one size, which follow from a seed and the stream's name. */
class Stream {
  readonly size: number
  count = 0
  readonly #key: string
  readonly #perBlock: number
  #block: { readonly index: number; readonly bytes: Buffer } | undefined

  constructor(key: string, size: number) {
    this.size = size
    this.#key = key
    this.#perBlock = Math.max(1, Math.floor(BLOCK / size))
  }

  at(draw: number): Buffer {
    const index = Math.floor(draw / this.#perBlock)
    if (this.#block?.index !== index) {
      const hash = createHash('shake256', { outputLength: this.size * this.#perBlock })
      this.#block = { index, bytes: hash.update(`${this.#key} ${index}`).digest() }
    }
    const start = (draw % this.#perBlock) * this.size
    return this.#block.bytes.subarray(start, start + this.size)
  }
}

/**
 * The randomness of one scope. Each source, each package that draws from it and each size has a stream of its own, so
 * that a logger's draw, or the refill of a pool, shifts nothing else. Changing any of this changes what a stored seed
 * gives, and so needs a new format version.
 */
export class ScopeRandom {
  readonly seed: string
  readonly #streams = new Map<string, Stream>()

  constructor(seed: string) {
    this.seed = seed
  }

  get used(): boolean {
    return this.#streams.size > 0
  }

  /** For a generator that takes a number. */
  get numericSeed(): number {
    return new Stream(`${this.seed} onSeed`, 4).at(0).readUInt32BE()
  }

  /** The result is shared: copy it. */
  bytes(source: string, size: number): Buffer {
    if (size === 0) return Buffer.alloc(0)
    const name = `${source} ${size}`
    let stream = this.#streams.get(name)
    if (!stream) {
      stream = new Stream(`${this.seed} ${name}`, size)
      this.#streams.set(name, stream)
    }
    return stream.at(stream.count++)
  }

  /** At least 0, and less than 1. */
  fraction(source: string): number {
    return fractionOf(this.bytes(source, 8))
  }

  uuid(source: string): string {
    return uuidOf(this.bytes(source, 16))
  }

  /** Whether a value is one of its draws, as a UUID, a fraction, or bytes in a usual encoding. */
  isDrawn(value: Value): boolean {
    const wanted = isBytes(value) ? Buffer.from(value).toString('hex') : value
    for (const stream of this.#streams.values()) {
      // Few bytes could be equal by chance.
      if (stream.size < 8 || stream.size > UUID_POOL) continue
      for (let draw = Math.max(0, stream.count - MOST); draw < stream.count + AHEAD; draw++) {
        if (isSpelt(stream.at(draw), wanted)) return true
      }
    }
    return false
  }
}

function isSpelt(bytes: Buffer, value: Value): boolean {
  if (typeof value === 'number') return bytes.length === 8 && fractionOf(bytes) === value
  // The uuid package uses the first 16 bytes of its pool, and leaves the last six of those as they are.
  if (bytes.length === UUID_POOL) return typeof value === 'string' && value.slice(24) === bytes.toString('hex', 10, 16)
  if (typeof value !== 'string' || value.length < bytes.length || value.length > bytes.length * 2 + 4) return false
  if (bytes.length === 16 && value.length === 36) return uuidOf(bytes) === value
  return (['hex', 'base64', 'base64url'] as const).some((encoding) => bytes.toString(encoding) === value)
}

function fractionOf(bytes: Buffer): number {
  return ((bytes.readUInt32BE(0) >>> 11) * 2 ** 32 + bytes.readUInt32BE(4)) / 2 ** 53
}

function uuidOf(bytes: Buffer): string {
  const hex = bytes.toString('hex')
  const variant = (8 + (bytes.readUInt8(8) >> 6)).toString(16)
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-4${hex.slice(13, 16)}-${variant}${hex.slice(17, 20)}-${hex.slice(20)}`
}
