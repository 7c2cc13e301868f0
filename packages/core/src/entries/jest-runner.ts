export { JestRunner as default } from '../runners/jest/runner.js'
