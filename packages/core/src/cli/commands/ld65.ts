import { link } from '../../link/link.ts'
import { Diagnostics } from '../../source/diagnostics.ts'
import type { Target } from '../../targets/targets.ts'
import type { Command } from '../command.ts'
import { conclude } from '../conclude.ts'
import { readCommandLine, targetFlag, textFlag } from '../flags.ts'
import { LinkerSettings } from '../linker-settings.ts'

const usage = { synopsis: 'ld65 [options] FILE...', summary: 'Links objects and libraries as a cfg says.' }

export const run: Command = (args, terminal) => {
  const linker = new LinkerSettings(terminal)
  const settings: { target?: Target; output: string } = { output: 'a.out' }
  const flags = [
    textFlag('-o FILE', "the cfg's %O; by default, a.out", settings, 'output'),
    targetFlag(settings),
    ...linker.flags(),
  ]
  if (!readCommandLine(args, usage, flags, linker.operands, terminal)) return 0

  const diagnostics = new Diagnostics()
  const config = linker.config(settings.target, diagnostics)
  const inputs = linker.operands.map((name) => linker.input(name))
  const result = diagnostics.failed ? undefined : link(inputs, config, linker.options(settings.output), diagnostics)
  return conclude(
    diagnostics.list,
    result ? [...result.files, ...linker.reports(result)] : [],
    linker.operands,
    terminal,
  )
}
