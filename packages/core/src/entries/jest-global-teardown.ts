export { globalTeardown as default } from '../runners/jest/global-hooks.js'
