/** What each opcode is, on either processor. */
import { type CpuMode, cmos, rockwell, wdc } from '../isa/instruction-sets.ts'
import { opcodes, operandSize } from '../isa/opcodes.ts'

export interface Decoded {
  /** Without the number of a bit: `rmb`. */
  readonly mnemonic: string
  readonly mode: CpuMode
  readonly size: number
}

const sizes: Partial<Record<CpuMode, number>> = {
  ...operandSize,
  zeroPageIndirect: 1,
  absoluteIndirectX: 2,
  zeroPageRelative: 2,
}

const decoded = (mnemonic: string, mode: CpuMode): Decoded => ({
  mnemonic: mnemonic.replace(/\d$/, ''),
  mode,
  size: 1 + (sizes[mode] ?? 0),
})

const added = new Map([...cmos, ...rockwell, ...wdc].map(([mnemonic, mode, code]) => [code, decoded(mnemonic, mode)]))
const onNmos = opcodes.map(({ mnemonic, mode }) => decoded(mnemonic, mode))
const onCmos = opcodes.map(({ code, documented }) =>
  documented ? onNmos[code] : (added.get(code) ?? decoded('nop', 'implied')),
)

/** By opcode. */
export const instructionsFor = (isCmos: boolean): readonly Decoded[] => (isCmos ? onCmos : onNmos)

const ends = new Set(['jmp', 'bra', 'rts', 'rti', 'brk', 'jam', 'stp'])
const stores = new Set(['sta', 'stx', 'sty', 'stz', 'sax'])
const pushes: Record<string, number> = { pha: 1, php: 1, phx: 1, phy: 1, pla: -1, plp: -1, plx: -1, ply: -1 }
const withoutAddress = new Set<CpuMode>(['implied', 'accumulator', 'immediate', 'relative'])
const indexed = new Set<CpuMode>(['zeroPageX', 'zeroPageY', 'absoluteX', 'absoluteY', 'indirectX', 'absoluteIndirectX'])
const throughPointer = new Set<CpuMode>(['indirect', 'indirectY', 'zeroPageIndirect'])

export const fallsThrough = ({ mnemonic }: Decoded): boolean => !ends.has(mnemonic)
export const isBranch = ({ mode }: Decoded): boolean => mode === 'relative' || mode === 'zeroPageRelative'
/** It goes to the address that its operand gives. */
export const isJump = ({ mnemonic, mode }: Decoded): boolean =>
  mode === 'absolute' && (mnemonic === 'jmp' || mnemonic === 'jsr')
export const isStore = ({ mnemonic }: Decoded): boolean => stores.has(mnemonic)
/** Its operand is the address of data. */
export const namesData = (it: Decoded): boolean => !withoutAddress.has(it.mode) && !isJump(it)
export const isIndexed = ({ mode }: Decoded): boolean => indexed.has(mode)
/** Its operand is the address of a pointer. */
export const isIndirect = ({ mode }: Decoded): boolean => throughPointer.has(mode)
/** How many bytes deeper it leaves the stack. */
export const pushesOf = ({ mnemonic }: Decoded): number => pushes[mnemonic] ?? 0
