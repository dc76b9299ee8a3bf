/** A linked program in the container that the user asked for. */

import { makeCartridge } from '../containers/cartridge-loader.ts'
import { romOf, writeRomCartridge } from '../containers/rom-cartridge.ts'
import { type DiskFile, writeD64 } from '../formats/d64.ts'
import type { DiskFormat } from '../formats/disk-geometry.ts'
import { FormatError } from '../formats/format-error.ts'
import { readPrg } from '../formats/prg.ts'
import type { LinkResult } from '../link/link.ts'
import { type ProgramFormat, programFormats } from '../platforms/table.ts'
import { baseNameOf } from '../source/files.ts'
import { containApplication, isGeos } from '../sources/grc.ts'
import type { BuildContext } from './loaders.ts'
import { extensionOf, stemOf } from './paths.ts'

export { type ProgramFormat, programFormats }

export interface Program {
  readonly name: string
  readonly target: string
  /** Only a prebuilt program is a `d71` or a `d81`. */
  readonly format: ProgramFormat | DiskFormat
  readonly bytes: Uint8Array
  /** Where the program's first byte goes in memory, whatever the container. */
  readonly loadAddress: number
  /** The linker's names, and each label or C name that means one address. */
  readonly symbols: Record<string, number>
  /** The type of each C variable, such as `i16` or `const u8[25][40]`, under one of its names in `symbols`. */
  readonly types: Record<string, string>
  /** For an X16's PRG: the files that go on the card beside it, by name, in base 64. */
  readonly files?: Record<string, string>
}

const longestDiskName = 16

function symbolsOf({ sections, symbols }: LinkResult): Record<string, number> {
  const ambiguous = Number.NaN
  const candidates = new Map<string, number>()
  const offer = (name: string, address: number) =>
    candidates.set(name, (candidates.get(name) ?? address) === address ? address : ambiguous)
  for (const [name, { value }] of symbols) if (/^_[^_]/.test(name)) offer(name.slice(1), value)
  for (const { section, runAddress } of sections) {
    // An atom's name is `_score`, or for a static `unit.c:_score` or `unit.c:_function.count`.
    const cName = section.atom && /(?:^|:)_([\w.]+)$/.exec(section.atom.name)?.[1]
    if (section.atom && cName) {
      for (const name of [section.atom.name, section.atom.title, cName, `_${cName}`]) offer(name, runAddress)
    }
    for (const { name, offset, address } of section.atom ? [] : section.labels) {
      if (!name.includes('#')) offer(name, address ?? runAddress + offset)
    }
  }
  for (const [name, { value }] of symbols) candidates.set(name, value)
  const result: Record<string, number> = {}
  for (const [name, address] of candidates) if (!Number.isNaN(address)) result[name] = address
  return result
}

/** `Atom.layout` has the innermost length first. A struct or a union becomes an array of its bytes. */
function typeOf(layout: string, size: number): string {
  const [, element, dimensions] = /^(.*?)((?:\[\d+\])*)$/.exec(layout) as string[]
  const lengths = dimensions.match(/\[\d+\]/g)?.reverse() ?? []
  if (/^(void|.*\+\d+)$/.test(element)) return `u8[${size}]`
  if (element.startsWith('pointer')) return `u16${lengths.join('')}`
  if (/^([iu]\d+|bool|float)$/.test(element)) return element + lengths.join('')
  const count = lengths.reduce((all, length) => all * Number(length.slice(1, -1)), 1)
  return `u8${lengths.join('')}[${size / (count || 1)}]`
}

function typesOf({ sections }: LinkResult, symbols: Program['symbols']): Program['types'] {
  const types: Program['types'] = {}
  for (const { section, runAddress, bytes } of sections) {
    const { atom } = section
    if (atom?.kind !== 'variable' && atom?.kind !== 'constant') continue
    const name = [atom.name.replace(/^(.*:)?_/, ''), atom.name].find((it) => symbols[it] === runAddress)
    if (name) types[name] = (atom.kind === 'constant' ? 'const ' : '') + typeOf(atom.layout, bytes.length)
  }
  return types
}

/** In the letters that are typed without shift, which is also what a lower-case C string becomes. */
function diskName({ target }: BuildContext, name: string): Uint8Array {
  return Uint8Array.from(
    name.toLowerCase(),
    (character) => target.charmap[/[ -~]/.test(character) ? character.charCodeAt(0) : 0x2d],
  )
}

/** The extensions .prg, .seq and .usr give the file's type and are dropped. Any other file is a PRG under its whole name. */
function diskFile(context: BuildContext, path: string, bytes: Uint8Array): DiskFile {
  const type = (['prg', 'seq', 'usr'] as const).find((it) => it === extensionOf(path))
  return { name: diskName(context, type ? stemOf(path) : baseNameOf(path)), type: type ?? 'prg', bytes }
}

function makeDisk(
  context: BuildContext,
  name: string,
  program: Uint8Array,
  result: LinkResult,
  paths: readonly string[],
) {
  const title = diskName(context, name).slice(0, longestDiskName)
  const files: DiskFile[] = [{ name: title, type: 'prg', bytes: program }]
  for (const { name, bytes } of result.files)
    if (bytes !== program && bytes.length > 0) files.push(diskFile(context, name, bytes))
  for (const path of paths) {
    const bytes = context.files.read(path)
    if (!bytes) throw new FormatError(`cannot find the file ${path}, which should go on the disk`)
    files.push(diskFile(context, path, bytes))
  }
  return writeD64({ name: title, files })
}

/** What the cfg writes besides the program, and the files at `paths`. */
function cardFiles({ files }: BuildContext, program: Uint8Array, result: LinkResult, paths: readonly string[]) {
  const written = result.files.filter(({ bytes }) => bytes !== program && bytes.length > 2)
  const card = new Map<string, [string, string]>()
  for (const { name, bytes } of [...written, ...paths.map((name) => ({ name, bytes: files.read(name) }))]) {
    const base = baseNameOf(name)
    if (!bytes) throw new FormatError(`cannot find the file ${name}, which should go on the card`)
    if (card.has(base.toUpperCase())) throw new FormatError(`two files would be called ${base} on the card`)
    card.set(base.toUpperCase(), [base, btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))])
  }
  return Object.fromEntries(card.values())
}

function contain(
  context: BuildContext,
  name: string,
  format: ProgramFormat,
  result: LinkResult,
  diskPaths: readonly string[],
) {
  const { target } = context
  const bytes = (result.files.find((file) => file.name === name) ?? result.files[0])?.bytes
  if (!bytes) throw new FormatError('the cfg writes no file')
  if (format === 'bin') {
    const written = result.layout.segments.filter(
      ({ name, size, rule }) => size > 0 && rule.type !== 'zp' && !/^(EXEHDR|LOADADDR)$/.test(name),
    )
    const isPrg =
      target.format === 'prg' && result.layout.segments.some(({ name, size }) => name === 'LOADADDR' && size > 0)
    return { bytes, loadAddress: isPrg ? readPrg(bytes).loadAddress : (written[0]?.loadAddress ?? 0) }
  }
  if (!target.containers.includes(format)) {
    const choices = target.containers.join(', ').replace(/, (?=\w+$)/, ' or ')
    throw new FormatError(`a program for ${target.name} cannot be a ${format}; use ${choices}`)
  }
  if (isGeos(target)) return containApplication(context, bytes, format === 'd64' ? diskPaths : undefined)
  const rom = romOf(result)
  if (rom && format !== 'crt')
    throw new FormatError(`the cfg puts this program in a cartridge's ROM, so it cannot be a ${format}; use crt`)
  if (rom) return { bytes: writeRomCartridge(context, name, rom, result), loadAddress: 0x8000 }
  const prg = readPrg(bytes)
  const makers = {
    prg: () => bytes,
    d64: () => makeDisk(context, name, bytes, result, diskPaths),
    crt: () => makeCartridge(context, name, prg, result),
  }
  return { bytes: makers[format as keyof typeof makers](), loadAddress: prg.loadAddress }
}

/** `name` is the link's output name. `diskPaths` are the files that join the program on a disk. */
export function packageProgram(
  context: BuildContext,
  name: string,
  format: ProgramFormat,
  result: LinkResult,
  diskPaths: readonly string[],
): Program | undefined {
  try {
    const { bytes, loadAddress } = contain(context, name, format, result, diskPaths)
    const symbols = symbolsOf(result)
    return (
      bytes && {
        name,
        target: context.target.name,
        format,
        bytes,
        loadAddress,
        symbols,
        types: typesOf(result, symbols),
        ...(context.target.hasCard && format === 'prg' && { files: cardFiles(context, bytes, result, diskPaths) }),
      }
    )
  } catch (error) {
    if (!(error instanceof FormatError)) throw error
    context.diagnostics.error(undefined, error.message)
    return undefined
  }
}
