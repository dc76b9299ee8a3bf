// Builds each target's library and drivers, and the firmware, with the toolchain that tsc has just compiled.
import { existsSync, mkdirSync, readdirSync } from 'node:fs'
import { diskFiles, readInput, writeOutputs } from '../dist/cli/disk.js'
import { parseConfig } from '../dist/link/parse-config.js'
import { readLinkInput, writeArchive } from '../dist/object/archive.js'
import { writeObject } from '../dist/object/write-object.js'
import { targets } from '../dist/platforms/table.js'
import { installation } from '../dist/project/installation.js'
import { portablePath, withoutExtension } from '../dist/project/paths.js'
import { linkUnits, objectOf } from '../dist/project/toolchain.js'
import { Diagnostics, formatDiagnostic } from '../dist/source/diagnostics.js'
import { readSource } from '../dist/source/files.js'
import { sourceKindOf } from '../dist/sources/table.js'
import { buildFirmware } from './build-firmware.js'
import { bundleCommands } from './bundle-commands.js'
import { packRuntime } from './pack-runtime.js'

const driversFolder = `${installation.home}/dist/drivers`
const showPath = (path) => portablePath(installation.home, path)

const linesOf = (list) => (existsSync(list) ? readSource(diskFiles, list).text.trim().split('\n') : [])

/** What a folder takes from another target's: its `borrowed.txt` lists those files, from `runtime/lib`. */
const borrowedBy = (folder) => linesOf(`${folder}/borrowed.txt`)

/**
 * By member name. A later folder's file replaces an earlier one's, be it C or assembly, and its `left-out.txt` lists
 * the beginnings of the paths that it does without.
 */
function sourcesIn(folders) {
  const sources = new Map()
  for (const folder of folders.filter((it) => existsSync(it))) {
    for (const start of linesOf(`${folder}/left-out.txt`))
      for (const member of sources.keys()) if (member.startsWith(start.replaceAll('/', '-'))) sources.delete(member)
    for (const path of borrowedBy(folder))
      sources.set(`${withoutExtension(path).replaceAll('/', '-')}.o`, `${installation.home}/runtime/lib/${path}`)
    const names = readdirSync(folder, { recursive: true }).map((name) => name.replaceAll('\\', '/'))
    for (const name of names.filter((it) => sourceKindOf(it)).sort()) {
      sources.set(`${withoutExtension(name).replaceAll('/', '-')}.o`, `${folder}/${name}`)
    }
  }
  return sources
}

/** Each line of a folder's `aliases.txt` has a further name for a symbol, and then the symbol. Each is a member. */
function aliasesIn(folders) {
  return folders
    .flatMap((folder) => linesOf(`${folder}/aliases.txt`).map((line) => [folder, ...line.split(' ')]))
    .map(([folder, alias, symbol]) => ({
      name: `alias-${alias}.o`,
      path: `${folder}/alias-${alias}.s`,
      source: new TextEncoder().encode(`.import ${symbol}\n.export ${alias} := ${symbol}\n`),
    }))
}

/** Runs a step and shows its diagnostics. Gives nothing if it fails. */
function reported(step) {
  const diagnostics = new Diagnostics()
  const result = step(diagnostics)
  for (const diagnostic of diagnostics.list) console.error(formatDiagnostic(diagnostic, showPath))
  if (!diagnostics.failed) return result
  process.exitCode = 1
}

/**
 * A target's library, and what `runtime/drivers/TARGET` holds. There, `NAME.o.s` is an object that programs link by
 * name. Any other `NAME.s` is a driver: a member of the library, and the loadable module `NAME`.
 */
function buildTarget(target) {
  const folders = target.libraryFolders.map((folder) => `${installation.home}/runtime/lib/${folder}`)
  const lenders = folders.flatMap(borrowedBy).map((path) => `${installation.home}/runtime/lib/${path.split('/')[0]}`)
  const searched = [...folders.toReversed(), ...new Set(lenders)]
  const contextFor = (diagnostics) => ({ files: diskFiles, target, diagnostics })
  const bytesOf = (path, defines = {}, source = readInput(path)) => {
    const settings = { name: showPath(path), includeDirectories: searched, assembler: { defines } }
    const object = reported((it) => objectOf(contextFor(it), path, source, settings))
    return object ? writeObject(object, { showPath }) : new Uint8Array()
  }
  const extras = [...sourcesIn([`${installation.home}/runtime/drivers/${target.name}`])]
  const objects = extras.filter(([member]) => member.endsWith('.o.o'))
  const drivers = extras.filter((it) => !objects.includes(it))
  const members = [...sourcesIn(folders), ...drivers].map(([name, path]) => ({ name, bytes: bytesOf(path) }))
  members.push(...aliasesIn(folders).map(({ name, path, source }) => ({ name, bytes: bytesOf(path, {}, source) })))
  if (process.exitCode) return []

  const library = { name: `${installation.libraries}/${target.name}.lib`, bytes: writeArchive(members) }
  const config = reported((it) => parseConfig(readSource(diskFiles, `${installation.configs}/module.cfg`), it))
  const moduleOf = ([member, path]) => {
    const name = withoutExtension(member)
    const inputs = [readLinkInput(member, bytesOf(path, { LOADABLE: 1 })), readLinkInput(library.name, library.bytes)]
    const units = inputs.map((input) => ({ kind: 'linkable', input }))
    const linked = reported((it) => linkUnits(contextFor(it), units, { config, options: { outputName: name } }))
    return { name: `${driversFolder}/${name}`, bytes: linked?.files[0].bytes }
  }
  const namedObject = ([member, path]) => ({
    name: `${installation.libraries}/${withoutExtension(member)}`,
    bytes: bytesOf(path),
  })
  return [library, ...drivers.map(moduleOf), ...objects.map(namedObject)]
}

const outputs = [...targets.values()].filter((target) => target.libraryFolders.length > 0).flatMap(buildTarget)
for (const folder of [installation.libraries, driversFolder]) mkdirSync(folder, { recursive: true })
if (!process.exitCode) writeOutputs(outputs)
if (!process.exitCode) packRuntime()
await buildFirmware()
await bundleCommands()
