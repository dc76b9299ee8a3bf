/** What a run of inline assembly reads before it has set it, and so takes from the code before it. */
import type { AssemblyLine } from '../../ir/ir.ts'
import { destinationOf } from './assembly-lines.ts'

type Line = Extract<AssemblyLine, { kind: 'instruction' }>

const flags = 'the flags'
const carry = 'the carry'

/** By register, the mnemonics that read it and those that set it. Modes add to both. */
const registers = {
  A: { reads: 'adc and cmp eor ora sbc sta tax tay pha sax trb tsb', sets: 'lda pla txa tya lax' },
  X: { reads: 'cpx dex inx stx txa txs phx sax', sets: 'ldx tax tsx plx lax' },
  Y: { reads: 'cpy dey iny sty tya phy', sets: 'ldy tay ply' },
  [carry]: { reads: 'adc sbc rol ror bcc bcs', sets: 'adc sbc asl lsr rol ror cmp cpx cpy clc sec plp' },
  [flags]: {
    reads: 'beq bne bmi bpl',
    sets: 'adc and asl bit cmp cpx cpy dec dex dey eor inc inx iny lax lda ldx ldy lsr ora pla plp plx ply rol ror sbc tax tay trb tsb tsx txa tya',
  },
}

const scratch = /^(sreg|regsave|ptr[1-4]|tmp[1-4])$/
const isStore = ({ mnemonic }: Line) => /^(st[axyz]|sax)$/.test(mnemonic)

function registersWhere(role: 'reads' | 'sets', { mnemonic }: Line): string[] {
  return Object.entries(registers).flatMap(([name, roles]) => (roles[role].includes(mnemonic) ? name : []))
}

/** The bytes of the runtime's zero page that the operand names: one, or both of a pointer. */
function scratchBytes({ operand, mode }: Line): string[] {
  if (!operand?.symbol || !scratch.test(operand.symbol) || mode === 'immediate') return []
  const offsets = /ndirect/.test(mode) ? [operand.offset, operand.offset + 1] : [operand.offset]
  return offsets.map((offset) => `${operand.symbol}${offset ? `+${offset}` : ''}`)
}

const storesDirectly = (line: Line) => isStore(line) && !/ndirect/.test(line.mode)

function readBy(line: Line): string[] {
  const implied = line.mode === 'accumulator' ? 'A' : /[XY]$/.exec(line.mode)?.[0]
  const readsA = line.mnemonic === 'bit' && line.mode === 'immediate'
  return [
    ...registersWhere('reads', line),
    ...(implied ?? (readsA ? 'A' : '')),
    ...(storesDirectly(line) ? [] : scratchBytes(line)),
  ]
}

const setBy = (line: Line) => [...registersWhere('sets', line), ...(storesDirectly(line) ? scratchBytes(line) : [])]

export interface Inputs {
  /** What an instruction works with: `A`, `X`, `Y`, a name for some flags, or a byte such as `ptr1+1`. */
  readonly used: ReadonlySet<string>
  /** Those, and whichever of A, X and `sreg` it may hand on: to a routine, to the stack, or with `toEnd` to what follows. */
  readonly passed: ReadonlySet<string>
}

/** The bytes in which C's values travel, from the lowest. */
export const valueBytes = ['A', 'X', 'sreg', 'sreg+1']

export function inputsOf(lines: readonly AssemblyLine[], toEnd: boolean): Inputs {
  const used = new Set<string>()
  const passed = new Set<string>()
  const labels = new Map(lines.flatMap((line, at) => (line.kind === 'label' ? [[line.name, at] as const] : [])))
  /** What is set on every way to each line. */
  const setBefore = new Map<number, ReadonlySet<string>>()
  const waiting: number[] = []
  const reach = (at: number, set: ReadonlySet<string>) => {
    const earlier = setBefore.get(at)
    const common = earlier ? new Set([...earlier].filter((it) => set.has(it))) : set
    if (common.size === earlier?.size) return
    setBefore.set(at, common)
    waiting.push(at)
  }
  reach(0, new Set())
  for (let at = waiting.pop(); at !== undefined; at = waiting.pop()) {
    const set = setBefore.get(at) as ReadonlySet<string>
    const note = (names: readonly string[], ...sets: Set<string>[]) => {
      for (const name of names) if (!set.has(name)) for (const found of sets) found.add(name)
    }
    const line = lines.at(at)
    if (!line) note(toEnd ? valueBytes : [], passed)
    else if (line.kind === 'label') reach(at + 1, set)
    else {
      const next = lines.at(at + 1)
      const pushesNext = /^t[xy]a$/.test(line.mnemonic) && next?.kind === 'instruction' && next.mnemonic === 'pha'
      const onlySaves = pushesNext || line.mnemonic.startsWith('ph')
      note(readBy(line), passed, ...(onlySaves ? [] : [used]))
      const target = labels.get(destinationOf(line) ?? '')
      const after = new Set([...set, ...setBy(line)])
      // A routine may read anything, and is taken to set all that is read after it.
      const leaves = /^(jsr|rts|brk)$/.test(line.mnemonic)
      if (target !== undefined) reach(target, after)
      else if (leaves || line.mnemonic === 'jmp' || line.mode === 'relative') note(valueBytes, passed)
      if (!leaves && !/^(jmp|bra|rti)$/.test(line.mnemonic)) reach(at + 1, after)
    }
  }
  return { used, passed }
}
