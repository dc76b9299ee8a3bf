// Builds each target's library, and the firmware, with the toolchain that tsc has just compiled.
import { existsSync, mkdirSync, readdirSync } from 'node:fs'
import { compileModules } from '../dist/build/backend.js'
import { installation } from '../dist/build/installation.js'
import { relativePath, withoutExtension } from '../dist/build/paths.js'
import { isAssembly, isC, translate } from '../dist/build/units.js'
import { diskFiles, readInput, writeOutputs } from '../dist/cli/disk.js'
import { writeArchive } from '../dist/object/archive.js'
import { writeObject } from '../dist/object/write-object.js'
import { Diagnostics, formatDiagnostic } from '../dist/source/diagnostics.js'
import { targets } from '../dist/targets/targets.js'
import { buildFirmware } from './build-firmware.js'

const showPath = (path) => relativePath(installation.home, path)

/** By member name. A later folder's file replaces an earlier one's, be it C or assembly. */
function sourcesIn(folders) {
  const sources = new Map()
  for (const folder of folders.filter((it) => existsSync(it))) {
    const names = readdirSync(folder, { recursive: true }).map((name) => name.replaceAll('\\', '/'))
    for (const name of names.filter((it) => isC(it) || isAssembly(it)).sort()) {
      sources.set(`${withoutExtension(name).replaceAll('/', '-')}.o`, `${folder}/${name}`)
    }
  }
  return sources
}

function objectOf(path, target, folders, diagnostics) {
  const shared = { files: diskFiles, target }
  const name = showPath(path)
  const c = {
    ...shared,
    unitName: name,
    includeDirectories: folders,
    systemDirectories: [installation.headers],
    defines: {},
  }
  const assembly = { ...shared, name, includeDirectories: [...folders, installation.assemblyIncludes] }
  const unit = translate(path, readInput(path), { c, assembly }, diagnostics)
  if (diagnostics.failed) return undefined
  return unit.kind === 'c' ? compileModules([unit.module], { optimise: 'speed' }, diagnostics).object : unit.input
}

function buildLibrary(target) {
  const folders = target.libraryFolders.map((folder) => `${installation.home}/runtime/lib/${folder}`)
  const members = []
  for (const [name, path] of sourcesIn(folders)) {
    const diagnostics = new Diagnostics()
    const object = objectOf(path, target, folders.toReversed(), diagnostics)
    for (const diagnostic of diagnostics.list) console.error(formatDiagnostic(diagnostic, showPath))
    if (diagnostics.failed) process.exitCode = 1
    else members.push({ name, bytes: writeObject(object, { showPath }) })
  }
  return { name: `${installation.libraries}/${target.name}.lib`, bytes: writeArchive(members) }
}

const libraries = [...targets.values()].filter((target) => target.libraryFolders.length > 0).map(buildLibrary)
mkdirSync(installation.libraries, { recursive: true })
if (!process.exitCode) writeOutputs(libraries)
await buildFirmware()
