import { type O65Module, o65SegmentNames, readO65 } from '../../object/o65.ts'
import { modelOf } from '../../object/o65-assembly.ts'
import { hex } from '../../object/operators.ts'
import { withoutExtension } from '../../project/paths.ts'
import type { Command } from '../command.ts'
import { conclude } from '../conclude.ts'
import { ConverterSettings } from '../converter-settings.ts'
import { readInput } from '../disk.ts'
import { onlyOperand, readCommandLine, switchFlag, textFlag } from '../flags.ts'

const usage = { synopsis: 'co65 [options] FILE', summary: 'Converts an o65 module to assembly, to be linked in.' }

function describe(module: O65Module): string {
  const { segments, imports, exports } = module
  const rows = [
    ['model', modelOf(module) ?? 'unknown'],
    ...o65SegmentNames.map((name) => {
      const { size, base, relocations } = segments[name]
      return [name, `${size} bytes at $${hex(base)}, ${relocations.length} relocations`]
    }),
    ['imports', imports.join(', ') || 'none'],
    ['exports', exports.map(({ name }) => name).join(', ') || 'none'],
  ]
  return rows.map(([name, value]) => `${`${name}:`.padEnd(10)}${value}\n`).join('')
}

export const run: Command = (args, terminal) => {
  const converter = new ConverterSettings()
  const settings: { output?: string; checkOnly?: boolean; verbose?: boolean } = {}
  const operands: string[] = []
  const flags = [
    textFlag('-o FILE', 'the assembly; by default, the module with .s', settings, 'output'),
    switchFlag('-n --no-output', 'only check the module', settings, 'checkOnly'),
    switchFlag('-v --verbose', 'describe the module', settings, 'verbose'),
    switchFlag('-g --debug-info', 'turn on .debuginfo in the assembly', converter, 'debugInfo'),
    switchFlag('-d --debug', 'convert a module of any operating system', converter, 'anySystem'),
    ...converter.sharedFlags(),
    ...converter.segmentFlags(),
  ]
  if (!readCommandLine(args, usage, flags, operands, terminal)) return 0

  const path = onlyOperand(operands)
  const module = readO65(path, readInput(path))
  if (settings.verbose) terminal.out(describe(module))
  if (settings.checkOnly) return 0
  const name = settings.output ?? `${withoutExtension(path)}.s`
  return conclude([], [{ name, bytes: converter.convert(path, module) }], operands, terminal)
}
