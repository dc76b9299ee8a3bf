/**
 * A Makefile starts a tool for each file, and loading some 250 modules takes longer than most of those jobs. So the
 * package's build also makes the tools into bundles, each with the engine's bytecode for it.
 */
import { readFileSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { setFlagsFromString } from 'node:v8'
import { Script } from 'node:vm'
import type { Command } from './command.ts'

/** The commands in each. */
export const bundles: Record<string, readonly string[]> = {
  compiler: ['build', 'cl65', 'cc65', 'ld65'],
  assembler: ['ca65'],
}

const beside = (path: string) => fileURLToPath(new URL(path, import.meta.url))
export const bundlePath = (name: string) => beside(`${name}.bundle.cjs`)
export const bytecodePath = (name: string) => beside(`${name}.bytecode`)
const timeOf = (path: string) => statSync(path, { throwIfNoEntry: false })?.mtimeMs

/**
 * Node 20 has no middle tier, and in a run of a second or two its optimiser costs more than it saves. This lets
 * functions get hotter first. Later engines have no such flag.
 */
export function tuneEngine(): void {
  if (process.versions.v8.startsWith('11.')) setFlagsFromString('--interrupt-budget=700000')
}

/** The engine ignores bytecode that another version of it made, or that was made under other flags. */
export function scriptOf(name: string, cachedData?: Buffer): Script {
  const filename = `${name}.bundle.cjs`
  return new Script(`(function (exports, require, __filename) {${readFileSync(bundlePath(name), 'utf8')}\n})`, {
    filename,
    cachedData,
  })
}

const require = createRequire(import.meta.url)

/** Packages from outside read pictures and sounds, which few builds have. Each is loaded when it is first used. */
function requireLazily(name: string): unknown {
  if (name.startsWith('node:') || name === 'url') return require(name)
  return new Proxy({}, { get: (_, member) => require(name)[member] })
}

/** Nothing for a command that is in no bundle, or in a checkout where `tsc` alone has run since the build. */
export function bundledCommand(command: string): Command | undefined {
  const name = Object.keys(bundles).find((it) => bundles[it].includes(command))
  const builtAt = name && timeOf(bytecodePath(name))
  if (!name || !builtAt || builtAt < (timeOf(beside('../../tsconfig.tsbuildinfo')) ?? 0)) return undefined
  tuneEngine()
  const commands: Record<string, Command> = {}
  scriptOf(name, readFileSync(bytecodePath(name))).runInThisContext()(commands, requireLazily, bundlePath(name))
  return commands[command]
}
