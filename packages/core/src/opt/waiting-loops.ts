/** Finds the loops in which a program waits for the world. They are read while locals are still in slots. */
import { isFixedAddress, rootOf } from '../ir/addresses.ts'
import { instructionsOf, terminatorOf } from '../ir/graph.ts'
import type { Block, Instruction, Value } from '../ir/ir.ts'
import { exitsOf, type Loop } from '../ir/loops.ts'
import { isInstruction, sameValue } from '../ir/values.ts'
import type { Facts } from './facts.ts'

/** What a run of code calls and reads. */
export interface Contacts {
  readonly readsChip: boolean
  readonly reads: readonly string[]
  readonly calls: readonly { readonly name: string; readonly hasArguments: boolean }[]
}

export interface LoopShape extends Contacts {
  readonly endless: boolean
  /** A variable that the loop steps is among what ends it. */
  readonly counted: boolean
}

/** On every platform, the library functions that return only when the user or the clock lets them. */
const blocking = ['cgetc', 'getchar', 'gets', 'fgets', 'scanf', 'cscanf', 'waitvsync', 'sleep']

export function contactsOf(instructions: readonly Instruction[]): Contacts {
  const reads = new Set<string>()
  const calls: { name: string; hasArguments: boolean }[] = []
  let readsChip = false
  for (const instruction of instructions) {
    const [first] = instruction.operands
    if (instruction.op === 'load') {
      const root = rootOf(first)
      if (root?.op === 'global') reads.add(root.symbol)
      readsChip ||= instruction.volatile || isFixedAddress(first)
    } else if (instruction.op === 'call' && first.op === 'global') {
      calls.push({ name: first.symbol, hasArguments: instruction.operands.length > 1 })
    } else readsChip ||= instruction.op === 'assembly' || instruction.op === 'call'
  }
  return { readsChip, reads: [...reads], calls }
}

/** The variables, and fixed addresses, that `value` is computed from. */
export function sourcesOf(value: Value, depth = 8): Value[] {
  if (!isInstruction(value) || depth === 0) return []
  const [first] = value.operands
  if ((value.op === 'load' || value.op === 'call') && !isInstruction(first)) return [first]
  return value.operands.flatMap((operand) => sourcesOf(operand, depth - 1))
}

export function testedBy(loop: Loop<Block>): Value[] {
  return exitsOf(loop).flatMap((block) => terminatorOf(block).operands.flatMap((operand) => sourcesOf(operand)))
}

export function shapeOf(loop: Loop<Block>): LoopShape {
  const body = instructionsOf(loop)
  const tested = testedBy(loop)
  const steps = ({ op, operands: [address, value] }: Instruction) =>
    op === 'store' && [tested, sourcesOf(value)].every((sources) => sources.some((it) => sameValue(it, address)))
  return { ...contactsOf(body), endless: exitsOf(loop).length === 0, counted: body.some(steps) }
}

type Knowledge = Pick<Facts, 'variable' | 'isLibrary' | 'platform'> & {
  function(name: string): { waits: boolean; observes: boolean } | undefined
}

/** The program's own assembly is a closed book; a routine that takes nothing may well be a wait for the beam. */
export function callWaits({ name, hasArguments }: Contacts['calls'][number], facts: Knowledge): boolean {
  const own = facts.function(name)
  if (own) return own.waits
  if (!facts.isLibrary(name)) return !hasArguments
  const nameInC = name.startsWith('_') ? name.slice(1) : ''
  return blocking.includes(nameInC) || facts.platform.blockingCalls.includes(nameInC)
}

export function observes({ readsChip, reads, calls }: Contacts, facts: Knowledge): boolean {
  if (readsChip || reads.some((symbol) => facts.variable(symbol).shared)) return true
  return calls.some(({ name }) => facts.function(name)?.observes ?? true)
}

export function loopWaits(shape: LoopShape, facts: Knowledge): boolean {
  return shape.endless || (!shape.counted && observes(shape, facts)) || shape.calls.some((it) => callWaits(it, facts))
}
