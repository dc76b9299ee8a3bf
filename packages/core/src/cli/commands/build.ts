import type { LoadImage } from '../../containers/container.ts'
import { nameBeside } from '../../containers/link-files.ts'
import { containersOf, programFormats, rawFormat } from '../../containers/table.ts'
import { outputName } from '../../link/output.ts'
import type { Platform } from '../../platforms/table.ts'
import { extensionOf, withoutExtension } from '../../project/paths.ts'
import { Project } from '../../project/project.ts'
import { baseNameOf, directoryOf, resolvePath } from '../../source/files.ts'
import { entryExtensions, targetFor } from '../../sources/table.ts'
import type { Command } from '../command.ts'
import { conclude } from '../conclude.ts'
import { configFor, projectOptionsFor } from '../config.ts'
import { buildTime, cc65Home, diskFiles, findInput } from '../disk.ts'
import { flag, readCommandLine, splitDefinition, targetFlag, textFlag } from '../flags.ts'
import { LinkerSettings } from '../linker-settings.ts'
import { collectedFlags } from '../program-flags.ts'
import { UsageError } from '../usage-error.ts'

const usage = {
  synopsis: 'build ENTRY [SOURCE...] [options]',
  summary: `Builds a program, fully optimised, as the plugin does. Its sources are ENTRY, the .c or .s twin of each
header that is included with quotes, what #pragma link names, and each SOURCE. ENTRY may be any of
${entryExtensions.map((it) => `.${it}`).join(', ')}. hot65.config.js is read, and what is given here wins.`,
}

/** The container that an output's extension picks. A target whose programs are plain binaries takes any extension. */
function formatOf(output: string, target: string) {
  const formats = containersOf(target)
  const extension = extensionOf(output)
  const format = programFormats.find((it) => it === extension)
  if (format || !extension || formats.every((it) => it === rawFormat)) return format
  throw new UsageError(`the output's extension should be one of ${formats.join(', ')}, not ${extension}`)
}

/** As with cl65, `%O` in a cfg is the output. This gives each file's name that way, by the one that the link gave it. */
function namesAfter(output: string, { name, layout }: LoadImage): Map<string, string> {
  const nameOf = (pattern: string, program: string) => nameBeside(outputName(pattern, { outputName: program }))
  return new Map(layout.areas.map(({ rule: { file } }) => [nameOf(file, name), nameOf(file, baseNameOf(output))]))
}

export const run: Command = (args, terminal) => {
  const linker = new LinkerSettings()
  const settings: { target?: Platform; output?: string; cfg?: string } = {}
  const operands: string[] = []
  const include: string[] = []
  const files: string[] = []
  const define: Record<string, string> = {}
  const compilerFlags: string[] = []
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
    flag('--file FILE', 'put FILE on the disk or the memory card too', (path) => files.push(path)),
    ...linker.reportFlags(),
    ...collectedFlags(compilerFlags),
  ]
  if (!readCommandLine(args, usage, flags, operands, terminal)) return 0

  const { cfg, output } = settings
  const absolute = (path: string) => resolvePath(process.cwd().replaceAll('\\', '/'), path)
  const [entry, ...sources] = operands.map(absolute)
  const home = cc65Home()
  const options = projectOptionsFor(entry, configFor(entry), {
    root: directoryOf(entry),
    target: settings.target?.name,
    cfg: cfg && findInput(cfg) ? absolute(cfg) : cfg,
    sources: sources.length > 0 ? sources : undefined,
    define,
    include: include.map(absolute),
    files: files.length > 0 ? files.map(absolute) : undefined,
    flags: compilerFlags,
    cc65Home: home && absolute(home),
    time: buildTime(),
  })
  const format = output ? formatOf(output, targetFor(entry, options.target)) : undefined
  const { program, link, companions, diagnostics } = new Project(diskFiles, entry, options).build(format)
  if (!program || !link) return conclude(diagnostics, [], operands, terminal)

  const name = output || `${withoutExtension(operands[0])}.${program.format}`
  const renamed = output ? namesAfter(output, link) : undefined
  const beside = companions.flatMap(({ name: own, bytes }) => {
    // On a memory card the program opens them by name, and one that was written for the player uses the entry's.
    const names = new Set([renamed?.get(own) ?? own, ...(program.files ? [own] : [])])
    return [...names].map((it) => ({ name: resolvePath(directoryOf(name), it), bytes }))
  })
  const clash = beside.find((it) => absolute(it.name) === absolute(name))
  if (clash) throw new UsageError(`${name} is also the name of a file that goes beside the program`)
  const outputs = [{ name, bytes: program.bytes }, ...beside, ...linker.reports(link)]
  return conclude(diagnostics, outputs, operands, terminal)
}
