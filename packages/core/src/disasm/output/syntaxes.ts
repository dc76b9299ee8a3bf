/** How each assembler spells what a disassembly has to say. */
import type { DecodableCpu, Decoded } from '../../isa/decoding.ts'
import { characterRuns } from '../analysis/text.ts'
import type { Encoding } from '../project/annotations.ts'

export const syntaxNames = ['ca65', '64tass', 'acme', 'merlin32'] as const
export type SyntaxName = (typeof syntaxNames)[number]

/** A mnemonic or a directive, and its operand. */
export type Statement = readonly [operation: string, operand?: string]

export interface Syntax {
  readonly name: SyntaxName
  /** How to assemble `source`, for a comment at its top. */
  command(source: string, stem: string): string
  readonly comment: string
  readonly labelEnd: string
  readonly localPrefix: string
  readonly variablePrefix: string
  readonly equate: string
  variable(name: string, value: string): readonly [label: string, ...Statement]
  cpu(cpu: DecodableCpu, undocumented: boolean): Statement[]
  /** Numbers of 1 to 4 bytes, low byte first; and of 2 bytes, high byte first. */
  readonly numbers: readonly string[]
  readonly bigWord?: string
  readonly text: string
  fill(count: number, value: string): Statement
  align?(boundary: number, value: string): Statement
  include(path: string): Statement
  /** With `close`, regions nest. Without it, the address is set again after each. */
  readonly open: (address: string) => Statement
  readonly close?: string
  /** The bits of an address that its program counter has. */
  readonly addressMask: number
  widths(isLongA: boolean, isLongIndex: boolean): Statement[]
  /** For an operand of `size` bytes that it might take for another size. */
  force(mnemonic: string, operand: string, size: number): Statement
  /** Nothing for an instruction that it lacks. */
  mnemonic(decoded: Decoded): string | undefined
  readonly accumulator: string
  readonly bankByte: string
  /** What defines an encoding, once, and what selects it. Nothing for one that it lacks. */
  encoding(
    encoding: Encoding,
  ): { readonly define: readonly Statement[]; readonly select: readonly Statement[] } | undefined
}

export const hexNumber = (value: number, digits = 2) => `$${value.toString(16).padStart(digits, '0')}`

const encodingNames = { ascii: 'ascii', highAscii: 'high_ascii', petscii: 'petscii', screen: 'screen_codes' }
const renamed =
  (names: Record<string, string>) =>
  ({ mnemonic }: Decoded) =>
    names[mnemonic] ?? mnemonic

const ca65: Syntax = {
  name: 'ca65',
  comment: ';',
  labelEnd: ':',
  localPrefix: '@',
  variablePrefix: '',
  equate: '=',
  numbers: ['.byte', '.word', '.faraddr', '.dword'],
  bigWord: '.dbyt',
  text: '.byte',
  addressMask: 0xffffff,
  accumulator: 'a',
  bankByte: '^',
  command: (source, stem) => `cl65 -t none -C ${stem}.cfg ${source}`,
  variable: (name, value) => [name, '.set', value],
  cpu: (cpu, undocumented) => [['.setcpu', `"${cpu === '6502' && undocumented ? '6502X' : cpu.replace('W', '')}"`]],
  fill: (count, value) => ['.res', `${count},${value}`],
  // `.align` would ask the linker, which does not know of `.org`.
  align: (boundary, value) => ['.res', `-* & ${hexNumber(boundary - 1)},${value}`],
  include: (path) => ['.incbin', `"${path}"`],
  open: (address) => ['.org', address],
  widths: (isLongA, isLongIndex) => [[isLongA ? '.a16' : '.a8'], [isLongIndex ? '.i16' : '.i8']],
  force: (mnemonic, operand, size) => [mnemonic, `${'zaf'[size - 1]}:${operand}`],
  mnemonic: renamed({}),
  encoding(encoding) {
    const name = `use_${encodingNames[encoding]}`
    const runs = characterRuns[encoding].flatMap(([first, last, code]): Statement[] => [
      ['.repeat', `${last.charCodeAt(0) - first.charCodeAt(0) + 1},i`],
      ['.charmap', `${hexNumber(first.charCodeAt(0))}+i,${hexNumber(code)}+i`],
      ['.endrepeat'],
    ])
    return { define: [['.macro', name], ...runs, ['.endmacro']], select: [[name]] }
  },
}

const tass: Syntax = {
  name: '64tass',
  comment: ';',
  labelEnd: '',
  localPrefix: '_',
  variablePrefix: '',
  equate: '=',
  numbers: ['.byte', '.word', '.long', '.dword'],
  text: '.text',
  close: '.here',
  addressMask: 0xffffff,
  accumulator: 'a',
  bankByte: '`',
  command: (source) => `64tass --nostart ${source}`,
  variable: (name, value) => [name, '.var', value],
  cpu: (cpu, undocumented) => [['.cpu', `"${cpu === '6502' && undocumented ? '6502i' : cpu.toLowerCase()}"`]],
  fill: (count, value) => ['.fill', `${count},${value}`],
  align: (boundary, value) => ['.align', `${boundary},${value}`],
  include: (path) => ['.binary', `"${path}"`],
  open: (address) => ['.logical', address],
  widths: (isLongA, isLongIndex) => [[isLongA ? '.al' : '.as'], [isLongIndex ? '.xl' : '.xs']],
  force: (mnemonic, operand, size) => [mnemonic, `@${'bwl'[size - 1]} ${operand}`],
  mnemonic: renamed({ axs: 'sbx' }),
  encoding(encoding) {
    const select: Statement = ['.enc', `"${encodingNames[encoding]}"`]
    const runs = characterRuns[encoding].map(
      ([first, last, code]): Statement => ['.cdef', `${first.charCodeAt(0)},${last.charCodeAt(0)},${hexNumber(code)}`],
    )
    return { define: [select, ...runs], select: [select] }
  },
}

const acme: Syntax = {
  name: 'acme',
  comment: ';',
  labelEnd: '',
  localPrefix: '@',
  variablePrefix: '',
  equate: '=',
  numbers: ['!byte', '!word', '!24', '!32'],
  bigWord: '!be16',
  text: '!text',
  close: '}',
  addressMask: 0xffff,
  accumulator: '',
  bankByte: '^',
  command: (source, stem) => `acme -f plain -o ${stem}.bin ${source}`,
  variable: (name, value) => ['', '!set', `${name} = ${value}`],
  cpu: (cpu, undocumented) => [['!cpu', cpu === '6502' && undocumented ? '6510' : cpu.toLowerCase()]],
  fill: (count, value) => ['!fill', `${count},${value}`],
  align: (boundary, value) => ['!align', `${boundary - 1},0,${value}`],
  include: (path) => ['!binary', `"${path}"`],
  open: (address) => ['!pseudopc', `${address} {`],
  widths: (isLongA, isLongIndex) => [[isLongA ? '!al' : '!as'], [isLongIndex ? '!rl' : '!rs']],
  force: (mnemonic, operand, size) => [`${mnemonic}+${size}`, operand],
  mnemonic: (it) =>
    it.mnemonic === 'wdm' || (it.mnemonic === 'lax' && it.mode === 'immediate')
      ? undefined
      : renamed({ axs: 'sbx', alr: 'asr' })(it),
  encoding: (encoding) => ({
    define: [],
    select: [['!convtab', encoding === 'petscii' ? 'pet' : encoding === 'screen' ? 'scr' : 'raw']],
  }),
}

const merlin: Syntax = {
  name: 'merlin32',
  comment: '*',
  labelEnd: '',
  localPrefix: ':',
  variablePrefix: ']',
  equate: 'equ',
  numbers: ['dfb', 'dw', 'adr', 'adrl'],
  bigWord: 'ddb',
  text: 'asc',
  addressMask: 0xffffff,
  accumulator: 'A',
  bankByte: '^',
  command: (source) => `merlin32 . ${source}`,
  variable: (name, value) => [name, 'equ', value],
  cpu: () => [],
  fill: (count, value) => ['ds', value === '$00' ? `${count}` : `${count},${value}`],
  include: (path) => ['putbin', path],
  open: (address) => ['org', address],
  widths: (isLongA, isLongIndex) => [['mx', `%${+!isLongA}${+!isLongIndex}`]],
  force: (mnemonic, operand, size) => [`${mnemonic}${['', ':', 'l'][size - 1]}`, operand],
  mnemonic: ({ mnemonic, documented }) => (documented && !/\d/.test(mnemonic) ? mnemonic : undefined),
  encoding: (encoding) => (encoding === 'ascii' || encoding === 'highAscii' ? { define: [], select: [] } : undefined),
}

export const syntaxes: Record<SyntaxName, Syntax> = { ca65, '64tass': tass, acme, merlin32: merlin }
