import './knex.test.ts'
