import { openKnex } from './open-knex.js'
import { describeShop } from './suite.js'

describeShop(openKnex)
