const NULL = 0xfb
const TWO_BYTES = 0xfc
const THREE_BYTES = 0xfd
const EIGHT_BYTES = 0xfe

/** Reads the payload of one packet of the MySQL protocol. */
export class Reader {
  readonly #payload: Buffer
  #offset = 0

  constructor(payload: Buffer) {
    this.#payload = payload
  }

  get done(): boolean {
    return this.#offset >= this.#payload.length
  }

  bytes(length: number): Buffer {
    this.#offset += length
    return this.#payload.subarray(this.#offset - length, this.#offset)
  }

  uint(width: number): number {
    return this.bytes(width).readUIntLE(0, width)
  }

  codedInteger(): bigint {
    const first = this.uint(1)
    if (first === EIGHT_BYTES) return this.bytes(8).readBigUInt64LE()
    return BigInt(first === TWO_BYTES ? this.uint(2) : first === THREE_BYTES ? this.uint(3) : first)
  }

  codedBytes(): Buffer | null {
    if (this.#payload[this.#offset] !== NULL) return this.bytes(Number(this.codedInteger()))
    this.#offset++
    return null
  }
}

/** Writes payloads one after another into one buffer. */
export class Writer {
  buffer: Buffer = Buffer.allocUnsafe(1024)
  length = 0

  /** Makes room for so many bytes and gives their offset. It may replace `buffer`. */
  reserve(length: number): number {
    const offset = this.length
    this.length += length
    if (this.length > this.buffer.length) {
      const larger = Buffer.allocUnsafe(2 * this.length)
      this.buffer.copy(larger, 0, 0, offset)
      this.buffer = larger
    }
    return offset
  }

  uint(value: number, width: number): this {
    const offset = this.reserve(width)
    this.buffer.writeUIntLE(value, offset, width)
    return this
  }

  /** An integer of either sign, in two's complement. */
  integer(value: bigint, width: number): this {
    const offset = this.reserve(8)
    this.buffer.writeBigUInt64LE(BigInt.asUintN(64, value), offset)
    this.length = offset + width
    return this
  }

  float(value: number, width: 4 | 8): this {
    const offset = this.reserve(width)
    if (width === 4) this.buffer.writeFloatLE(value, offset)
    else this.buffer.writeDoubleLE(value, offset)
    return this
  }

  codedInteger(value: number | bigint): this {
    if (value < 0 || value >= 2 ** 24) return this.uint(EIGHT_BYTES, 1).integer(BigInt(value), 8)
    if (value < NULL) return this.uint(Number(value), 1)
    return value < 2 ** 16
      ? this.uint(TWO_BYTES, 1).uint(Number(value), 2)
      : this.uint(THREE_BYTES, 1).uint(Number(value), 3)
  }

  coded(value: string | Uint8Array | null): this {
    if (value === null) return this.uint(NULL, 1)
    const length = Buffer.byteLength(value)
    const offset = this.codedInteger(length).reserve(length)
    if (typeof value === 'string') this.buffer.write(value, offset)
    else this.buffer.set(value, offset)
    return this
  }
}
