/** Turns IR into plain 6502 code on virtual cells. It makes no effort to be clever: later passes take out the slack. */
import { phisOf, usersOf } from '../ir/graph.ts'
import type { Block, Instruction } from '../ir/ir.ts'
import { printValue } from '../ir/print.ts'
import { isCompare, isInstruction } from '../ir/values.ts'
import { registersAndFlags, sp } from './cells.ts'
import { type Byte, immediate, inCell, numberOf, sameOperand } from './operands.ts'
import {
  addOrSubtract,
  logic,
  padded,
  rotation,
  shiftByConstant,
  shiftByVariable,
  signOf,
  zero,
} from './select-arithmetic.ts'
import { assembly } from './select-assembly.ts'
import { branchOn, branchOnCases, compareToByte } from './select-branches.ts'
import { type Conventions, call, type Entry, enter, leave } from './select-calls.ts'
import { blockRoutine, type Division, divide, multiply } from './select-routines.ts'
import type { Selection } from './selection.ts'
import type { CodeTracer } from './trace-code.ts'

type Bytes = readonly Byte[]

const longestUnrolled = 4

/** Edges into a block with phis must come from blocks that have no other successor. */
export function select(s: Selection, conventions: Conventions, usesStack: boolean, tracer?: CodeTracer): void {
  const { fn } = s
  const users = usersOf(fn)
  const entry = enter(s, usesStack)
  tracer?.selected(undefined, [s.block], false)
  for (const block of fn.blocks) {
    if (block !== fn.blocks[0]) s.block = s.blockFor(block)
    tracer?.startBlock(s.block.predecessors[0])
    const divisions = new Map<string, Division>()
    for (const instruction of block.instructions) {
      // A comparison that only decides branches is made at each of them.
      if (isCompare(instruction.op) && users[instruction.id]?.every(({ op }) => op === 'branch')) continue
      const first = s.block
      const blockCount = s.code.blocks.length
      const bytes = selectInstruction(s, instruction, { entry, conventions, divisions })
      const isDefined = !!bytes && instruction.width > 0
      if (isDefined) s.define(instruction, bytes)
      tracer?.selected(instruction, [first, ...s.code.blocks.slice(blockCount)], isDefined)
    }
  }
}

interface Context {
  readonly entry: Entry
  readonly conventions: Conventions
  /** One division gives both the quotient and the remainder. */
  readonly divisions: Map<string, Division>
}

function selectInstruction(
  s: Selection,
  instruction: Instruction,
  { entry, conventions, divisions }: Context,
): Bytes | undefined {
  const { operands, width, block } = instruction
  const operand = (index: number) => s.bytes(operands[index])
  const successors = block.successors.map((successor) => s.blockFor(successor))
  const rotated = rotation(s, instruction)
  if (rotated) return rotated
  switch (instruction.op) {
    case 'phi':
      return undefined
    case 'parameter':
      return entry.parameters[instruction.index]
    case 'arguments':
      return entry.variadic?.address
    case 'frame':
      return sp.map(inCell)
    case 'zext':
    case 'trunc':
      return padded(operand(0), width)
    case 'sext':
      return padded(operand(0), width, signOf(s, operand(0)[operands[0].width - 1]))
    case 'add':
    case 'sub':
      return addOrSubtract(s, instruction.op === 'add' ? 'adc' : 'sbc', operand(0), operand(1))
    case 'and':
    case 'or':
    case 'xor':
      return logic(s, ({ and: 'and', or: 'ora', xor: 'eor' } as const)[instruction.op], operand(0), operand(1))
    case 'shl':
    case 'lshr':
    case 'ashr': {
      const count = numberOf(operand(1)[0])
      if (count === undefined) return shiftByVariable(s, instruction.op, operand(0), operand(1)[0])
      return shiftByConstant(s, instruction.op, operand(0), Math.min(count, width * 8 - +(instruction.op === 'ashr')))
    }
    case 'mul':
      return multiply(s, instruction)
    case 'udiv':
    case 'urem':
    case 'sdiv':
    case 'srem': {
      const key = `${instruction.op[0]}${operands.map(printValue)}`
      const division = divisions.get(key) ?? divide(s, instruction)
      divisions.set(key, division)
      return instruction.op.endsWith('div') ? division.quotient : division.remainder
    }
    case 'eq':
    case 'ne':
    case 'ult':
    case 'ule':
    case 'slt':
    case 'sle': {
      return [compareToByte(s, instruction.op, operands)]
    }
    case 'load': {
      const access = instruction.volatile ? 'volatile' : instruction.shared ? 'shared' : 'plain'
      const index = operands[1] && operand(1)[0]
      return padded([], width).map((_, at) =>
        s.copy(s.place(operands[0], (instruction.offset ?? 0) + at, access, index)),
      )
    }
    case 'store': {
      const isShared = operands[0].op === 'global' && s.facts.variable(operands[0].symbol).shared
      const access = instruction.volatile ? 'volatile' : isShared ? 'shared' : 'plain'
      const index = operands[2] && operand(2)[0]
      s.moveAll(
        operand(1).map((_, at) => s.place(operands[0], (instruction.offset ?? 0) + at, access, index)),
        operand(1),
      )
      break
    }
    case 'copy':
    case 'fill':
      transfer(s, instruction)
      break
    case 'call':
      return call(s, instruction, conventions)
    case 'assembly':
      return assembly(s, instruction)
    case 'safePoint':
      s.emit('point', undefined, { safePoint: instruction.name, defines: registersAndFlags })
      break
    case 'jump':
      setPhis(s, block, block.successors[0])
      s.terminate('jmp', successors)
      break
    case 'branch':
      branchOn(s, operands[0], successors[0], successors[1])
      break
    case 'switch':
      branchOnCases(
        s,
        operand(0),
        instruction.cases.map((value, at) => ({ value, target: successors[at + 1] })),
        successors[0],
      )
      break
    case 'return':
      leave(s, operands[0] ? operand(0) : [], entry)
      break
    case 'unreachable':
      s.terminate('stop', [])
      break
  }
  return undefined
}

/** The phis of a block all take their values at once, so a source that is also a target is copied first. */
function setPhis(s: Selection, from: Block, to: Block): void {
  const phis = phisOf(to)
  const targets = phis.flatMap((phi) => s.bytes(phi))
  const sources = phis.flatMap((phi) => s.bytes(phi.operands[to.predecessors.indexOf(from)]))
  const overwritten = (source: Byte, index: number) =>
    targets.slice(0, index).some((target) => sameOperand(target, source))
  s.moveAll(
    targets,
    sources.map((source, index) => (overwritten(source, index) ? s.copy(source) : source)),
  )
}

function transfer(s: Selection, { op, operands: [target, source], size }: Instruction & { op: 'copy' | 'fill' }): void {
  const moveByte = (offset: number, index?: Byte) => {
    const isShared =
      source.op === 'global' ? s.facts.variable(source.symbol).shared : isInstruction(source) || source.op === 'const'
    const from = op === 'fill' ? s.bytes(source)[0] : s.place(source, offset, isShared ? 'shared' : 'plain', index)
    s.move(s.place(target, offset, target.op === 'const' ? 'volatile' : 'plain', index), from)
  }
  if (size > 0x100) blockRoutine(s, op, s.bytes(target), s.bytes(source), size)
  else if (size <= longestUnrolled) for (let offset = 0; offset < size; offset++) moveByte(offset)
  else {
    const countsDown = size <= 0x80
    const index = s.copy(countsDown ? immediate(size - 1) : zero)
    const loop = s.continueIn()
    moveByte(0, index)
    s.emit(countsDown ? 'dec' : 'inc', index)
    if (!countsDown) {
      s.emit('lda', index)
      s.emit('cmp', immediate(size))
    }
    s.branch(countsDown ? 'bpl' : 'bne', loop)
  }
}
