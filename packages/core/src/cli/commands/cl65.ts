import { isO65, readO65 } from '../../object/o65.ts'
import type { ObjectFile } from '../../object/object-file.ts'
import { writeObject } from '../../object/write-object.ts'
import { defaultPlatform } from '../../platforms/table.ts'
import { installation } from '../../project/installation.ts'
import { withoutExtension } from '../../project/paths.ts'
import { RecordingFiles } from '../../project/read-cache.ts'
import { type FileSettings, libraryAdvice, objectOf, translate } from '../../project/toolchain.ts'
import { isIr, lacksMain } from '../../project/units.ts'
import { Diagnostics } from '../../source/diagnostics.ts'
import { type SourceFile, sourceOf } from '../../source/source-file.ts'
import { c } from '../../sources/c.ts'
import type { Translation } from '../../sources/source-kind.ts'
import { explained, sourceKindOf, sourceOfHeader, withMadeHeaders } from '../../sources/table.ts'
import { AssemblerSettings } from '../assembler-settings.ts'
import type { Command, Terminal } from '../command.ts'
import { compileAlone, type LoneUnit } from '../compile-alone.ts'
import { CompilerSettings } from '../compiler-settings.ts'
import { conclude } from '../conclude.ts'
import { ConverterSettings } from '../converter-settings.ts'
import { type DependencySettings, dependencyFiles, dependencyFlags } from '../dependencies.ts'
import { cc65Home, diskFiles, findInput, type Output, readInput, recordedPath } from '../disk.ts'
import { applyFlags, type Flag, flag, readCommandLine, switchFlag, targetFlag, textFlag } from '../flags.ts'
import { LinkerSettings } from '../linker-settings.ts'
import { UsageError } from '../usage-error.ts'

const usage = {
  synopsis: 'cl65 [options] FILE...',
  summary: 'Compiles, assembles and links. The C files of one call are optimised together.',
}

type Stage = LoneUnit['stage']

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
  target = defaultPlatform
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

  private assemble(source: SourceFile): ObjectFile {
    return this.assembler.assemble(source, this.files, this.target, this.diagnostics)
  }

  private settingsFor(path: string): FileSettings {
    const { files, target, compiler, assembler } = this
    return {
      ...compiler.fileSettings(target, path),
      assembler: assembler.options(files, target),
      assemble: (source) => this.assemble(source),
    }
  }

  /** An o65 module, converted. Nothing for any other file. */
  private moduleAssembly(path: string): SourceFile | undefined {
    const bytes = sourceKindOf(path) ? undefined : findInput(path)?.bytes
    return bytes && isO65(bytes) ? sourceOf(path, this.converter.convert(path, readO65(path, bytes))) : undefined
  }

  private translateOne(path: string, stage: Stage): Output['bytes'] {
    const { files, target, compiler, diagnostics } = this
    if (sourceKindOf(path) === c) return compileAlone({ path, stage, files, target }, compiler, diagnostics)
    const module = this.moduleAssembly(path)
    const object = module ? this.assemble(module) : objectOf(this, path, readInput(path), this.settingsFor(path))
    return object ? writeObject(object, { showPath: recordedPath }) : ''
  }

  private translateEach(stage: Stage): Output[] {
    const isSource = (path: string) =>
      stage === 'o' ? sourceKindOf(path) || this.moduleAssembly(path) : sourceKindOf(path) === c
    const sources = this.linker.operands.filter(isSource)
    if (sources.length === 0) throw new UsageError('none of the input files is a source for that step')
    if (this.output && sources.length > 1) throw new UsageError('-o names one file, but there are several sources')
    return sources.map((path) => ({
      name: this.output ?? `${withoutExtension(path)}.${stage}`,
      bytes: this.translateOne(path, stage),
    }))
  }

  private translation(path: string): Translation {
    if (sourceKindOf(path)) return translate(this, path, readInput(path), this.settingsFor(path))
    const module = this.moduleAssembly(path)
    return { units: [{ kind: 'linkable', input: module ? this.assemble(module) : this.linker.input(path) }] }
  }

  private linkAll(): Output[] {
    const { linker, target, diagnostics } = this
    const library = `${target.libraryFolders.length > 0 ? `${installation.libraries}/` : ''}${target.name}.lib`
    const paths = [...linker.operands, ...(this.noTargetLibrary ? [] : [library])]
    const named = linker.config(target, diagnostics)
    const translations = paths.map((path) => this.translation(path))
    const units = translations.flatMap((translation) => translation.units)
    const ofSource = linker.configName ? undefined : translations.find(({ config }) => config)?.config
    const config = ofSource ?? named
    if (units.some(isIr) && !diagnostics.failed && !linker.configName && lacksMain(units, config))
      diagnostics.error(undefined, noMain)
    const context = { files: diskFiles, target, diagnostics }
    return linker.link(context, units, {
      config,
      options: linker.options(this.output ?? withoutExtension(paths[0])),
      backend: this.compiler.backend(target),
      advice: () => (this.noTargetLibrary ? undefined : libraryAdvice(context, cc65Home())),
    })
  }

  /** A later call may include the header that a source makes, as it can after cc65's cl65. */
  private madeHeaders(): Output[] {
    const makers = this.linker.operands.filter((path) => sourceKindOf(path)?.headers)
    const names = makers.map((path) => `${withoutExtension(path)}.h`).filter((name) => sourceOfHeader(this, name))
    const files = withMadeHeaders(this)
    return names.map((name) => ({ name, bytes: files.read(name) ?? '' }))
  }

  outputs(): Output[] {
    const stage = this.compiler.preprocessOnly ? 'i' : this.assemblyOnly ? 's' : this.objectsOnly ? 'o' : undefined
    const outputs = stage ? this.translateEach(stage) : this.linkAll()
    const read = [...this.linker.operands, ...this.files.found()]
    return outputs.length > 0
      ? [
          ...outputs,
          ...(stage ? this.madeHeaders() : []),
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
  return conclude(explained(driver.diagnostics.list), outputs, operands, terminal)
}
