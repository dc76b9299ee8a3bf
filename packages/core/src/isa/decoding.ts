/** From an opcode back to its instruction, for the 6502, the 65C02s and the 65816. */
import { cpus } from './cpus.ts'
import type { CpuMode } from './instruction-sets.ts'
import { opcodes, operandSize } from './opcodes.ts'

export const decodableCpus = ['6502', '65C02', 'W65C02', '65816'] as const
export type DecodableCpu = (typeof decodableCpus)[number]

export interface Decoded {
  readonly mnemonic: string
  readonly mode: CpuMode
  /** With 8-bit registers. */
  readonly size: number
  readonly documented: boolean
  /** What it does to the memory that its operand names. */
  readonly reads: boolean
  readonly writes: boolean
}

const operandSizes: Partial<Record<CpuMode, number>> = {
  ...operandSize,
  zeroPageIndirect: 1,
  absoluteIndirectX: 2,
  zeroPageRelative: 2,
  long: 3,
  longX: 3,
  stack: 1,
  stackIndirectY: 1,
  indirectLong: 1,
  indirectLongY: 1,
  absoluteIndirectLong: 2,
  immediateA: 1,
  immediateIndex: 1,
  immediateWord: 2,
  relativeLong: 2,
  blockMove: 2,
}

/** How each mode is written, with `*` for the operand. */
export const operandForms: Partial<Record<CpuMode, string>> = {
  implied: '',
  accumulator: 'a',
  immediate: '#*',
  immediateA: '#*',
  immediateIndex: '#*',
  immediateWord: '*',
  zeroPage: '*',
  zeroPageX: '*,x',
  zeroPageY: '*,y',
  absolute: '*',
  absoluteX: '*,x',
  absoluteY: '*,y',
  indirect: '(*)',
  indirectX: '(*,x)',
  indirectY: '(*),y',
  zeroPageIndirect: '(*)',
  absoluteIndirectX: '(*,x)',
  long: '*',
  longX: '*,x',
  indirectLong: '[*]',
  indirectLongY: '[*],y',
  absoluteIndirectLong: '[*]',
  stack: '*,s',
  stackIndirectY: '(*,s),y',
  relative: '*',
  relativeLong: '*',
  zeroPageRelative: '*',
  blockMove: '*',
}

const stores = /^(st[axyz]|sax|sh[axy]|tas)$/
const modifies = /^(asl|lsr|ro[lr]|inc|dec|slo|rla|sre|rra|dcp|isc|t[rs]b|[rs]mb\d)$/
/** Other spellings that an assembler takes. */
const aliases = new Set([
  ...'ina dea tas tsa tad tda swa cpa'.split(' '),
  ...'brk immediate,cop implied,pea absolute,pei zeroPage,jsr long,jmp long,jmp absoluteIndirectLong,jml indirect'.split(
    ',',
  ),
])

function decoded(mnemonic: string, mode: CpuMode, documented: boolean): Decoded {
  const accesses =
    !/^(implied|accumulator|immediate|relative|blockMove)/.test(mode) && !/^j(m[pl]|s[rl])$/.test(mnemonic)
  const writes = accesses && (stores.test(mnemonic) || modifies.test(mnemonic))
  return {
    mnemonic,
    mode,
    size: 1 + (operandSizes[mode] ?? 0),
    documented,
    reads: accesses && !stores.test(mnemonic),
    writes,
  }
}

/** The 65C02 passes over what it does not know, with as many bytes as these modes have. */
function idleMode(code: number): CpuMode {
  if ((code & 0x0f) === 0x02) return 'immediate'
  return (code & 0x0f) === 0x04 ? 'zeroPage' : (code & 0x0f) === 0x0c ? 'absolute' : 'implied'
}

const tables = new Map<DecodableCpu, readonly Decoded[]>()

/** By opcode. Here the 65C02 is the first one, without the bit instructions, `wai` and `stp`. */
export function decodingTable(cpu: DecodableCpu): readonly Decoded[] {
  let table = tables.get(cpu)
  if (table) return table
  const entries = opcodes.map(({ mnemonic, mode, documented, code }) =>
    cpu === '6502' ? decoded(mnemonic, mode, documented) : decoded('nop', idleMode(code), false),
  )
  for (const [mnemonic, encodings] of cpu === '6502'
    ? []
    : (cpus.get(cpu === '65C02' ? '65SC02' : cpu)?.instructions ?? [])) {
    for (const [mode, code] of Object.entries(encodings)) {
      const isAlias = aliases.has(mnemonic) || aliases.has(`${mnemonic} ${mode}`)
      const isWider = /^immediate(A|Index)$/.test(entries[code].mode)
      if (!isAlias && !isWider) entries[code] = decoded(mnemonic, mode as CpuMode, true)
    }
  }
  table = entries
  tables.set(cpu, table)
  return table
}
