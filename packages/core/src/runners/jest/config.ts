import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { checkInstalled } from '../../model/versions.js'
import { packOptions, type SetupOptions, warnOfNoProject } from '../one-line/options.js'
import { SETTINGS, type Settings } from './channel.js'
import { addGlobalHook, type Kind } from './global-hooks.js'

interface Config {
  readonly rootDir?: string
  readonly runner?: string
  readonly globals?: object
  readonly projects?: readonly (string | Config)[]
  readonly globalSetup?: string | null
  readonly globalTeardown?: string | null
}

export const built = (entry: string): string => fileURLToPath(new URL(`./${entry}.cjs`, import.meta.url))

/** A file of the Jest that runs this process, from which its other packages can be loaded. */
export function jestFile(): string | undefined {
  return Object.keys(createRequire(import.meta.url).cache).find((file) =>
    /[\\/]@jest[\\/]core[\\/]build[\\/]/.test(file),
  )
}

/** Only `runner` is replaced. That sees the config once the preset is in it, and adds the rest. */
export function extendConfig(config: Config, options: SetupOptions, rootDir = '.'): Config {
  checkInstalled('jest', resolve('package.json'))
  const settings: Settings = { options: packOptions('withSqlCache', options, 'sql-cache/jest'), runner: config.runner }
  const { projects, globalSetup, globalTeardown } = config
  const own = (project: string | Config): string | Config =>
    typeof project === 'string' || project.runner ? project : extendConfig(project, options, project.rootDir)
  if (projects?.every((project) => typeof project === 'string') && !globalSetup) warnOfNoProject('withSqlCache')
  function standIn(kind: Kind, path: string, entry: string): string {
    if (path !== built(entry)) addGlobalHook(kind, { path, rootDir, options })
    return built(entry)
  }
  return {
    ...config,
    runner: built('jest-runner'),
    globals: { ...config.globals, [SETTINGS]: settings },
    ...(projects && { projects: projects.map(own) }),
    ...(globalSetup && { globalSetup: standIn('set-up', globalSetup, 'jest-global-setup') }),
    ...(globalTeardown && { globalTeardown: standIn('teardown', globalTeardown, 'jest-global-teardown') }),
  }
}
