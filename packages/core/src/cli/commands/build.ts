import { targetNamed } from '../../platforms/table.ts'
import { extensionOf, withoutExtension } from '../../project/paths.ts'
import { type Program, programFormats } from '../../project/program.ts'
import { Project } from '../../project/project.ts'
import { directoryOf, resolvePath } from '../../source/files.ts'
import type { Command } from '../command.ts'
import { conclude } from '../conclude.ts'
import { buildTime, cc65Home, diskFiles, findInput } from '../disk.ts'
import { flag, readCommandLine, splitDefinition, targetFlag, textFlag } from '../flags.ts'
import { LinkerSettings } from '../linker-settings.ts'
import { UsageError } from '../usage-error.ts'

const usage = {
  synopsis: 'build ENTRY [SOURCE...] [options]',
  summary: `Builds a program, fully optimised, as the Vite plugin does. Its sources are ENTRY, the .c or .s twin of each
header that is included with quotes, what #pragma link names, and each SOURCE. A .p8 is Prog8, and an .mmf
a show for the C128.`,
}

/** The files of an X16's card go beside its PRG. */
function cardFiles({ files = {} }: Program, output: string) {
  const path = (name: string) => resolvePath(directoryOf(output), name)
  return Object.entries(files).map(([name, text]) => ({ name: path(name), bytes: Buffer.from(text, 'base64') }))
}

export const run: Command = (args, terminal) => {
  const linker = new LinkerSettings()
  const settings = { target: targetNamed('c64'), output: '', cfg: '' }
  const [operands, include, files]: string[][] = [[], [], []]
  const define: Record<string, string> = {}
  const flags = [
    textFlag(
      '-o FILE',
      `the output, whose extension picks the container: ${programFormats.join(', ')}`,
      settings,
      'output',
    ),
    targetFlag(settings),
    textFlag('-C --config FILE', "link with this cfg instead of the target's", settings, 'cfg'),
    flag('-I --include-dir DIR', 'search DIR for included files', (folder) => include.push(folder)),
    flag('-D NAME[=TEXT]', 'define a macro, and for a number an assembly symbol', (text) =>
      Object.assign(define, Object.fromEntries([splitDefinition(text, '1')])),
    ),
    flag('--file FILE', "put FILE on the disk too, or beside an X16's PRG", (path) => files.push(path)),
    ...linker.reportFlags(),
  ]
  if (!readCommandLine(args, usage, flags, operands, terminal)) return 0

  const { target, cfg } = settings
  const name = settings.output || `${withoutExtension(operands[0])}.${target.format}`
  const format = programFormats.find((it) => it === extensionOf(name))
  if (!format && extensionOf(name) && target.format !== 'bin') {
    throw new UsageError(
      `the output's extension should be one of ${target.containers.join(', ')}, not ${extensionOf(name)}`,
    )
  }
  const absolute = (path: string) => resolvePath(process.cwd().replaceAll('\\', '/'), path)
  const [entry, ...sources] = operands.map(absolute)
  const home = cc65Home()
  const project = new Project(diskFiles, entry, {
    root: directoryOf(entry),
    target: target.name,
    cfg: cfg && findInput(cfg) ? absolute(cfg) : cfg,
    sources,
    define,
    include: include.map(absolute),
    files: files.map(absolute),
    cc65Home: home && absolute(home),
    time: buildTime(),
  })
  const { program, link, diagnostics } = project.build(format)
  return conclude(
    diagnostics,
    program && link ? [{ name, bytes: program.bytes }, ...cardFiles(program, name), ...linker.reports(link)] : [],
    operands,
    terminal,
  )
}
