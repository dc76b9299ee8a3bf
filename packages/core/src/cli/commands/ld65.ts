import { noPlatform, type Platform } from '../../platforms/table.ts'
import type { Unit } from '../../project/units.ts'
import { Diagnostics } from '../../source/diagnostics.ts'
import type { Command } from '../command.ts'
import { conclude } from '../conclude.ts'
import { diskFiles } from '../disk.ts'
import { type Flag, flag, readCommandLine, targetFlag, textFlag } from '../flags.ts'
import { LinkerSettings } from '../linker-settings.ts'

const usage = { synopsis: 'ld65 [options] FILE...', summary: 'Links objects and libraries as a cfg says.' }

function dumpFlag(linker: LinkerSettings): Flag {
  const answer = (name: string) => {
    const chosen: { target?: Platform } = {}
    targetFlag(chosen).apply(name)
    return linker.configSource(chosen.target).text
  }
  return { ...flag('--dump-config TARGET', "print that target's cfg"), answer }
}

export const run: Command = (args, terminal) => {
  const linker = new LinkerSettings()
  const settings: { target?: Platform; output: string } = { output: 'a.out' }
  const flags = [
    textFlag('-o FILE', "the cfg's %O; by default, a.out", settings, 'output'),
    targetFlag(settings),
    ...linker.flags(),
  ]
  if (!readCommandLine(args, usage, [...flags, dumpFlag(linker)], linker.operands, terminal)) return 0

  const diagnostics = new Diagnostics()
  const config = linker.config(settings.target, diagnostics)
  const units = linker.operands.map((name): Unit => ({ kind: 'linkable', input: linker.input(name) }))
  const context = { files: diskFiles, target: settings.target ?? noPlatform, diagnostics }
  const outputs = linker.link(context, units, { config, options: linker.options(settings.output) })
  return conclude(diagnostics.list, outputs, linker.operands, terminal)
}
