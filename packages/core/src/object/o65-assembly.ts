/** An o65 module as ca65 source, so that it can be linked in instead of loaded. */
import {
  alignmentOf,
  type O65Module,
  O65Option,
  type O65Relocation,
  type O65SegmentName,
  o65Parts,
  o65SegmentNames,
  o65Systems,
} from './o65.ts'
import { hex } from './operators.ts'

/** With the number of each one's operating system. */
export const o65Models = { 'os/a65': o65Systems.osa65, lunix: o65Systems.lunix, 'cc65-module': o65Systems.cc65 }
export type O65Model = keyof typeof o65Models

export interface ConversionOptions {
  /** A cc65 module has no zero page of its own, but shares the program's. */
  readonly model: O65Model
  readonly segmentNames: Partial<Record<O65SegmentName, string>>
  /** To be defined at the segments' starts, and exported. */
  readonly labels: Partial<Record<O65SegmentName, string>>
  readonly debugInfo?: boolean
}

const usualNames = { text: 'CODE', data: 'DATA', bss: 'BSS', zeroPage: 'ZEROPAGE' }
const directives = { word: '.word', high: '.hibytes', low: '.lobytes', far: '.faraddr', bank: '.bankbytes' }
const bytesPerLine = 16

export function modelOf({ options }: O65Module): O65Model | undefined {
  const system = options.find(({ type }) => type === O65Option.system)?.bytes[0]
  return (Object.keys(o65Models) as O65Model[]).find((model) => o65Models[model] === system)
}

const plus = (name: string, offset: number) => (offset === 0 ? name : `${name}${offset < 0 ? '' : '+'}${offset}`)

function byteLines(bytes: Uint8Array): string[] {
  return Array.from({ length: Math.ceil(bytes.length / bytesPerLine) }, (_, line) => {
    const row = bytes.subarray(line * bytesPerLine, (line + 1) * bytesPerLine)
    return `\t.byte\t${Array.from(row, (byte) => `$${hex(byte, 2)}`).join(', ')}`
  })
}

export function o65ToAssembly(
  module: O65Module,
  { model, segmentNames, labels, debugInfo }: ConversionOptions,
): string {
  const { segments, imports, exports } = module
  const taken = new Set([...imports, ...exports.map(({ name }) => name)])
  const unused = (name: string): string => (taken.has(name) ? unused(`${name}_`) : name)
  const labelOf = (segment: O65SegmentName) => labels[segment] ?? unused(usualNames[segment])
  const address = (target: O65Relocation['target'], value: number) => {
    if (target === 'absolute') return `$${hex(value)}`
    return typeof target === 'number'
      ? plus(imports[target], value)
      : plus(labelOf(target), value - segments[target].base)
  }

  const contents = (name: O65SegmentName): string[] => {
    const { bytes, size, relocations } = segments[name]
    if (bytes.length < size) return [`\t.res\t${size}`]
    let at = 0
    const lines = relocations.flatMap(({ offset, part, target, value }) => {
      const before = byteLines(bytes.subarray(at, offset))
      const written = address(target, value)
      at = offset + o65Parts[part].size
      // The file holds a sum that may have wrapped round, such as an import less one.
      return [...before, `\t${directives[part]}\t${part === 'word' ? `.loword(${written})` : written}`]
    })
    return [...lines, ...byteLines(bytes.subarray(at))]
  }

  const segment = (name: O65SegmentName): string[] => {
    if (name === 'zeroPage' && model === 'cc65-module')
      return ['', '.import\t__ZP_START__', `${labelOf(name)} = __ZP_START__`]
    const alignment = alignmentOf(module)
    return [
      '',
      `.segment\t"${segmentNames[name] ?? usualNames[name]}"${name === 'zeroPage' ? ': zeropage' : ''}`,
      ...(alignment > 1 && name !== 'zeroPage' && segments[name].size > 0 ? [`\t.align\t${alignment}`] : []),
      `${labelOf(name)}:`,
      ...contents(name),
    ]
  }

  return `${[
    `; An o65 module, converted with the model ${model}.`,
    '',
    '.case\ton',
    `.debuginfo\t${debugInfo ? 'on' : 'off'}`,
    ...imports.map((name) => `.import\t${name}`),
    ...Object.values(labels).map((name) => `.export\t${name}`),
    ...o65SegmentNames.flatMap(segment),
    '',
    ...exports.map(({ name, segment, value }) => `.export\t${name} := ${address(segment, value)}`),
  ]
    .join('\n')
    .trimEnd()}\n`
}
