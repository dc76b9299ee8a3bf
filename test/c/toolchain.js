/** Builds C for sim6502 in this process, in each way that the back end can work. Plain Node can run it, from `dist`. */
import { assemble } from '../../packages/core/dist/asm/assemble.js'
import { compileUnit } from '../../packages/core/dist/c/compile.js'
import { diskFiles as files } from '../../packages/core/dist/cli/disk.js'
import { verify } from '../../packages/core/dist/ir/verify.js'
import { link } from '../../packages/core/dist/link/link.js'
import { parseConfig } from '../../packages/core/dist/link/parse-config.js'
import { readLinkInput } from '../../packages/core/dist/object/archive.js'
import { Sim6502 } from '../../packages/core/dist/platforms/sim6502/sim6502.js'
import { targets } from '../../packages/core/dist/platforms/table.js'
import { compileModules } from '../../packages/core/dist/project/backend.js'
import { installation } from '../../packages/core/dist/project/installation.js'
import { surroundingsOf } from '../../packages/core/dist/project/whole-program.js'
import { Diagnostics, formatDiagnostic } from '../../packages/core/dist/source/diagnostics.js'
import { readSource } from '../../packages/core/dist/source/files.js'
import { sourceOf } from '../../packages/core/dist/source/source-file.js'

export const modes = {
  unoptimised: { optimise: 'none', spareZeroPage: 0 },
  'with spare zero page': { optimise: 'speed', spareZeroPage: 200 },
  'without spare zero page': { optimise: 'speed', spareZeroPage: 0 },
  'as a lone unit': { optimise: 'speed' },
}

function orThrow(step) {
  const diagnostics = new Diagnostics()
  const result = step(diagnostics)
  if (diagnostics.failed) throw new Error(diagnostics.list.map((it) => formatDiagnostic(it)).join('\n'))
  return result
}

const target = targets.get('sim6502')
const config = orThrow((it) => parseConfig(readSource(files, `${installation.configs}/sim6502.cfg`), it))
const library = readLinkInput('sim6502.lib', files.read(`${installation.libraries}/sim6502.lib`))
const linkOptions = { forcedImports: ['__STARTUP__'] }

/** The front end's IR. */
export function translate(text, path = 'test.c') {
  const directories = { includeDirectories: [], systemDirectories: [installation.headers] }
  const options = { files, target, unitName: 'test.c', defines: {}, ...directories }
  return orThrow((it) => compileUnit(sourceOf(path, text), options, it)).module
}

export function assembled(text) {
  return orThrow((it) => assemble(sourceOf('test.s', text), { files, target }, it))
}

export const readObject = (bytes) => readLinkInput('foreign.o', bytes)

/** `others` are the objects that it will be linked with. */
export function compile(module, { optimise, spareZeroPage }, others = [], observer = verify) {
  const wholeProgram =
    spareZeroPage === undefined
      ? undefined
      : { ...surroundingsOf([...others, library], config, linkOptions), spareZeroPage }
  return orThrow((it) => compileModules([module], { optimise, platform: target, wholeProgram, observer }, it))
}

/** A library among the inputs supplies only what ours lacks. */
export function linked(...inputs) {
  const libraries = inputs.filter((it) => it.members)
  const ordered = [...inputs.filter((it) => !it.members), library, ...libraries]
  const options = { ...linkOptions, allowMultipleDefinition: libraries.length > 0 }
  const { files, symbols } = orThrow((it) => link(ordered, config, options, it))
  return { bytes: files[0].bytes, addressOf: (name) => symbols.get(name)?.value }
}

export function load({ bytes }) {
  return new Sim6502(bytes, { write: (_, written) => written.length }, ['test'])
}

/** The exit status, or else what went wrong. */
export function finish(machine, cycles = 200_000_000) {
  const outcome = machine.run(cycles)
  return outcome.status ?? outcome.message ?? outcome.kind
}

export function run(text, mode, others = []) {
  return finish(load(linked(compile(translate(text), mode, others).object, ...others)))
}
