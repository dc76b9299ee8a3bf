/** The CPUs that the assembler knows. */
import type { CpuMode, Row } from './instruction-sets.ts'
import * as sets from './instruction-sets.ts'

/** A mnemonic's opcode in each mode that it has. */
export type Encodings = Partial<Record<CpuMode, number>>

export interface Cpu {
  readonly name: string
  /** What follows `.p` to select it, and `.ifp` to ask for it. */
  readonly suffix: string
  /** The value of ca65's `.cpu`: a bit for each instruction set that it includes. */
  readonly instructionSets: number
  readonly instructions: ReadonlyMap<string, Encodings>
}

/** Those up to the 4510 are as in cc65 2.19. */
const instructionSetBits = {
  NONE: 0x1,
  6502: 0x2,
  '6502X': 0x4,
  '65SC02': 0x8,
  '65C02': 0x10,
  65816: 0x20,
  SWEET16: 0x40,
  HUC6280: 0x80,
  M740: 0x100,
  4510: 0x200,
  '6502DTV': 0x400,
  '45GS02': 0x800,
  W65C02: 0x1000,
  '65CE02': 0x2000,
}

type SetName = keyof typeof instructionSetBits

/** Where two opcodes do the same, the first row wins. The table is made when it is first asked for. */
function cpu(name: SetName, suffix: string, included: readonly SetName[], ...rows: (readonly Row[])[]): [string, Cpu] {
  const instructionSets = [name, ...included].reduce<number>((bits, set) => bits | instructionSetBits[set], 0)
  let instructions: Map<string, Encodings> | undefined
  const described = {
    name: String(name),
    suffix,
    instructionSets,
    get instructions() {
      if (instructions) return instructions
      instructions = new Map()
      for (const [mnemonic, mode, code] of rows.flat())
        instructions.set(mnemonic, { [mode]: code, ...instructions.get(mnemonic) })
      return instructions
    },
  }
  return [described.name, described]
}

const { nmos, cmos, rockwell, wdc, ce02, csg4510 } = sets
const cpa = [...nmos, ...cmos, ...sets.w65816].flatMap(([name, ...rest]): Row[] =>
  name === 'cmp' ? [['cpa', ...rest]] : [],
)

export const cpus: ReadonlyMap<string, Cpu> = new Map([
  cpu('NONE', '', []),
  cpu(6502, '02', [], nmos),
  cpu('6502X', '02x', [6502], nmos, sets.undocumented),
  cpu('65SC02', 'sc02', [6502], nmos, cmos),
  // Later versions of ca65 keep `wai` and `stp` for the W65C02.
  cpu('65C02', 'c02', [6502, '65SC02'], nmos, cmos, rockwell, wdc),
  cpu('W65C02', 'wc02', [6502, '65SC02', '65C02'], nmos, cmos, rockwell, wdc),
  cpu(65816, '816', [6502, '65SC02'], nmos, cmos, wdc, sets.w65816, cpa),
  cpu('6502DTV', 'dtv', [6502], nmos, sets.dtv),
  cpu('HUC6280', '6280', [6502, '65SC02', '65C02'], nmos, cmos, rockwell, sets.huc6280),
  cpu('65CE02', 'ce02', [6502, '65C02'], nmos, rockwell, ce02),
  cpu(4510, '4510', [6502, '65C02', '65CE02'], nmos, rockwell, ce02, csg4510),
  cpu('45GS02', '45gs02', [6502, '65C02', '65CE02', 4510], nmos, rockwell, ce02, csg4510, sets.gs02),
  cpu('M740', 'm740', [6502], nmos, sets.m740),
  cpu('SWEET16', 'sweet16', [], sets.sweet16),
])

/** What `.cpu` is compared with. */
export const cpuConstants: ReadonlyMap<string, number> = new Map([
  ...Object.entries(instructionSetBits).map(([name, bit]) => [`CPU_ISET_${name}`, bit] as const),
  ...[...cpus.values()].map(({ name, instructionSets }) => [`CPU_${name}`, instructionSets] as const),
])

/** What `.cap` asks about, each with an instruction that shows it. */
export const capabilities: Readonly<Record<string, readonly [mnemonic: string, mode: CpuMode]>> = {
  cpu_has_bitimm: ['bit', 'immediate'],
  cpu_has_bra8: ['bra', 'relative'],
  cpu_has_ina: ['inc', 'accumulator'],
  cpu_has_pushxy: ['phx', 'implied'],
  cpu_has_zpind: ['lda', 'zeroPageIndirect'],
  // The 65CE02's `stz` stores its Z register, which need not be zero.
  cpu_has_stz: ['lda', 'zeroPageIndirect'],
}
