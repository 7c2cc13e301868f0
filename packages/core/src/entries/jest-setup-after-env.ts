import { SANDBOX, type Sandbox } from '../runners/jest/channel.js'

const sandbox: Sandbox = Reflect.get(globalThis, SANDBOX)
sandbox.attempt?.scopeTests()
