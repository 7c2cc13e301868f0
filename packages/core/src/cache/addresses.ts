import { positionLabel } from '../matching/databases.js'
import type { Driver } from '../model/driver.js'
import type { BaseScope } from '../scope/base-scope.js'

type Client = Pick<Driver<unknown>, 'dialect' | 'name' | 'address'>

interface Entry {
  readonly label: string
  /** The scope in which the first client came. */
  readonly scope: BaseScope | undefined
  clients: number
}

type Entries = Map<string | number, Entry>

export interface ScopesInForce {
  current(): BaseScope | undefined
  isInForce(scope: BaseScope): boolean
}

const NONE: readonly string[] = []

/** Tells apart the databases that a program has clients to, where it has given them no names. */
export class Addresses {
  readonly #scopes: () => ScopesInForce
  /** By dialect, name and kind of address. */
  readonly #groups = new Map<string, Entries>()

  constructor(scopes: () => ScopesInForce) {
    this.#scopes = scopes
  }

  add(client: Client): void {
    const { address } = client
    if (address === undefined) return
    const group = this.#groupOf(client)
    const entry = group.get(address) ?? { label: labelIn(group, address), scope: this.#scopes().current(), clients: 0 }
    entry.clients++
    group.set(address, entry)
  }

  remove(client: Client): void {
    const { address = '' } = client
    const group = this.#groupOf(client)
    const entry = group.get(address)
    if (entry && --entry.clients === 0) group.delete(address)
  }

  /** The label of a client's database, and then those of the others. */
  of(client: Client): readonly string[] {
    const { address = '' } = client
    const group = this.#groupOf(client)
    if (typeof address === 'number') return this.#positionOf(address, group)
    const own = group.get(address)
    if (!own) return NONE
    const others =
      group.size > 1 ? [...group.values()].filter((entry) => entry !== own).map(({ label }) => label) : NONE
    return [own.label, ...others.toSorted()]
  }

  /** A client that an earlier test left open does not count, so that a test's recording is the same alone. */
  #positionOf(serial: number, group: Entries): readonly string[] {
    let [before, count] = [0, 1]
    for (const [other, { scope }] of group) {
      if (other === serial) continue
      if (scope && !this.#scopes().isInForce(scope)) group.delete(other)
      else [before, count] = [before + Number((other as number) < serial), count + 1]
    }
    return count > 1 ? [positionLabel(before + 1, count)] : NONE
  }

  #groupOf({ dialect, name, address }: Client): Entries {
    const key = `${dialect} ${name} ${typeof address}`
    let group = this.#groups.get(key)
    if (!group) {
      group = new Map()
      this.#groups.set(key, group)
    }
    return group
  }
}

/** Without the host, port or folder, which differ from machine to machine. */
function labelIn(group: Entries, address: string | number): string {
  if (typeof address === 'number') return ''
  const base = address.slice(address.search(/[^/\\]*$/)) || 'default'
  let label = base
  for (let count = 2; [...group.values()].some((other) => other.label === label); count++) label = `${base} #${count}`
  return label
}
