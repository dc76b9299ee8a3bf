import {
  addPredecessorLike,
  dropPredecessor,
  handOverSuccessors,
  keepOnlySuccessor,
  noteUse,
  orderBlocks,
  phisOf,
  replaceUses,
  terminatorOf,
  type Users,
  usersOf,
} from '../ir/graph.ts'
import type { Block, Instruction, IrFunction, Value } from '../ir/ir.ts'
import { evaluate, isCompare, isInstruction } from '../ir/values.ts'
import type { Changed } from './rewrite.ts'

/** Takes out branches whose way is known, blocks that only pass control on, and jumps between neighbours. */
export function simplifyFlow(fn: IrFunction): Changed {
  let changed = false
  for (const block of fn.blocks) {
    if (block.successors.length === 0 || terminatorOf(block).op === 'jump') continue
    const allSame = block.successors.every((next) => next === block.successors[0])
    const way = allSame ? 0 : knownWay(terminatorOf(block), (value) => value)
    if (way === undefined) continue
    keepOnlySuccessor(fn, block, way)
    changed = true
  }
  if (changed) orderBlocks(fn)
  if (threadJumps(fn)) {
    changed = true
    orderBlocks(fn)
  }
  return mergeBlocks(fn) || changed
}

/** The index of the successor that a terminator takes, where `incoming` makes that a constant. */
function knownWay(terminator: Instruction, incoming: (value: Value) => Value): number | undefined {
  if (terminator.op === 'jump') return 0
  if (terminator.op !== 'branch' && terminator.op !== 'switch') return undefined
  const [operand] = terminator.operands
  const tested = incoming(operand)
  let value = tested.op === 'const' ? tested.value : undefined
  if (isInstruction(operand) && isCompare(operand.op) && operand.block === terminator.block) {
    const [left, right] = operand.operands.map(incoming)
    if (left.op === 'const' && right.op === 'const') value = evaluate(operand.op, left.value, right.value, left.width)
  }
  if (value === undefined) return undefined
  return terminator.op === 'switch' ? terminator.cases.indexOf(value) + 1 : +(value === 0)
}

/** Whether a block is a lone jump, or phis and a terminator with at most a comparison between them. */
function onlyChooses({ instructions }: Block): boolean {
  let last = instructions.length - 2
  if (last >= 0 && isCompare(instructions[last].op)) last--
  return last >= 0 ? instructions[last].op === 'phi' : instructions[instructions.length - 1].op === 'jump'
}

/** Sends an edge past a block that does nothing but choose, when the edge decides the choice. */
function threadJumps(fn: IrFunction): Changed {
  let users: Users | undefined
  let changed = false
  for (const block of fn.blocks) {
    if (!onlyChooses(block)) continue
    const terminator = terminatorOf(block)
    if (block.instructions.length > 1) {
      users ??= usersOf(fn)
      const staysNear = (value: Instruction, user: Instruction) =>
        user.op === 'phi'
          ? value.op === 'phi' && user.operands.every((it, at) => it !== value || user.block.predecessors[at] === block)
          : user.block === block
      const known = users
      if (!block.instructions.every((it) => (known[it.id] ?? []).every((user) => staysNear(it, user)))) continue
    }
    for (const from of [...block.predecessors]) {
      const index = block.predecessors.indexOf(from)
      const incoming = (value: Value) => (value.op === 'phi' && value.block === block ? value.operands[index] : value)
      const way = knownWay(terminator, incoming)
      const to = way === undefined ? block : block.successors[way]
      if (to === block || from === block) continue
      // Two edges between the same blocks must bring the same values.
      const doubled = to.predecessors.includes(from) || block.predecessors.lastIndexOf(from) !== index
      if (doubled && to.instructions[0].op === 'phi') continue
      addPredecessorLike(to, from, block, incoming)
      dropPredecessor(block, from)
      from.successors[from.successors.indexOf(block)] = to
      if (users) for (const phi of phisOf(to)) noteUse(users, phi.operands[phi.operands.length - 1], phi)
      changed = true
    }
  }
  return changed
}

function mergeBlocks(fn: IrFunction): Changed {
  const merged = new Set<Block>()
  const replacements = new Map<Value, Value>()
  for (const block of fn.blocks) {
    while (block.successors.length === 1 && block.successors[0].predecessors.length === 1) {
      const [next] = block.successors
      block.instructions.pop()
      for (const instruction of next.instructions) {
        instruction.block = block
        if (instruction.op === 'phi') replacements.set(instruction, instruction.operands[0])
        else block.instructions.push(instruction)
      }
      handOverSuccessors(next, block)
      merged.add(next)
    }
  }
  if (merged.size === 0) return false
  fn.blocks = fn.blocks.filter((block) => !merged.has(block))
  replaceUses(fn, replacements)
  return true
}
