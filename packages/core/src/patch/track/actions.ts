/** What each opcode does with tags. */
import type { CpuMode } from '../../isa/instruction-sets.ts'
import type { Decoded } from '../instructions.ts'

const mnemonics = {
  nothing: '',
  loadA: 'lda',
  loadX: 'ldx',
  loadY: 'ldy',
  loadAX: 'lax',
  storeA: 'sta',
  storeX: 'stx',
  storeY: 'sty',
  storeNumber: 'stz sax sha shx shy tas',
  add: 'adc',
  subtract: 'sbc',
  and: 'and',
  or: 'ora',
  exclusiveOr: 'eor',
  compareA: 'cmp',
  compareX: 'cpx',
  compareY: 'cpy',
  test: 'bit bbr bbs',
  shiftLeft: 'asl',
  rotateLeft: 'rol',
  shiftRight: 'lsr',
  rotateRight: 'ror',
  increment: 'inc isc',
  decrement: 'dec dcp',
  stepX: 'inx dex',
  stepY: 'iny dey',
  /** They change memory, or A or X, in ways that are not followed. */
  mangleMemory: 'slo rla sre rra tsb trb rmb smb',
  mangleA: 'anc alr arr ane las',
  mangleX: 'axs',
  aToX: 'tax',
  aToY: 'tay',
  xToA: 'txa',
  yToA: 'tya',
  numberToX: 'tsx',
  setCarry: 'clc sec',
  pushA: 'pha',
  pushX: 'phx',
  pushY: 'phy',
  pushStatus: 'php',
  pullA: 'pla',
  pullX: 'plx',
  pullY: 'ply',
  pullStatus: 'plp rti',
  jump: 'jmp',
  call: 'jsr',
  return: 'rts',
}

type Numbered<Names> = { readonly [Name in keyof Names]: number }

const numbered = <Names extends object>(names: Names) =>
  Object.fromEntries(Object.keys(names).map((name, index) => [name, index])) as Numbered<Names>

export const Action = numbered(mnemonics)

const modes = {
  none: [],
  immediate: ['immediate'],
  zeroPage: ['zeroPage', 'zeroPageRelative'],
  zeroPageX: ['zeroPageX'],
  zeroPageY: ['zeroPageY'],
  absolute: ['absolute'],
  absoluteX: ['absoluteX'],
  absoluteY: ['absoluteY'],
  pointer: ['zeroPageIndirect'],
  pointerX: ['indirectX'],
  pointerY: ['indirectY'],
  vector: ['indirect'],
  vectorX: ['absoluteIndirectX'],
} satisfies Record<string, CpuMode[]>

export const Mode = numbered(modes)

/** By opcode. */
export function actionsOf(opcodes: readonly Decoded[]): { actions: Uint8Array; modes: Uint8Array } {
  const indexIn = (lists: readonly (readonly string[])[], word: string) =>
    Math.max(
      0,
      lists.findIndex((list) => list.includes(word)),
    )
  const byAction = Object.values(mnemonics).map((text) => text.split(' '))
  return {
    actions: Uint8Array.from(opcodes, ({ mnemonic }) => indexIn(byAction, mnemonic)),
    modes: Uint8Array.from(opcodes, ({ mode }) => indexIn(Object.values(modes), mode)),
  }
}
