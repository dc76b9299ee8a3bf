/** The instruction sets that the assembler knows: the NMOS table, and what each later CPU adds to it. */
import { type Mode, opcodes } from './opcodes.ts'

export type CpuMode = Mode | 'zeroPageIndirect' | 'absoluteIndirectX' | 'zeroPageRelative'

/** A mnemonic's opcode in each mode that it has. */
export type Encodings = Partial<Record<CpuMode, number>>

export interface Cpu {
  readonly name: string
  /** The value of ca65's `.cpu`: a bit for each instruction set that it includes. */
  readonly instructionSets: number
  readonly instructions: ReadonlyMap<string, Encodings>
}

export const instructionSetBits = {
  NONE: 0x001,
  6502: 0x002,
  '6502X': 0x004,
  '65SC02': 0x008,
  '65C02': 0x010,
  65816: 0x020,
  SWEET16: 0x040,
  HUC6280: 0x080,
  4510: 0x200,
} as const

type Row = readonly [mnemonic: string, mode: CpuMode, code: number]

const nmosRows = (documented: boolean) =>
  opcodes.filter((it) => it.documented === documented).map((it): Row => [it.mnemonic, it.mode, it.code])

const each = (mode: CpuMode, codes: Record<string, number>) =>
  Object.entries(codes).map(([mnemonic, code]): Row => [mnemonic, mode, code])

const nmos = [...nmosRows(true), ...each('immediate', { brk: 0x00 })]

const cmos = [
  ...nmos,
  ...each('zeroPageIndirect', {
    ora: 0x12,
    and: 0x32,
    eor: 0x52,
    adc: 0x72,
    sta: 0x92,
    lda: 0xb2,
    cmp: 0xd2,
    sbc: 0xf2,
  }),
  ...each('implied', { ina: 0x1a, dea: 0x3a, phy: 0x5a, ply: 0x7a, phx: 0xda, plx: 0xfa }),
  ...each('accumulator', { inc: 0x1a, dec: 0x3a }),
  ...each('immediate', { bit: 0x89 }),
  ...each('zeroPage', { tsb: 0x04, trb: 0x14, stz: 0x64 }),
  ...each('zeroPageX', { bit: 0x34, stz: 0x74 }),
  ...each('absolute', { tsb: 0x0c, trb: 0x1c, stz: 0x9c }),
  ...each('absoluteX', { bit: 0x3c, stz: 0x9e }),
  ...each('absoluteIndirectX', { jmp: 0x7c }),
  ...each('relative', { bra: 0x80 }),
]

const rockwellAndWdc = [
  ...each('implied', { wai: 0xcb, stp: 0xdb }),
  ...[0, 1, 2, 3, 4, 5, 6, 7].flatMap((bit) => [
    ...each('zeroPage', { [`rmb${bit}`]: 0x07 + 16 * bit, [`smb${bit}`]: 0x87 + 16 * bit }),
    ...each('zeroPageRelative', { [`bbr${bit}`]: 0x0f + 16 * bit, [`bbs${bit}`]: 0x8f + 16 * bit }),
  ]),
]

/** Where two opcodes do the same, the first row wins. */
function cpu(name: string, sets: readonly (keyof typeof instructionSetBits)[], rows: readonly Row[]): [string, Cpu] {
  const instructions = new Map<string, Encodings>()
  for (const [mnemonic, mode, code] of rows) instructions.set(mnemonic, { [mode]: code, ...instructions.get(mnemonic) })
  const instructionSets = sets.reduce<number>((bits, set) => bits | instructionSetBits[set], 0)
  return [name, { name, instructionSets, instructions }]
}

export const cpus: ReadonlyMap<string, Cpu> = new Map([
  cpu('NONE', ['NONE'], []),
  cpu('6502', [6502], nmos),
  cpu('6502X', [6502, '6502X'], [...nmos, ...nmosRows(false)]),
  cpu('65SC02', [6502, '65SC02'], cmos),
  cpu('65C02', [6502, '65SC02', '65C02'], [...cmos, ...rockwellAndWdc]),
])
