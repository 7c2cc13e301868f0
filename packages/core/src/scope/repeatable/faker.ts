import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, dirname, join } from 'node:path'
import { readRealSources } from '../../model/real-sources.js'
import { currentSources, type Sources } from './sources.js'

const FAKER = '@faker-js/faker'
const ENTRY = /@faker-js[\\/]faker[\\/]dist[\\/](?:(?:cjs|esm)[\\/])?(?:index|locale[\\/]\w+)\.[cm]?js$/
const ON_LOAD = 'sql-cache.faker-loaded'
const ATTACHED = Symbol.for('sql-cache.faker')

interface Randomizer {
  next(): number
  seed(seed: unknown): void
}

/**
 * Where each version keeps its generator. That is private, but the public `seed` cannot serve tests that run at once,
 * nor tell whether the test has chosen a seed of its own.
 */
interface Faker {
  seed(seed: number): unknown
  readonly fakerCore?: { readonly randomizer?: Randomizer }
  readonly _randomizer?: Randomizer
  readonly _mersenne?: Randomizer
  [ATTACHED]?: boolean
}

/** Instances whose generator was not found. */
const opaque = new Set<Faker>()
/** The files to load for each folder from which faker was looked for. */
const entries = new Map<string, readonly string[]>()

/** Makes the faker that a folder's tests import draw from the scope that is running. Without faker it does nothing. */
export function attachFaker(folder: string): void {
  if (Symbol.for(ON_LOAD) in globalThis) return
  const require = createRequire(join(folder, 'package.json'))
  const paths = entries.get(folder) ?? entriesOf(require)
  const left = paths.filter((path, index) => {
    // A CommonJS twin of the module is only worth attaching to once something has loaded it.
    if (index > 0 && !require.cache[path]) return true
    try {
      attachAll(readRealSources(() => require(path)))
      return false
    } catch (error) {
      // It is being imported just now, or this runner cannot `require` it.
      return process.env.JEST_WORKER_ID === undefined && (error as Error).name !== 'SyntaxError'
    }
  })
  entries.set(folder, left)
}

/**
 * Takes the place of `attachFaker` where the runner's loader applies `rewriteFaker`. It reaches each copy that a test
 * loads, and costs a test file that has no use for faker nothing.
 */
export function attachFakerAsItLoads(): void {
  Reflect.set(globalThis, Symbol.for(ON_LOAD), attachAll)
}

export function isFakerEntry(file: string): boolean {
  return ENTRY.test(file)
}

export function rewriteFaker(file: string, source: string): string {
  const report = (exports: string): string => `globalThis[Symbol.for('${ON_LOAD}')]?.(${exports})`
  if (!/\bexport\s*\{/.test(source)) return `${source}\n;${report('module.exports')}`
  return `${source}\n;import * as __exported from './${basename(file)}';${report('__exported')}`
}

export function seedFaker({ random }: Sources): void {
  for (const [index, faker] of [...opaque].entries()) faker.seed(random.numericSeed + index)
}

function entriesOf(require: NodeJS.Require): string[] {
  try {
    const required = require.resolve(FAKER)
    if (process.env.JEST_WORKER_ID !== undefined) return [required]
    const manifest = require.resolve(`${FAKER}/package.json`)
    let imported = JSON.parse(readFileSync(manifest, 'utf8')).exports?.['.']
    while (imported && typeof imported === 'object') imported = imported.node ?? imported.import ?? imported.default
    return [...new Set([imported ? join(dirname(manifest), imported) : required, required])]
  } catch {
    return []
  }
}

function attachAll(exported: Record<string, Faker | undefined>): void {
  for (const value of Object.values(exported)) if (typeof value?.seed === 'function') attach(value)
}

function attach(faker: Faker): void {
  if (faker[ATTACHED]) return
  Object.defineProperty(faker, ATTACHED, { value: true })
  const randomizer = faker.fakerCore?.randomizer ?? faker._randomizer ?? faker._mersenne
  if (typeof randomizer?.next !== 'function') return void opaque.add(faker)
  const [next, seed] = [randomizer.next.bind(randomizer), randomizer.seed.bind(randomizer)]
  // A seed of the test's own wins: for that test, or from then on if set-up gave it.
  const seededTests = new WeakSet<Sources>()
  let seededForAll = false
  randomizer.seed = (value) => {
    const sources = currentSources()
    if (sources && !sources.isSetUp) seededTests.add(sources)
    else seededForAll = true
    seed(value)
  }
  randomizer.next = () => {
    const sources = seededForAll ? undefined : currentSources()
    return sources && !seededTests.has(sources) ? sources.random.fraction('faker') : next()
  }
}
