export { globalSetup as default } from '../runners/jest/global-hooks.js'
