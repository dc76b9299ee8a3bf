/** Editing the control-flow graph while its phis stay in step. */
import { addEdge, newBlock, newInstruction } from './builder.ts'
import { reversePostorder } from './dominators.ts'
import type { Block, Instruction, IrFunction, Value } from './ir.ts'
import { isInstruction } from './values.ts'

export function terminatorOf(block: Block): Instruction {
  return block.instructions[block.instructions.length - 1]
}

export function phisOf(block: Block): Instruction[] {
  const { instructions } = block
  let end = 0
  while (end < instructions.length && instructions[end].op === 'phi') end++
  return instructions.slice(0, end)
}

export function instructionsOf({ blocks }: { blocks: Iterable<Block> }): Instruction[] {
  const all: Instruction[] = []
  for (const { instructions } of blocks) for (let at = 0; at < instructions.length; at++) all.push(instructions[at])
  return all
}

export function insertBeforeTerminator(block: Block, instruction: Instruction): Instruction {
  instruction.block = block
  block.instructions.splice(-1, 0, instruction)
  return instruction
}

/** Takes one edge from `from` out of `to`'s predecessors and phis. */
export function dropPredecessor(to: Block, from: Block): void {
  const index = to.predecessors.indexOf(from)
  to.predecessors.splice(index, 1)
  for (const phi of phisOf(to)) phi.operands.splice(index, 1)
}

/** Gives `to` an edge from `from` that brings what the edge from `model` brings, seen through `translate`. */
export function addPredecessorLike(to: Block, from: Block, model: Block, translate = (value: Value) => value): void {
  const index = to.predecessors.indexOf(model)
  to.predecessors.push(from)
  for (const phi of phisOf(to)) phi.operands.push(translate(phi.operands[index]))
}

/** Replaces the terminator with a jump to the successor at `index`. */
export function keepOnlySuccessor(fn: IrFunction, block: Block, index: number): void {
  for (const [at, successor] of block.successors.entries()) if (at !== index) dropPredecessor(successor, block)
  block.successors = [block.successors[index]]
  block.instructions.splice(-1, 1, newInstruction(fn, block, { op: 'jump' }, 0, [], terminatorOf(block).span))
}

function newJumpBlock(fn: IrFunction): Block {
  const block = newBlock(fn)
  block.instructions.push(newInstruction(fn, block, { op: 'jump' }, 0, []))
  return block
}

/** Sends the edges from `sources` to `target` through one new block, and returns it. */
export function funnelEdges(fn: IrFunction, sources: readonly Block[], target: Block): Block {
  const funnel = newJumpBlock(fn)
  const moved = target.predecessors.map((predecessor) => sources.includes(predecessor))
  funnel.predecessors = target.predecessors.filter((_, index) => moved[index])
  target.predecessors = target.predecessors.filter((_, index) => !moved[index])
  for (const phi of phisOf(target)) {
    const brought = phi.operands.filter((_, index) => moved[index])
    let value = brought[0]
    if (brought.some((other) => other !== value)) {
      value = newInstruction(fn, funnel, { op: 'phi' }, phi.width, brought)
      funnel.instructions.unshift(value)
    }
    phi.operands = [...phi.operands.filter((_, index) => !moved[index]), value]
  }
  for (const source of sources) source.successors = source.successors.map((it) => (it === target ? funnel : it))
  addEdge(funnel, target)
  return funnel
}

/** Moves the instructions from `index` on, and the outgoing edges, to a new block. `block` is left open. */
export function splitBlock(fn: IrFunction, block: Block, index: number): Block {
  const tail = newBlock(fn)
  tail.instructions = block.instructions.splice(index)
  for (const instruction of tail.instructions) instruction.block = tail
  handOverSuccessors(block, tail)
  return tail
}

export function handOverSuccessors(from: Block, to: Block): void {
  to.successors = from.successors
  from.successors = []
  for (const successor of to.successors) {
    successor.predecessors = successor.predecessors.map((it) => (it === from ? to : it))
  }
}

/** Drops unreachable blocks, and orders the rest so that a definition comes before its uses. */
export function orderBlocks(fn: IrFunction): void {
  const order = reversePostorder(fn.blocks[0])
  if (order.length < fn.blocks.length) {
    const reached = new Set(order)
    for (const block of fn.blocks) {
      if (reached.has(block)) continue
      for (const successor of block.successors) if (reached.has(successor)) dropPredecessor(successor, block)
    }
  }
  fn.blocks = order
}

/** The users of each instruction, by its id; a user appears once for each use. */
export type Users = (Instruction[] | undefined)[]

export function noteUse(users: Users, value: Value, user: Instruction): void {
  if (!isInstruction(value)) return
  const list = users[value.id]
  if (list) list.push(user)
  else users[value.id] = [user]
}

export function usersOf(fn: IrFunction): Users {
  const users: Users = new Array(fn.nextId)
  for (const user of instructionsOf(fn)) {
    for (let index = 0; index < user.operands.length; index++) noteUse(users, user.operands[index], user)
  }
  return users
}

/** Follows `replacements` to its end. */
export function resolve(value: Value, replacements: ReadonlyMap<Value, Value>): Value {
  if (!isInstruction(value)) return value
  let result: Value = value
  for (let next = replacements.get(result); next; next = replacements.get(result)) result = next
  return result
}

export function replaceUses(fn: IrFunction, replacements: ReadonlyMap<Value, Value>): void {
  if (replacements.size === 0) return
  if (fn.trace) for (const old of replacements.keys()) fn.trace.replace(old, resolve(old, replacements))
  for (const block of fn.blocks) {
    for (const { operands } of block.instructions) {
      for (let index = 0; index < operands.length; index++) operands[index] = resolve(operands[index], replacements)
    }
  }
}
