/** What the fast loop needs to know of each opcode. */
import { cmos } from '../../isa/instruction-sets.ts'
import { opcodes } from '../../isa/opcodes.ts'

/**
 * The loop's switches must have literal cases, or they are not compiled to jump tables. So each case is written as a
 * number that `satisfies` its name here.
 */
export const modes = {
  implied: 0,
  immediate: 1,
  zeroPage: 2,
  zeroPageX: 3,
  zeroPageY: 4,
  absolute: 5,
  absoluteX: 6,
  absoluteY: 7,
  indirectX: 8,
  indirectY: 9,
  zeroPageIndirect: 10,
  indirect: 11,
} as const

// biome-ignore format: a line for each family
export const operations = {
  none: 0,
  lda: 1, ldx: 2, ldy: 3, sta: 4, stx: 5, sty: 6, stz: 7,
  ora: 8, and: 9, eor: 10, adc: 11, sbc: 12, cmp: 13, cpx: 14, cpy: 15, bit: 16,
  asl: 17, lsr: 18, rol: 19, ror: 20, inc: 21, dec: 22,
  aslA: 23, lsrA: 24, rolA: 25, rorA: 26, incA: 27, decA: 28,
  inx: 29, iny: 30, dex: 31, dey: 32, tax: 33, tay: 34, txa: 35, tya: 36, tsx: 37, txs: 38,
  clc: 39, sec: 40, nop: 41, pha: 42, phx: 43, phy: 44, pla: 45, plx: 46, ply: 47,
  jmp: 48, jsr: 49, rts: 50, bpl: 51, bmi: 52, bne: 53, beq: 54, bcc: 55, bcs: 56, bvc: 57, bvs: 58, bra: 59,
} as const

export type Mode = typeof modes
export type Operation = typeof operations

/** The 65C02's own modes and their cycles for a read or a store. */
const cmosCycles: Record<string, number> = { zeroPage: 3, zeroPageX: 4, absolute: 4, absoluteX: 5, zeroPageIndirect: 5 }

/** An entry has the operation in bits 0-7, the mode in 8-15, the cycles in 16-23, and above them the cost of crossing a page. */
function entry(mnemonic: string, mode: string, cycles: number, mayCross: boolean): number {
  const operation = (operations as Record<string, number>)[mode === 'accumulator' ? `${mnemonic}A` : mnemonic]
  const addressing = (modes as Record<string, number>)[{ accumulator: 'implied', relative: 'immediate' }[mode] ?? mode]
  if (operation === undefined || addressing === undefined) return operations.none
  return operation | (addressing << 8) | (cycles << 16) | (+mayCross << 24)
}

/** An indexed read is quicker than an indexed store, unless it crosses a page. */
export const nmosTable = Int32Array.from(opcodes, ({ mnemonic, mode, cycles, documented }) =>
  documented ? entry(mnemonic, mode, cycles, cycles === (mode === 'indirectY' ? 5 : 4)) : operations.none,
)

/** What the 65C02 has changed in the older instructions is left to the exact CPU. */
export const cmosTable = nmosTable.map((known, code) => {
  const { mnemonic, mode } = opcodes[code]
  return mode === 'indirect' || (mode === 'absoluteX' && /asl|lsr|rol|ror/.test(mnemonic)) ? operations.none : known
})
for (const [mnemonic, mode, code] of cmos.filter(([name]) => !/bit|ina|dea/.test(name))) {
  const stackCycles = mnemonic.startsWith('ph') ? 3 : mnemonic.startsWith('pl') ? 4 : 2
  cmosTable[code] = entry(mnemonic, mode, cmosCycles[mode] ?? stackCycles, false)
}
