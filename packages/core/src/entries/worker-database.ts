// Not exported: a one-line set-up loads this file if it has the `database` option.
export { workerDatabase } from '../spawn/worker-database.js'
