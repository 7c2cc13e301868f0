export { JestRuntime as default } from '../runners/jest/runtime.js'
