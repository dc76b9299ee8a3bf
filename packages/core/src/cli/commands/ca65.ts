import { writeObject } from '../../object/write-object.ts'
import { noPlatform } from '../../platforms/table.ts'
import { withoutExtension } from '../../project/paths.ts'
import { RecordingFiles } from '../../project/read-cache.ts'
import { Diagnostics } from '../../source/diagnostics.ts'
import { decodeSource } from '../../source/source-file.ts'
import { AssemblerSettings } from '../assembler-settings.ts'
import type { Command } from '../command.ts'
import { conclude } from '../conclude.ts'
import { type DependencySettings, dependencyFiles, dependencyFlags } from '../dependencies.ts'
import { diskFiles, readInput, recordedPath } from '../disk.ts'
import { onlyOperand, readCommandLine, targetFlag, textFlag } from '../flags.ts'

const usage = { synopsis: 'ca65 [options] FILE', summary: 'Assembles a file into an object.' }

export const run: Command = (args, terminal) => {
  const assembler = new AssemblerSettings(terminal)
  const dependencies: DependencySettings = {}
  const settings = { target: noPlatform, output: '' }
  const operands: string[] = []
  const output = textFlag('-o FILE', 'the object; by default, the source with .o', settings, 'output')
  const flags = [output, targetFlag(settings), ...assembler.flags(), ...dependencyFlags(dependencies)]
  if (!readCommandLine(args, usage, flags, operands, terminal)) return 0

  const path = onlyOperand(operands)
  const name = settings.output || `${withoutExtension(path)}.o`
  const files = new RecordingFiles(diskFiles)
  const diagnostics = new Diagnostics()
  const object = assembler.assemble(decodeSource(path, readInput(path)), files, settings.target, diagnostics)
  const outputs = [
    { name, bytes: writeObject(object, { showPath: recordedPath }) },
    ...assembler.listings,
    ...dependencyFiles(dependencies, name, [path, ...files.found()]),
  ]
  const shown = diagnostics.list.filter(({ severity }) => severity === 'error' || !assembler.quiet)
  return conclude(shown, outputs, operands, terminal)
}
