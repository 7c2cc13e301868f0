// Lets Jest run the same suite.
import { jest } from '@jest/globals'

export const { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } = globalThis

// Unlike vitest, Jest would fake these too, and the drivers need them.
export const vi = { ...jest, useFakeTimers: () => jest.useFakeTimers({ doNotFake: ['nextTick', 'queueMicrotask'] }) }
