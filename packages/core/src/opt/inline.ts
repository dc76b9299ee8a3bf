import { isFixedAddress, rootOf, writtenBy } from '../ir/addresses.ts'
import { addEdge, newInstruction } from '../ir/builder.ts'
import { cloneBlocks } from '../ir/clone.ts'
import { floatRoutines } from '../ir/float.ts'
import { instructionsOf, orderBlocks, replaceUses, splitBlock, terminatorOf } from '../ir/graph.ts'
import type { Instruction, IrFunction, Signature, Slot, Value } from '../ir/ir.ts'
import { Loops } from '../ir/loops.ts'
import { inlineOrigins } from '../ir/origins.ts'
import { constant, isInstruction } from '../ir/values.ts'
import { type Callees, costOf } from './callees.ts'
import type { Facts, Goal } from './facts.ts'
import type { Changed } from './rewrite.ts'

/** In the units of `costOf`. */
const limits = { callOverhead: 3, perLoopDepth: 14, hint: 60, onlyCall: 400, caller: 1200 }
const mostSlotBytes = 16

export const isSetjmp = (symbol: string) => /^_+setjmp$/.test(symbol)

export function returnsTwice({ op, operands: [callee] }: Instruction): boolean {
  return op === 'call' && callee.op === 'global' && isSetjmp(callee.symbol)
}

/** Whether control moves in `instruction` in a way that the graph does not show. */
export function hidesControlFlow(instruction: Instruction): boolean {
  if (instruction.op !== 'assembly') return returnsTwice(instruction)
  const labels = instruction.lines.flatMap((line) => (line.kind === 'label' ? line.name : []))
  return instruction.lines.some(
    (line) => line.kind !== 'label' && line.operand?.label && !labels.includes(line.operand.label),
  )
}

/** Assembly that does more than set a flag may depend on having a function to itself. */
function needsOwnFunction(instruction: Instruction): boolean {
  if (instruction.op !== 'assembly') return instruction.op === 'arguments' || returnsTwice(instruction)
  return instruction.lines.some((line) => line.kind === 'label' || !/^(se[cdi]|cl[cdiv]|nop)$/.test(line.mnemonic))
}

/**
 * A function may be in CODE so that it stays in memory while it switches its caller's segment out. That takes a write
 * or, on some computers, a read of a register, which may hide behind a pointer or a name from assembly.
 */
function maySwitchBanks(instruction: Instruction, facts: Facts): boolean {
  const { op, operands } = instruction
  if (op === 'call') return !(operands[0].op === 'global' && operands[0].symbol in floatRoutines)
  if (op === 'assembly' || ((op === 'load' || op === 'store') && instruction.volatile)) return true
  if (op === 'load') return isFixedAddress(operands[0])
  if (!writtenBy(instruction)) return false
  const root = rootOf(operands[0])
  return !root || (root.op === 'global' && facts.variable(root.symbol).size === undefined)
}

export function matchesCall({ parameters, result }: Signature, call: Instruction): boolean {
  const args = call.operands.slice(1)
  return (
    result === call.width && args.length === parameters.length && args.every((it, at) => it.width === parameters[at])
  )
}

/** Puts a callee's body in place of its call where that is smaller, or is much quicker for little more. */
export function inlineCalls(fn: IrFunction, facts: Facts, callees: Callees, goal: Goal): Changed {
  const loops = new Loops(fn.blocks)
  const instructions = instructionsOf(fn)
  const calls = instructions.filter(({ op }) => op === 'call').map((call) => ({ call, depth: loops.depth(call.block) }))
  const self = facts.function(fn.name)
  const replacements = new Map<Value, Value>()
  let total = costOf(instructions)
  let changed = false
  for (const { call, depth } of calls) {
    const [target, ...args] = call.operands
    if (target.op !== 'global' || target.offset !== 0 || facts.reenters(fn.name, target.symbol)) continue
    const about = facts.function(target.symbol)
    if (!about || about.waits || about.interrupt || about.reentry === 'self') continue
    const passing = limits.callOverhead + args.reduce((sum, it) => sum + it.width + +!isInstruction(it), 0)
    // A loop that waits runs once a frame, so a call in it costs nothing worth saving.
    const heat = Math.min(goal === 'size' ? 0 : 2, Math.max(0, depth - +(self?.waits ?? false)))
    const isOnlyCall = about.calledOnce && self?.reentry === 'none' && (!self.waits || heat > 0)
    const callee = callees.body(target.symbol, isOnlyCall ? limits.onlyCall : passing + heat * limits.perLoopDepth)
    if (!callee || !matchesCall(callee.signature, call)) continue
    const body = instructionsOf(callee)
    if (callee.segment !== fn.segment) {
      if (callee.segment !== 'CODE' || about.calledOnce) continue
      if (callee.inline !== 'always' && body.some((it) => maySwitchBanks(it, facts))) continue
    }
    if (body.some(needsOwnFunction) || callee.slots.reduce((sum, { size }) => sum + size, 0) > mostSlotBytes) continue

    const cost = costOf(body)
    let limit = passing + (callee.blocks.length > 6 ? 0 : heat * limits.perLoopDepth)
    if (callee.inline === 'hint' && goal === 'speed') limit = Math.max(limit, limits.hint)
    if (isOnlyCall) limit = limits.onlyCall
    if (callee.inline !== 'always' && (cost > limit || (cost > passing && total + cost > limits.caller))) continue
    total += cost
    splice(fn, call, callee, replacements)
    changed = true
  }
  replaceUses(fn, replacements)
  if (changed) orderBlocks(fn)
  return changed
}

function splice(fn: IrFunction, call: Instruction, callee: IrFunction, replacements: Map<Value, Value>): void {
  const before = call.block
  const after = splitBlock(fn, before, before.instructions.indexOf(call) + 1)
  // Not after a dot, which numbers the namesakes that the caller has of its own.
  const slots = new Map<Slot, Slot>(callee.slots.map((it) => [it, { size: it.size, name: `${it.name}/${call.id}` }]))
  fn.slots.push(...slots.values())
  const blocks = cloneBlocks(fn, callee, (value) => {
    if (value.op === 'slot') return { ...value, slot: slots.get(value.slot) ?? value.slot }
    return value.op === 'parameter' ? call.operands[value.index + 1] : undefined
  })
  blocks[0].instructions = blocks[0].instructions.filter(({ op }) => op !== 'parameter')
  if (fn.trace) inlineOrigins(instructionsOf({ blocks }), call)
  const results: Value[] = []
  for (const block of [before, ...blocks.filter((it) => terminatorOf(it).op === 'return')]) {
    if (block !== before) results.push(...terminatorOf(block).operands)
    block.instructions.splice(-1, 1, newInstruction(fn, block, { op: 'jump' }, 0, []))
    addEdge(block, block === before ? blocks[0] : after)
  }
  if (call.width === 0) return
  const phi = newInstruction(fn, after, { op: 'phi' }, call.width, results)
  after.instructions.unshift(phi)
  replacements.set(call, results.length > 0 ? phi : constant(0, call.width))
}
