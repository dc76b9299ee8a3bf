import { parseGrc } from '../../grc/parse.ts'
import { writeAssembly } from '../../grc/write-assembly.ts'
import { writeHeader } from '../../grc/write-header.ts'
import type { Platform } from '../../platforms/table.ts'
import { withoutExtension } from '../../project/paths.ts'
import { Diagnostics } from '../../source/diagnostics.ts'
import { decodeSource } from '../../source/source-file.ts'
import type { Command } from '../command.ts'
import { conclude } from '../conclude.ts'
import { buildTime, type Output, readInput } from '../disk.ts'
import { onlyOperand, readCommandLine, targetFlag, textFlag } from '../flags.ts'
import { UsageError } from '../usage-error.ts'

const usage = {
  synopsis: 'grc65 [options] FILE',
  summary:
    'Compiles GEOS resources: menus to a C header, and the file header to assembly. The default target is geos-cbm.',
}

export const run: Command = (args, terminal) => {
  const settings: { header?: string; assembly?: string; target?: Platform } = {}
  const operands: string[] = []
  const flags = [
    textFlag('-o FILE', 'the C header; by default, the input with .h', settings, 'header'),
    textFlag('-s FILE', 'the assembly; by default, the input with .s', settings, 'assembly'),
    targetFlag(settings),
  ]
  if (!readCommandLine(args, usage, flags, operands, terminal)) return 0

  const system = settings.target?.name ?? 'geos-cbm'
  if (system !== 'geos-cbm' && system !== 'geos-apple')
    throw new UsageError(`the target is geos-cbm or geos-apple, not ${system}`)
  const path = onlyOperand(operands)
  const diagnostics = new Diagnostics()
  const resources = parseGrc(decodeSource(path, readInput(path)), { system, time: buildTime() }, diagnostics)
  const outputs: Output[] = []
  // A half with nothing in it is not written, so that `app.grc` can lie beside an `app.h` or `app.s` of the user's.
  if (resources && (Object.keys(resources.menus).length > 0 || resources.memory?.overlaySize !== undefined))
    outputs.push({ name: settings.header ?? `${withoutExtension(path)}.h`, bytes: writeHeader(resources) })
  if (resources?.header || resources?.memory)
    outputs.push({ name: settings.assembly ?? `${withoutExtension(path)}.s`, bytes: writeAssembly(resources, system) })
  return conclude(diagnostics.list, outputs, operands, terminal)
}
