/** Follows what A, X, Y and the flags hold through the whole function, and drops what would only put it there again. */
import { A, C, N, X, Y, Z } from './cells.ts'
import { type Code, type CodeBlock, type Op, op, registerNames } from './code.ts'
import { Liveness } from './liveness.ts'
import { immediate, inCell, isPlace, isZero, mayAlias, numberOf, type Operand, sameOperand } from './operands.ts'

interface State {
  /** For each register, the operands that equal it. Another register counts as a cell. */
  readonly equal: (readonly Operand[])[]
  carry: boolean | undefined
  /** The registers that N and Z describe, as bits. */
  tested: number
}

const mostEqual = 6
const nothing: readonly Operand[] = []
const steps = new Map(Object.entries({ inx: 1, iny: 1, dex: -1, dey: -1 }))
const anyRegister = (1 << A) | (1 << X) | (1 << Y)
const signAndZero = (1 << N) | (1 << Z)

const unknown = (): State => ({ equal: [[], [], []], carry: undefined, tested: 0 })
const copyOf = (state: State): State => ({ equal: state.equal.slice(), carry: state.carry, tested: state.tested })
const isTrackable = (operand: Operand) => !isPlace(operand) || (operand.kind === 'memory' && operand.access === 'plain')

function holds(state: State, register: number, operand?: Operand): boolean {
  const equal = state.equal[register]
  for (let index = 0; index < equal.length; index++) if (sameOperand(equal[index], operand)) return true
  return false
}

function holderOf(state: State, operand: Operand | undefined): number | undefined {
  for (let register = A; register <= Y; register++) if (holds(state, register, operand)) return register
  return undefined
}

function forget(state: State, isStale: (operand: Operand) => boolean): void {
  for (let register = 0; register < 3; register++) {
    const equal = state.equal[register]
    if (equal.length > 0 && equal.some(isStale)) state.equal[register] = equal.filter((it) => !isStale(it))
  }
}

function learn(state: State, register: number, operand: Operand): void {
  if (holds(state, register, operand)) return
  const equal = state.equal[register].slice(-mostEqual)
  equal.push(operand)
  state.equal[register] = equal
}

function dependsOn(operand: Operand, cells: readonly number[]): boolean {
  if (operand.kind === 'cell') return cells.includes(operand.cell)
  return operand.kind === 'memory' && operand.index !== undefined && cells.includes(operand.index)
}

function forgetWritten(state: State, each: Op): void {
  const { mnemonic, operand, writes, registersWritten, bytesWritten, writesOperand, isBarrier } = each
  // What `leave` puts back is not known yet, and doing so keeps only the result in A.
  if (mnemonic === 'leave') forget(state, () => true)
  else if (isBarrier) forget(state, isPlace)
  else if (writesOperand && isPlace(operand)) {
    const switchesBanks =
      operand.access === 'volatile' && operand.kind === 'memory' && !operand.symbol && operand.offset < 2
    forget(state, (it) => isPlace(it) && (switchesBanks || mayAlias(it, operand)))
  }
  for (let register = A; register <= Y; register++)
    if (registersWritten & (1 << register)) state.equal[register] = nothing
  if (registersWritten & (1 << C)) state.carry = mnemonic === 'sec' ? true : mnemonic === 'clc' ? false : undefined
  if (registersWritten & (1 << Z)) state.tested = 0
  if (registersWritten & anyRegister || bytesWritten.length > 0) forget(state, (it) => dependsOn(it, writes))
}

function advance(state: State, each: Op): void {
  const { mnemonic, operand, reads, writes, loads, stores } = each
  const result = each.registersWritten & anyRegister ? writes.find((cell) => cell <= Y) : undefined
  const step = result === X || result === Y ? steps.get(mnemonic) : undefined
  const known = step && state.equal[result ?? X].map(numberOf).find((it) => it !== undefined)
  const source = each.transfers ?? (loads === undefined ? undefined : holderOf(state, operand))
  const inherited = source === undefined ? nothing : state.equal[source]

  forgetWritten(state, each)
  if (each.details.guard || each.isBarrier || mnemonic === 'jsr') return
  if (isZero(operand) && /^c(mp|px|py)$/.test(mnemonic)) state.tested = 1 << reads[0]
  if (result !== undefined) {
    state.tested = 1 << result
    if (inherited.length > 0) state.equal[result] = inherited.filter((it) => !dependsOn(it, writes))
    if (source !== undefined && source !== result) {
      state.tested |= 1 << source
      learn(state, result, inCell(source))
      learn(state, source, inCell(result))
    }
    if (step && known !== undefined) learn(state, result, immediate(known + step))
  }
  const register = loads ?? stores
  if (register === undefined || !operand || !isTrackable(operand)) return
  if (operand.kind === 'memory' && loads !== undefined && operand.index === loads) return
  for (let other = A; other <= Y; other++)
    if (other === register || holds(state, register, inCell(other))) learn(state, other, operand)
}

/** What is known on the edge to the successor at `index`. */
function alongEdge(end: State, { ops }: CodeBlock, index: number): State {
  const state = copyOf(end)
  const { mnemonic } = ops[ops.length - 1]
  if (mnemonic === 'bcc' || mnemonic === 'bcs') state.carry = (mnemonic === 'bcs') === (index === 0)
  if ((mnemonic === 'beq' && index === 0) || (mnemonic === 'bne' && index === 1)) {
    for (const register of [A, X, Y]) if (state.tested & (1 << register)) learn(state, register, immediate(0))
  }
  // What sets the flags may be dropped where they are dead, so they are known only inside a block.
  state.tested = 0
  return state
}

/** Keeps in `state` what `other` knows too, and returns whether anything was lost. */
function meet(state: State, other: State): boolean {
  let lost = state.carry !== undefined && state.carry !== other.carry
  if (lost) state.carry = undefined
  for (let register = 0; register < 3; register++) {
    if (state.equal[register] === other.equal[register] || state.equal[register].length === 0) continue
    const kept = state.equal[register].filter((it) => holds(other, register, it))
    lost ||= kept.length < state.equal[register].length
    state.equal[register] = kept
  }
  return lost
}

/** What is known at the start of each block, by its id. */
function analyse({ blocks, blockCount }: Code): (State | undefined)[] {
  const entering: (State | undefined)[] = new Array(blockCount).fill(undefined)
  entering[blocks[0].id] = unknown()
  const positions: number[] = new Array(blockCount).fill(0)
  for (let position = 0; position < blocks.length; position++) positions[blocks[position].id] = position
  const pending = new Set([blocks[0]])
  while (pending.size > 0) {
    for (let position = 0; position < blocks.length; position++) {
      const block = blocks[position]
      if (!pending.delete(block) || block.successors.length === 0) continue
      const end = copyOf(entering[block.id] as State)
      for (const each of block.ops) advance(end, each)
      for (let index = 0; index < block.successors.length; index++) {
        const next = block.successors[index]
        const state = alongEdge(end, block, index)
        // Code that we cannot see may write what is exposed, so a loop reads it afresh.
        if (positions[next.id] <= position) forget(state, (it) => it.kind === 'memory' && it.exposed)
        const before = entering[next.id]
        if (!before) entering[next.id] = state
        if (!before || meet(before, state)) pending.add(next)
      }
    }
  }
  return entering
}

/** A cheaper way to do `each`; nothing, to keep it. */
function improve(state: State, each: Op, liveAfter: number, early: boolean): Op[] | undefined {
  const { mnemonic, operand } = each
  if (each.details.guard) return undefined
  if (mnemonic === 'clc' || mnemonic === 'sec') return !early && state.carry === (mnemonic === 'sec') ? [] : undefined
  const stored = each.stores
  if (stored !== undefined)
    return holds(state, stored, operand) && !(isPlace(operand) && operand.access !== 'plain') ? [] : undefined
  const transfer = each.transfers !== undefined
  const register = transfer ? each.writes[0] : each.loads
  const source = transfer ? inCell(each.transfers) : operand
  if (register === undefined || !source || !isTrackable(source) || (early && register !== A)) return undefined
  const flagsMatter = (liveAfter & signAndZero) !== 0
  if (holds(state, register, source) && (!flagsMatter || (!early && state.tested & (1 << register)))) return []
  if (early || transfer) return undefined
  // Testing the register may leave the cell unused.
  if (
    holds(state, register, source) &&
    source.kind === 'cell' &&
    !(liveAfter & (1 << C)) &&
    state.carry === undefined
  ) {
    return [op(register === A ? 'cmp' : `cp${registerNames[register]}`, immediate(0))]
  }
  const holder = (register === A ? [X, Y] : [A]).find((other) => holds(state, other, source))
  if (holder !== undefined && source.kind !== 'immediate')
    return [op(`t${registerNames[holder]}${registerNames[register]}`)]
  const wanted = numberOf(source)
  if (wanted === undefined || register === A) return undefined
  if (holds(state, register, immediate(wanted - 1))) return [op(`in${registerNames[register]}`)]
  return holds(state, register, immediate(wanted + 1)) ? [op(`de${registerNames[register]}`)] : undefined
}

/**
 * An `early` run comes before X and Y are assigned. It keeps their lives short, and leaves each branch next to what
 * sets its flags, so that an index can still be loaded anywhere.
 */
export function trackValues(code: Code, early: boolean): boolean {
  const liveness = new Liveness(code)
  const entering = analyse(code)
  let changed = false
  for (const block of code.blocks) {
    const state = entering[block.id] ?? unknown()
    const live = liveness.registers(block)
    const ops: Op[] = []
    for (let index = 0; index < block.ops.length; index++) {
      const each = block.ops[index]
      const better = improve(state, each, live[index + 1], early)
      if (better) {
        changed = true
        for (const replacement of better) advance(state, replacement)
        ops.push(...better)
      } else {
        advance(state, each)
        ops.push(each)
      }
    }
    block.ops = ops
  }
  return changed
}
