/** Dependency files for make. */
import { installation } from '../project/installation.ts'
import type { Output } from './disk.ts'
import { type Flag, textFlag } from './flags.ts'

export interface DependencySettings {
  dependencies?: string
  fullDependencies?: string
  dependencyTarget?: string
}

export function dependencyFlags(settings: DependencySettings): Flag[] {
  return [
    textFlag('--create-dep FILE', 'write a make rule with the files that were read', settings, 'dependencies'),
    textFlag('--create-full-dep FILE', "the same, with hot65's own include files", settings, 'fullDependencies'),
    textFlag('--dep-target NAME', '', settings, 'dependencyTarget'),
  ]
}

export function dependencyFiles(settings: DependencySettings, output: string, paths: readonly string[]): Output[] {
  const escaped = (path: string) => path.replace(/[ #]/g, '\\$&').replaceAll('$', '$$$$')
  // The second rule has no recipe, so that make goes on when one of the files is gone.
  const rules = (listed: readonly string[]) => {
    const list = listed.map(escaped).join(' ')
    return `${settings.dependencyTarget ?? escaped(output)}:\t${list}\n\n${list}:\n\n`
  }
  const own = paths.filter((path) => !path.startsWith(`${installation.home}/runtime/`))
  const { dependencies, fullDependencies } = settings
  return [
    ...(dependencies ? [{ name: dependencies, bytes: rules(own) }] : []),
    ...(fullDependencies ? [{ name: fullDependencies, bytes: rules(paths) }] : []),
  ]
}
