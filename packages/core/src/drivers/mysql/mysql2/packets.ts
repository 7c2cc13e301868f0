import type { Answer } from '../../../model/answer.js'
import { Writer } from '../bytes.js'
import { type Field, type Session, toField } from '../fields.js'
import { MORE_RESULTS, writeOutcome } from '../outcome.js'
import { writeRow } from '../rows.js'
import type { Connection } from './types.js'

const HEADER = 4
const EOF = 0xfe

export interface Packets {
  readonly buffer: Buffer
  /** Where each packet ends and the next starts. */
  readonly ends: readonly number[]
}

/** The packets in which a server would send an answer's results. If it has an error, they stop where that came. */
export function toPackets({ results, error }: Answer, session: Session, binary: boolean, reader: Connection): Packets {
  const { serverStatus: status, _mariadbExtendedMetadata: readsExtended } = reader
  const writer = new Writer()
  const ends: number[] = []
  const end = (): void => {
    ends.push(writer.reserve(HEADER))
  }
  const eof = (more: boolean): void => {
    writer.uint(EOF, 1).uint(0, 2)
    writer.uint(more ? status | MORE_RESULTS : status & ~MORE_RESULTS, 2)
    end()
  }

  writer.reserve(HEADER)
  for (const [index, result] of results.entries()) {
    const { columns, rows } = result
    const more = index < results.length - 1 || error !== undefined
    if (columns.length === 0) {
      writeOutcome(writer, result, more)
      end()
      continue
    }
    writer.codedInteger(columns.length)
    end()
    for (const column of columns) {
      writeField(writer, toField(column, session), readsExtended)
      end()
    }
    eof(false)
    for (const row of rows) {
      writeRow(writer, row, columns, binary)
      end()
    }
    eof(more)
  }
  return { buffer: writer.buffer, ends }
}

function writeField(writer: Writer, field: Field, readsExtended: boolean | undefined): void {
  writer.coded('def').coded(field.schema).coded(field.table).coded(field.orgTable)
  writer.coded(field.name).coded(field.orgName)
  const extended = (id: number, value?: string): string => (value ? String.fromCharCode(id, value.length) + value : '')
  if (readsExtended) writer.coded(extended(0, field.extendedTypeName) + extended(1, field.extendedFormat))
  writer.uint(0x0c, 1).uint(field.characterSet, 2).uint(field.columnLength, 4)
  writer.uint(field.columnType, 1).uint(field.flags, 2).uint(field.decimals, 1).uint(0, 2)
}
