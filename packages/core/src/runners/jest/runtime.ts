import { createRequire } from 'node:module'
import { moduleAt, rewrite } from '../../interception/modules.js'
import { realFiles as fs } from '../../model/real-files.js'
import { isFakerEntry, rewriteFaker } from '../../scope/repeatable/faker.js'
import { openHandles } from '../one-line/handles.js'
import { type ProjectConfig, SANDBOX, type Sandbox, settingsOf } from './channel.js'

type Transform = (file: string, options: unknown, source?: string) => unknown
type Transformer = Record<'transform' | 'transformAsync', Transform>
type Rest = [resolver: unknown, transformer: Transformer, files: unknown, coverage: unknown, testPath: string]

/** Stands for the class of Jest's module loader, and makes one that rewrites the drivers and faker as it loads them. */
export function JestRuntime(config: ProjectConfig, environment: { global: object }, ...rest: Rest): object {
  const [, transformer, , , testPath] = rest
  for (const method of ['transform', 'transformAsync'] as const) {
    const transform = transformer[method].bind(transformer)
    transformer[method] = (file, options, source) => {
      const name = moduleAt(file)
      const text = (): string => source ?? fs.readFileSync(file, 'utf8')
      if (name) return transform(file, options, rewrite(name, file, text()))
      return transform(file, options, isFakerEntry(file) ? rewriteFaker(file, text()) : source)
    }
  }
  const sandbox: Sandbox = { config, testPath, load: createRequire(import.meta.url), handles: openHandles() }
  Object.assign(environment.global, { [SANDBOX]: sandbox })
  const { runtime = 'jest-runtime', testRunner } = settingsOf(config)
  const exports = createRequire(testRunner as string)(runtime)
  return new (exports.default ?? exports)(config, environment, ...rest)
}
