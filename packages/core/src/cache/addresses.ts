import type { Driver } from '../model/driver.js'

type Client = Pick<Driver<unknown>, 'dialect' | 'name' | 'address'>

const NONE: readonly string[] = []

/** Tells apart the databases that a program has clients to, where it has given them no names. */
export class Addresses {
  /** For each dialect and name, the label of each address and how many clients are open to it. */
  readonly #known = new Map<string, Map<string, { readonly label: string; clients: number }>>()

  add({ dialect, name, address }: Client): void {
    if (address === undefined) return
    const known = this.#known.get(`${dialect} ${name}`) ?? new Map()
    this.#known.set(`${dialect} ${name}`, known)
    // The host, port and folder differ from machine to machine.
    const base = address.slice(address.search(/[^/\\]*$/)) || 'default'
    let label = base
    for (let count = 2; [...known.values()].some((other) => other.label === label); count++) label = `${base} #${count}`
    const entry = known.get(address) ?? { label, clients: 0 }
    entry.clients++
    known.set(address, entry)
  }

  remove({ dialect, name, address = '' }: Client): void {
    const known = this.#known.get(`${dialect} ${name}`)
    const entry = known?.get(address)
    if (entry && --entry.clients === 0) known?.delete(address)
  }

  /** The label of a client's database, and then those of the others. */
  of({ dialect, name, address = '' }: Client): readonly string[] {
    const known = this.#known.get(`${dialect} ${name}`)
    const own = known?.get(address)
    if (!known || !own) return NONE
    const others =
      known.size > 1 ? [...known.values()].filter((entry) => entry !== own).map(({ label }) => label) : NONE
    return [own.label, ...others.toSorted()]
  }
}
