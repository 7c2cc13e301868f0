import { type Author, Expected, ExpectedControl, ExpectedPrepare, ExpectedStatement } from '../expectations/builders.js'
import { Checklists } from '../expectations/checklists.js'
import type { SqlMatcher } from '../expectations/expectation.js'
import { Responder } from '../expectations/responder.js'
import type { ValueConverter } from '../expectations/rows.js'
import type { CacheHooks } from '../hooks/events.js'
import { checkOptions } from '../model/check-options.js'
import { ConfigError } from '../model/errors.js'
import type { CacheLike } from './cache.js'
import { Engine } from './engine.js'
import { ENGINE, engineOf, existingDefaultEngine } from './engine-of.js'

export interface MockOptions {
  /** A cache that answers whatever is not expected. The application may hold either it or the mock. */
  readonly over?: CacheLike | undefined
  /** `false` lets expectations be met in any order. Default: `true`. */
  readonly ordered?: boolean | undefined
  /** Applied to each cell of `willReturnRows`, and to each value of `withArgs`. */
  readonly valueConverter?: ValueConverter | undefined
  /** Over a cache, these are installed on that cache. */
  readonly hooks?: CacheHooks | undefined
}

/** Scripted answers. A mock goes wherever a cache goes. */
export interface Mock extends CacheLike {
  /** Expects a statement that returns rows. Without `sql`, any will do. */
  expectQuery(sql?: SqlMatcher): ExpectedStatement
  /** Expects a write, or a savepoint. Without `sql`, any will do. */
  expectExec(sql?: SqlMatcher): ExpectedStatement
  expectBegin(): ExpectedControl
  expectCommit(): ExpectedControl
  expectRollback(): ExpectedControl
  /** Expects the driver to prepare a statement. A prepare that is not expected is let through. */
  expectPrepare(sql?: SqlMatcher): ExpectedPrepare
  /** Expects the application to close its pool or client. A close that is not expected is let through. */
  expectClose(): Expected
  matchExpectationsInOrder(ordered: boolean): void
  /**
   * Throws if an expectation was not met, or if something unexpected came, even if the application caught the error.
   * `sql-cache/vitest` and `sql-cache/jest` do this after each test.
   */
  expectationsWereMet(): void
  /** Forgets all expectations and failures. */
  reset(): void
  /** Installs hooks, and returns a function that removes them. */
  addHooks(hooks: CacheHooks): () => void
}

/**
 * Makes a mock, which answers from expectations and needs no database or file.
 *
 * @example
 * ```ts
 * const mock = createMock()
 * mock.expectBegin()
 * mock.expectExec(/insert into "orders"/).withArgs(2, anyArg()).willReturnResult({ rowsAffected: 1 })
 * mock.expectCommit().willReturnError(sqlErrors.deadlock())
 * const db = knex(cachedKnex({ client: 'pg' }, mock))
 * ```
 */
export function createMock(options: MockOptions = {}): Mock {
  checkOptions('createMock', options, ['over', 'ordered', 'valueConverter', 'hooks'])
  const { over, ordered = true, valueConverter = (value) => value, hooks } = options
  if (typeof valueConverter !== 'function') throw new ConfigError('The valueConverter of a mock must be a function.')

  const engine = over === undefined ? new Engine({ mode: 'offline' }) : engineOf(over)
  const checklists = new Checklists(engine, () =>
    [engine, existingDefaultEngine()].map((each) => each?.scopes.current()),
  )
  const responder = new Responder(checklists, over === undefined, () => engine.scopes.current()?.noteInjectedFault())
  const author: Author = {
    convert: valueConverter,
    expect(kind, sql) {
      install(engine, responder)
      return checklists.claim().add(kind, sql)
    },
  }
  const mock: Mock = {
    [ENGINE]: engine,
    expectQuery: (sql) => new ExpectedStatement(author.expect('query', sql), valueConverter),
    expectExec: (sql) => new ExpectedStatement(author.expect('exec', sql), valueConverter),
    expectBegin: () => new ExpectedControl(author.expect('begin')),
    expectCommit: () => new ExpectedControl(author.expect('commit')),
    expectRollback: () => new ExpectedControl(author.expect('rollback')),
    expectPrepare: (sql) => new ExpectedPrepare(author.expect('prepare', sql), author),
    expectClose: () => new Expected(author.expect('close')),
    matchExpectationsInOrder(inOrder) {
      if (typeof inOrder !== 'boolean') throw new ConfigError('Whether a mock is ordered must be true or false.')
      responder.ordered = inOrder
    },
    expectationsWereMet() {
      const checklist = checklists.current()
      checklist.reported = true
      const problem = checklist.problem()
      if (problem) throw problem
    },
    reset: () => checklists.current().clear(),
    addHooks: (added) => engine.hooks.add(added),
  }
  mock.matchExpectationsInOrder(ordered)
  if (hooks !== undefined) mock.addHooks(hooks)
  install(engine, responder)
  return mock
}

/** The latest mock is asked first. Those of earlier tests are let go, since a cache outlives them. */
function install({ overlays }: Engine, responder: Responder): void {
  if (overlays.includes(responder)) return
  overlays.splice(0, overlays.length, responder, ...overlays.filter(({ active }) => active))
}
