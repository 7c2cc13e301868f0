import { withSqlCache } from 'sql-cache/jest/config'

export default withSqlCache(
  {
    testMatch: ['**/*.jest.ts'],
    testTimeout: 60_000,
    extensionsToTreatAsEsm: ['.ts'],
    transform: { '\\.ts$': ['babel-jest', { presets: ['@babel/preset-typescript'] }] },
    moduleNameMapper: { '^vitest$': '<rootDir>/test/vitest-on-jest.js' },
  },
  { schema: ['sql'] },
)
