import { markIntercepted } from '../../drivers/intercepted.js'
import { cachedPostgresJs } from '../../drivers/postgres/postgres-js/cached-postgres-js.js'
import { type Loaded, type Maker, standIn } from '../stand-ins.js'

export function interceptPostgresJs(postgres: Maker, loaded: Loaded): Maker {
  return standIn(postgres, loaded, ({ real }) => {
    const sql = real()
    return markIntercepted(cachedPostgresJs(sql), () => sql)
  })
}
