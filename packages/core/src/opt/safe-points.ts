/**
 * Makes a function that waits movable to another build while it runs. Each loop that waits, and each call that does,
 * becomes a named safe point, and the locals that live across one become variables with stable names. Nothing else
 * is then live there, so the patcher has only to change the program counter.
 */

import { objectOf, rootOf } from '../ir/addresses.ts'
import { newInstruction } from '../ir/builder.ts'
import { instructionsOf, phisOf } from '../ir/graph.ts'
import type { Block, Instruction, IrFunction, IrGlobal, Slot, Value } from '../ir/ir.ts'
import { type Loop, Loops } from '../ir/loops.ts'
import { moveHomes } from '../ir/origins.ts'
import { evaluateCast, globalAddress, isCast, isInstruction, localName } from '../ir/values.ts'
import type { SafePoint } from '../object/object-file.ts'
import { gather } from '../source/lists.ts'
import { delayPastWaits } from './delay-past-waits.ts'
import type { Facts } from './facts.ts'
import { callWaits, loopWaits, shapeOf } from './waiting-loops.ts'

export interface SafePoints {
  /** The variables that took the place of locals. */
  readonly locals: readonly IrGlobal[]
  readonly points: Readonly<Record<string, Pick<SafePoint, 'kind' | 'site'>>>
}

function placeSafePoints(fn: IrFunction, facts: Facts, loops: Loops<Block>, written: readonly Instruction[]) {
  const sites = new Map(written.map((instruction, index) => [instruction, index]))
  const points: Record<string, SafePoints['points'][string]> = {}
  let count = 0
  const newPoint = (kind: string, site = 0) => {
    const name = `${kind} ${++count}`
    points[name] = { kind, site }
    return name
  }
  const waiting = new Set<Loop<Block>>()
  for (const loop of loops.all.toReversed()) {
    if (waiting.has(loop) || loopWaits(shapeOf(loop), facts)) waiting.add(loop).add(loop.parent ?? loop)
  }
  for (const loop of loops.all.filter((it) => waiting.has(it))) {
    const { header } = loop
    const first = [...header.instructions, ...instructionsOf(loop)].find((it) => sites.has(it))
    const name = newPoint('loop', first && sites.get(first))
    header.instructions.splice(phisOf(header).length, 0, newInstruction(fn, header, { op: 'safePoint', name }, 0, []))
  }
  for (const call of instructionsOf(fn)) {
    if (call.op !== 'call') continue
    const [callee] = call.operands
    const name = callee.op === 'global' ? callee.symbol : undefined
    if (name === undefined || callWaits({ name, hasArguments: call.operands.length > 1 }, facts))
      call.safePoint = newPoint(`call of ${name ?? 'a pointer'}:${call.width}`, sites.get(call))
  }
  return points
}

const nameOf = (it: Instruction) => (it.op === 'safePoint' ? it.name : it.op === 'call' ? it.safePoint : undefined)

/** The slots that must outlast safe points, each with those after which its value may be read. */
function slotsLiveAcross(fn: IrFunction): Map<Slot, Set<string>> {
  const across = new Map<Slot, Set<string>>()
  const pointsOf = (slot: Slot) => across.get(slot) ?? (across.set(slot, new Set()).get(slot) as Set<string>)
  const liveIn = new Map<Block, Set<Slot>>()
  for (let changed = true; changed; ) {
    changed = false
    for (const block of fn.blocks.toReversed()) {
      const live = new Set(gather(block.successors, (next) => liveIn.get(next)))
      for (const instruction of block.instructions.toReversed()) {
        const name = nameOf(instruction)
        if (name !== undefined) for (const slot of live) pointsOf(slot).add(name)
        for (const [index, operand] of instruction.operands.entries()) {
          if (operand.op !== 'slot') continue
          const isAccess = index === 0 && (instruction.op === 'load' || instruction.op === 'store')
          if (!isAccess) pointsOf(operand.slot)
          else if (instruction.op === 'load') live.add(operand.slot)
          else if (instruction.operands[1].width === operand.slot.size) live.delete(operand.slot)
        }
      }
      changed ||= live.size !== liveIn.get(block)?.size
      liveIn.set(block, live)
    }
  }
  return across
}

function constantOf(value: Value): number | undefined {
  if (!isInstruction(value)) return value.op === 'const' ? value.value : undefined
  const inner = isCast(value.op) ? constantOf(value.operands[0]) : undefined
  return isCast(value.op) && inner !== undefined
    ? evaluateCast(value.op, inner, value.operands[0].width, value.width)
    : undefined
}

/** What writes to a slot before any loop. */
function settingUp(fn: IrFunction, slot: Slot, loops: Loops<Block>): Instruction[] {
  return instructionsOf(fn).filter(({ op, operands, block }) => {
    const root = op === 'store' || op === 'copy' || op === 'fill' ? rootOf(operands[0]) : undefined
    return root && objectOf(root) === slot && loops.depth(block) === 0
  })
}

/** The constant that a local is first given. */
function initialValue(slot: Slot, stores: readonly Instruction[]): Uint8Array | undefined {
  const stored = stores[0]?.op === 'store' ? stores[0].operands[1] : undefined
  const number = stored?.width === slot.size ? constantOf(stored) : undefined
  return number === undefined ? undefined : Uint8Array.from({ length: slot.size }, (_, at) => number >>> (8 * at))
}

/** `written` is the function's instructions as the front end made them. */
export function addSafePoints(fn: IrFunction, facts: Facts, written = instructionsOf(fn)): SafePoints {
  const loops = new Loops(fn.blocks)
  const placed = placeSafePoints(fn, facts, loops, written)
  delayPastWaits(fn, facts)
  const variables = new Map<Slot, IrGlobal>()
  const everyPoint = instructionsOf(fn)
    .map(nameOf)
    .filter((name) => name !== undefined)
  for (const [slot, points] of slotsLiveAcross(fn)) {
    if (!slot.type) continue
    const stores = settingUp(fn, slot, loops)
    // Reads through a pointer are not followed, so a slot that has been set up is taken to be needed everywhere.
    const neededAt = points.size === 0 && stores.length > 0 ? everyPoint : [...points]
    variables.set(slot, {
      name: localName(fn.name, slot.name),
      title: slot.name.split('.')[0],
      exported: false,
      segment: 'BSS',
      size: slot.size,
      alignment: 1,
      relocations: [],
      constant: false,
      type: slot.type,
      zeroPage: false,
      local: { owner: fn.name, initial: initialValue(slot, stores), neededAt },
    })
  }
  for (const instruction of instructionsOf(fn)) {
    instruction.operands = instruction.operands.map((operand) => {
      const variable = operand.op === 'slot' && variables.get(operand.slot)
      return variable ? globalAddress(variable.name, operand.offset) : operand
    })
  }
  moveHomes(fn, (slot) => (variables.has(slot) ? globalAddress((variables.get(slot) as IrGlobal).name) : undefined))
  fn.slots = fn.slots.filter((slot) => !variables.has(slot))
  return { locals: [...variables.values()], points: placed }
}
