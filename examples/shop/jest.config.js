export default {
  testMatch: ['**/*.jest.js'],
  setupFilesAfterEnv: ['./test/setup-jest.js'],
  testTimeout: 60_000,
  transform: { '\\.js$': ['babel-jest', { plugins: ['@babel/plugin-transform-modules-commonjs'] }] },
}
