import { BaseSequencer } from 'vitest/node'

/** These take longest. Started late, one would leave the other cores idle at the end. */
const FIRST = /test\/(packaging\/|shop\/|runners\/|conformance\/conformance)/

export class SlowestFirst extends BaseSequencer {
  async sort(files) {
    const isSlow = ({ moduleId }) => Number(FIRST.test(moduleId))
    return (await super.sort(files)).sort((a, b) => isSlow(b) - isSlow(a))
  }
}
