import { existsSync, mkdirSync, realpathSync } from 'node:fs'
import { dirname, join, resolve, sep } from 'node:path'
import { Disassembly, type DisassemblyOptions } from '../../disasm/disassembly.ts'
import { disassemblyPage } from '../../disasm/output/html.ts'
import { prgAddress, rowsOf } from '../../disasm/output/rows.ts'
import {
  includedFiles,
  type LabelPlacement,
  labelPlacements,
  linkerConfig,
  sourceText,
  viceLabels,
} from '../../disasm/output/source.ts'
import { type SyntaxName, syntaxes, syntaxNames } from '../../disasm/output/syntaxes.ts'
import { platforms } from '../../disasm/project/new-project.ts'
import { decodableCpus } from '../../isa/decoding.ts'
import type { Computer } from '../../machine/computer.ts'
import { hasSystem, loadSystem } from '../../platforms/systems.ts'
import { defaultPlatform } from '../../platforms/table.ts'
import { withoutExtension } from '../../project/paths.ts'
import { Diagnostics } from '../../source/diagnostics.ts'
import { baseNameOf } from '../../source/files.ts'
import { suggestion } from '../../source/near-name.ts'
import { decodeSource } from '../../source/source-file.ts'
import type { Command } from '../command.ts'
import { conclude } from '../conclude.ts'
import { diskFiles, type Output, readInput } from '../disk.ts'
import { flag, onlyOperand, parseNumber, readCommandLine, switchFlag, textFlag } from '../flags.ts'
import { loadExtension } from '../load-extension.ts'
import { UsageError } from '../usage-error.ts'

const usage = {
  synopsis: 'disasm FILE [options]',
  summary: `Traces a binary's code, and writes source that assembles to the same bytes. Its annotations come from FILE.dis65,
a project of 6502bench SourceGen, if there is one. Otherwise the options marked * describe it.`,
}

type Settings = { -readonly [Key in keyof DisassemblyOptions]: DisassemblyOptions[Key] } & {
  syntax: SyntaxName
  placement: LabelPlacement
  bytesPerLine: number
  frames?: number
} & Partial<Record<'output' | 'html' | 'labelsIn' | 'labelsOut', string> & Record<'cycles' | 'saves', boolean>>

function flagsFor(settings: Settings, symbolFolders: string[], scripts: string[]) {
  const choice = (spelling: string, help: string, key: keyof Settings, choices: readonly string[]) =>
    flag(spelling, `${help}: ${choices.join(', ')}`, (text) => {
      const chosen = choices.find((it) => it.toLowerCase() === text.toLowerCase())
      if (!chosen) throw new UsageError(`'${text}' is not one of ${choices.join(', ')}${suggestion(text, choices)}`)
      Object.assign(settings, { [key]: chosen })
    })
  const number = (spelling: string, help: string, key: keyof Settings, low: number, high: number) =>
    flag(spelling, help, (text) => {
      const value = parseNumber(text)
      if (value < low || value > high)
        throw new UsageError(`${spelling.split(' ')[0]} takes a number from ${low} to ${high}`)
      Object.assign(settings, { [key]: value })
    })
  return [
    textFlag('-o FILE', 'the source; by default, FILE with .s. For ca65 a .cfg goes beside it', settings, 'output'),
    choice('--syntax NAME', 'the assembler', 'syntax', syntaxNames),
    textFlag('--html FILE', 'also write a linked web page, with pictures', settings, 'html'),
    textFlag('--project FILE', 'the project, if it is not FILE.dis65', settings, 'projectPath'),
    switchFlag('--save', 'write the project, with all that was found', settings, 'saves'),
    number('--address ADDRESS', '* where a file with no load address goes; by default $1000', 'address', 0, 0xffffff),
    choice('-t --target NAME', '* whose names to use', 'platform', [...Object.keys(platforms), 'none']),
    choice('--cpu NAME', '* the processor', 'cpu', decodableCpus),
    flag('--documented', '* take undocumented opcodes for data', () =>
      Object.assign(settings, { undocumented: false }),
    ),
    switchFlag('--two-byte-brk', '* BRK has an operand', settings, 'twoByteBrk'),
    switchFlag('--annotate-labels', '* name labels by their use: S_1000, B_1004', settings, 'annotatesLabels'),
    number('--run FRAMES', 'run a PRG, and trace from all that it executes', 'frames', 1, 1_000_000),
    flag('--script FILE', 'a TypeScript module that knows what follows a call', (path) => scripts.push(path)),
    flag('-I DIR', "search DIR for the project's platform symbol files", (path) => symbolFolders.push(path)),
    textFlag('--labels FILE', "take names from VICE's label file", settings, 'labelsIn'),
    textFlag('-Ln FILE', "write VICE's label file", settings, 'labelsOut'),
    choice('--own-line WHICH', 'the labels that get a line of their own', 'placement', labelPlacements),
    number('--bytes-per-line COUNT', 'for data; by default 8', 'bytesPerLine', 1, 64),
    switchFlag('--cycles', "put each instruction's cycles in its comment", settings, 'cycles'),
  ]
}

/** Makes its folder. A link that leads out of `folder` is refused. */
function placeInclude(folder: string, path: string): string {
  const name = join(folder, path)
  let existing = resolve(name)
  while (!existsSync(existing)) existing = dirname(existing)
  if (!existsSync(folder) || !(realpathSync(existing) + sep).startsWith(join(realpathSync(folder), sep)))
    throw new UsageError(`cannot write the binary include ${path} inside ${folder}`)
  mkdirSync(dirname(name), { recursive: true })
  return name
}

async function startMachine({ bytes, analysis }: Disassembly, platform: string | undefined): Promise<Computer> {
  const [named] =
    Object.entries(platforms).find(([, { file }]) => analysis.annotations.symbolFiles.some((it) => file.test(it))) ?? []
  const target = platform ?? named ?? defaultPlatform.name
  if (!hasSystem(target) || prgAddress(analysis) === undefined)
    throw new UsageError('--run needs a PRG for a machine that hot65 has')
  const system = await loadSystem(target)
  return system.create({ format: 'prg', bytes }, {})
}

export const run: Command = async (args, terminal) => {
  const settings: Settings = { syntax: 'ca65', placement: 'long', bytesPerLine: 8 }
  const [operands, symbolFolders, scripts]: string[][] = [[], [], []]
  if (!readCommandLine(args, usage, flagsFor(settings, symbolFolders, scripts), operands, terminal)) return 0
  const path = onlyOperand(operands)
  const { output = `${withoutExtension(path)}.s`, projectPath, labelsIn, frames, placement } = settings
  if (projectPath && !settings.saves) readInput(projectPath)

  const diagnostics = new Diagnostics()
  const extensions = await Promise.all(scripts.map(loadExtension))
  const disassembly = new Disassembly(diskFiles, path, { ...settings, symbolFolders, extensions }, diagnostics)
  if (labelsIn) disassembly.addViceLabels(decodeSource(labelsIn, readInput(labelsIn)), diagnostics)
  if (frames) disassembly.learnFrom(await startMachine(disassembly, settings.platform), frames)

  const { analysis } = disassembly
  const syntax = syntaxes[settings.syntax]
  const rows = rowsOf(analysis, { syntax, bytesPerLine: settings.bytesPerLine, cycles: !!settings.cycles })
  const texts: [string | false | undefined, () => string][] = [
    [output, () => sourceText(rows, syntax, placement, baseNameOf(output))],
    [syntax.name === 'ca65' && `${withoutExtension(output)}.cfg`, () => linkerConfig(analysis)],
    [settings.html, () => disassemblyPage(baseNameOf(path), rows, disassembly.pictures, syntax, placement)],
    [settings.labelsOut, () => viceLabels(rows)],
    [settings.saves && disassembly.projectPath, () => disassembly.projectText],
  ]
  const outputs: Output[] = texts.flatMap(([name, text]) => (name ? { name, bytes: Buffer.from(text()) } : []))
  const included = includedFiles(analysis).map(({ path, bytes }) => ({
    name: placeInclude(dirname(output), path),
    bytes,
  }))
  const inputs = [path, ...scripts, ...(settings.saves ? [] : [disassembly.projectPath])]
  return conclude(diagnostics.list, [...outputs, ...included], inputs, terminal)
}
