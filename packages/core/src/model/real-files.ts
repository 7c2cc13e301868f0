import fs from 'node:fs'

/**
 * The file system's functions, taken before a test can stub them. Saving through a stubbed `writeFileSync` would
 * replace the recordings with nothing.
 */
export const realFiles: typeof fs = Object.create(null, Object.getOwnPropertyDescriptors(fs))
