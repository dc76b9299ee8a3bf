import { isO65, readO65 } from '../../object/o65.ts'
import { writeObject } from '../../object/write-object.ts'
import { targetNamed } from '../../platforms/table.ts'
import { homeAdvice } from '../../project/foreign-targets.ts'
import { installation } from '../../project/installation.ts'
import { withoutExtension } from '../../project/paths.ts'
import { RecordingFiles } from '../../project/read-cache.ts'
import { isAssembly, isC, lacksMain, translate, type Unit } from '../../project/units.ts'
import { compileTogether } from '../../project/whole-program.ts'
import { Diagnostics } from '../../source/diagnostics.ts'
import { decodeSource, type SourceFile, sourceOf } from '../../source/source-file.ts'
import { grcBehind, isGrc, resourceAssembly, resourceErrorsAlone, withResourceHeaders } from '../../sources/grc.ts'
import { AssemblerSettings } from '../assembler-settings.ts'
import type { Command, Terminal } from '../command.ts'
import { compileAlone } from '../compile-alone.ts'
import { CompilerSettings } from '../compiler-settings.ts'
import { conclude } from '../conclude.ts'
import { ConverterSettings } from '../converter-settings.ts'
import { type DependencySettings, dependencyFiles, dependencyFlags } from '../dependencies.ts'
import { buildTime, cc65Home, diskFiles, findInput, type Output, readInput, recordedPath } from '../disk.ts'
import { applyFlags, type Flag, flag, readCommandLine, switchFlag, targetFlag, textFlag } from '../flags.ts'
import { LinkerSettings } from '../linker-settings.ts'
import { UsageError } from '../usage-error.ts'

const usage = {
  synopsis: 'cl65 [options] FILE...',
  summary: 'Compiles, assembles and links. The C files of one call are optimised together.',
}

const noMain = 'the program has no main function; to stop at objects give -c, or link with a cfg of your own'

/** A flag that both tools have, such as `-g` or `--cpu`, goes to both. */
function merged(first: readonly Flag[], second: readonly Flag[]): Flag[] {
  const twinOf = (it: Flag, others: readonly Flag[]) => others.find(({ names }) => names[0] === it.names[0])
  const both = (it: Flag): Flag => ({
    ...it,
    apply(value) {
      it.apply(value)
      twinOf(it, second)?.apply(value)
    },
  })
  return [...first.map(both), ...second.filter((it) => !twinOf(it, first))]
}

class Driver {
  target = targetNamed('c64')
  output?: string
  assemblyOnly?: boolean
  objectsOnly?: boolean
  noTargetLibrary?: boolean
  readonly diagnostics = new Diagnostics()
  readonly linker = new LinkerSettings()
  private readonly converter = new ConverterSettings()
  private readonly compiler = new CompilerSettings()
  private readonly assembler: AssemblerSettings
  private readonly dependencies: DependencySettings = {}
  readonly files = new RecordingFiles(diskFiles)

  constructor(terminal: Terminal) {
    this.assembler = new AssemblerSettings(terminal)
  }

  flags(): Flag[] {
    const { compiler, assembler, linker } = this
    const passing = (spelling: string, tool: string, flags: Flag[]) =>
      flag(`${spelling} A,B`, `pass options to ${tool}`, (list) =>
        applyFlags(list.split(','), flags, (operand) => linker.operands.push(operand)),
      )
    return [
      textFlag('-o FILE', 'the output; by default, named after the first input', this, 'output'),
      targetFlag(this),
      switchFlag('-c', 'stop at objects', this, 'objectsOnly'),
      switchFlag('-S', 'stop at assembly', this, 'assemblyOnly'),
      ...merged(compiler.flags(), assembler.sharedFlags('--asm-include-dir', '--asm-define')),
      ...linker.sharedFlags('--start-addr'),
      ...this.converter.sharedFlags('--o65-model'),
      flag('--module', 'link an o65 module', () =>
        Object.assign(linker, { configName: linker.configName ?? 'module.cfg' }),
      ),
      switchFlag('--no-target-lib', "leave out the target's library", this, 'noTargetLibrary'),
      ...dependencyFlags(this.dependencies),
      passing('-Wc --cc-args', 'cc65', compiler.flags()),
      passing('-Wa --asm-args', 'ca65', assembler.flags()),
      passing('-Wl --ld-args', 'ld65', linker.flags()),
    ]
  }

  /** The source of an assembly file, or of resources or an o65 module once it is converted. */
  private assemblySource(path: string): SourceFile | undefined {
    if (isAssembly(path)) return decodeSource(path, readInput(path))
    if (isGrc(path)) return resourceAssembly(this, decodeSource(path, readInput(path)), buildTime())
    const bytes = isC(path) ? undefined : findInput(path)?.bytes
    return bytes && isO65(bytes) ? sourceOf(path, this.converter.convert(path, readO65(path, bytes))) : undefined
  }

  private translateEach(stage: 'i' | 's' | 'o'): Output[] {
    const { files, target, diagnostics, assembler } = this
    const sources = this.linker.operands.filter((path) => isC(path) || (stage === 'o' && this.assemblySource(path)))
    if (sources.length === 0) throw new UsageError('none of the input files is a source for that step')
    if (this.output && sources.length > 1) throw new UsageError('-o names one file, but there are several sources')
    return sources.map((path) => {
      const name = this.output ?? `${withoutExtension(path)}.${stage}`
      const source = this.assemblySource(path)
      if (!source)
        return {
          name,
          bytes: compileAlone({ path, stage, files: withResourceHeaders(this), target }, this.compiler, diagnostics),
        }
      return {
        name,
        bytes: writeObject(assembler.assemble(source, files, target, diagnostics), { showPath: recordedPath }),
      }
    })
  }

  private unit(path: string): Unit | undefined {
    const { files, target } = this
    const source = this.assemblySource(path)
    if (source) return { kind: 'linkable', input: this.assembler.assemble(source, files, target, this.diagnostics) }
    if (!isC(path)) return { kind: 'linkable', input: this.linker.input(path) }
    const options = { c: this.compiler.options(files, target, path), assembly: this.assembler.options(files, target) }
    return translate(path, readInput(path), options, this.diagnostics)
  }

  private linkAll(): Output[] {
    const { linker, target, diagnostics } = this
    const library = `${target.libraryFolders.length > 0 ? `${installation.libraries}/` : ''}${target.name}.lib`
    const paths = [...linker.operands, ...(this.noTargetLibrary ? [] : [library])]
    const config = linker.config(target, diagnostics)
    const units = paths.flatMap((path) => this.unit(path) ?? [])
    const hasC = units.some(({ kind }) => kind === 'c')
    if (hasC && !diagnostics.failed && !linker.configName && lacksMain(units, config))
      diagnostics.error(undefined, noMain)
    if (diagnostics.failed) return []
    const options = linker.options(this.output ?? withoutExtension(paths[0]))
    const inputs = compileTogether(units, config, { ...options, ...this.compiler.backend(target) }, diagnostics)
    const compiled = !diagnostics.failed
    const outputs = linker.link(inputs, config, options, diagnostics)
    const advice =
      hasC && compiled && diagnostics.failed && !this.noTargetLibrary && homeAdvice(diskFiles, target, cc65Home())
    if (advice) diagnostics.error(undefined, advice)
    return outputs
  }

  /** A later call may include the header of a `.grc` file, as it can after cc65's cl65. */
  private resourceHeaders(): Output[] {
    const names = this.linker.operands.filter(isGrc).map((path) => `${withoutExtension(path)}.h`)
    const files = withResourceHeaders(this)
    return names.filter((name) => grcBehind(this, name)).map((name) => ({ name, bytes: files.read(name) ?? '' }))
  }

  outputs(): Output[] {
    const stage = this.compiler.preprocessOnly ? 'i' : this.assemblyOnly ? 's' : this.objectsOnly ? 'o' : undefined
    const outputs = stage ? this.translateEach(stage) : this.linkAll()
    const read = [...this.linker.operands, ...this.files.found()]
    return outputs.length > 0
      ? [
          ...outputs,
          ...(stage ? this.resourceHeaders() : []),
          ...this.assembler.listings.slice(-1),
          ...dependencyFiles(this.dependencies, outputs[0].name, read),
        ]
      : []
  }
}

export const run: Command = (args, terminal) => {
  const driver = new Driver(terminal)
  const { operands } = driver.linker
  if (!readCommandLine(args, usage, driver.flags(), operands, terminal)) return 0
  const outputs = driver.outputs()
  return conclude(resourceErrorsAlone(driver.diagnostics.list), outputs, operands, terminal)
}
