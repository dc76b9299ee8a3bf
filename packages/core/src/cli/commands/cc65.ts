import { noPlatform } from '../../platforms/table.ts'
import { withoutExtension } from '../../project/paths.ts'
import { RecordingFiles } from '../../project/read-cache.ts'
import { Diagnostics } from '../../source/diagnostics.ts'
import type { Command } from '../command.ts'
import { compileAlone } from '../compile-alone.ts'
import { CompilerSettings } from '../compiler-settings.ts'
import { conclude } from '../conclude.ts'
import { type DependencySettings, dependencyFiles, dependencyFlags } from '../dependencies.ts'
import { diskFiles } from '../disk.ts'
import { onlyOperand, readCommandLine, targetFlag, textFlag } from '../flags.ts'

const usage = { synopsis: 'cc65 [options] FILE', summary: 'Compiles one C file to assembly.' }

export const run: Command = (args, terminal) => {
  const compiler = new CompilerSettings()
  const dependencies: DependencySettings = {}
  const settings = { target: noPlatform, output: '' }
  const operands: string[] = []
  const output = textFlag('-o FILE', 'the output; by default, the source with .s, or .i for -E', settings, 'output')
  const flags = [output, targetFlag(settings), ...compiler.flags(), ...dependencyFlags(dependencies)]
  if (!readCommandLine(args, usage, flags, operands, terminal)) return 0

  const path = onlyOperand(operands)
  const stage = compiler.preprocessOnly ? 'i' : 's'
  const name = settings.output || `${withoutExtension(path)}.${stage}`
  const files = new RecordingFiles(diskFiles)
  const diagnostics = new Diagnostics()
  const bytes = compileAlone({ path, stage, files, target: settings.target }, compiler, diagnostics)
  const outputs = [{ name, bytes }, ...dependencyFiles(dependencies, name, [path, ...files.found()])]
  return conclude(diagnostics.list, outputs, operands, terminal)
}
