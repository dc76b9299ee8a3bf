/**
 * How a debugger sees through the optimiser. In a traced function each instruction's span is an `Origin`, which says
 * what every variable stood for at that place in the source. Passes carry spans along without looking at them, so a
 * traced function compiles to the same code, and an instruction that moves takes its view of the variables with it.
 */
import type { Span } from '../source/source-file.ts'
import type { Instruction, IrFunction, Slot, Value } from './ir.ts'
import type { SourceVariable } from './source-names.ts'
import { isBinary, isCast, isCompare, isInstruction } from './values.ts'

/** A variable is made of `pieces`, which are values by their offsets in it. The rest of it is in memory at `address`. */
export interface Home {
  readonly address?: Value
  readonly pieces?: ReadonlyMap<number, Value>
}

/** A string is the symbol of a global whose memory is out of date. */
export type Homes = ReadonlyMap<SourceVariable | string, Home>

/** A place in one function of the source. */
export interface Activation {
  /** Both as the front end made them, so that a debugger can follow the paths of the source. */
  readonly fn: IrFunction
  readonly instruction: Instruction
  readonly variables: readonly SourceVariable[]
  readonly span: Span
}

export interface Origin extends Span {
  /** The place itself, then each call that it has been inlined into. */
  readonly activations: readonly Activation[]
  readonly homes: Homes
}

/** What has become of the values that origins name. A value that has been removed keeps its operands. */
export class Trace {
  readonly replacements = new Map<Value, Value>()
  /** The bits that are still right, of a value whose others nothing needed. */
  readonly exactBits = new Map<Value, number>()

  replace(old: Value, replacement: Value): void {
    this.replacements.delete(replacement)
    if (old !== replacement) this.replacements.set(old, replacement)
  }

  /** What stands for `value` now, and in which bits. */
  follow(value: Value): { value: Value; exact: number } {
    let exact = this.exactBits.get(value) ?? -1
    let latest = value
    for (let next = this.replacements.get(value); next; next = this.replacements.get(next)) {
      latest = next
      exact &= this.exactBits.get(next) ?? -1
    }
    return { value: latest, exact }
  }
}

/** Whether a debugger can work it out from its operands. */
export const isComputable = ({ op }: Instruction) => isBinary(op) || isCast(op) || isCompare(op)

export function originOf({ span }: Instruction): Origin | undefined {
  return span && 'homes' in span ? (span as Origin) : undefined
}

function cached<Key, Result>(make: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>()
  return (key) => results.get(key) ?? (results.set(key, make(key)).get(key) as Result)
}

/** Origins share their homes until a variable changes, and `change` is asked once for each. */
export function changeHomes(instructions: Iterable<Instruction>, change: (homes: Homes) => Homes): void {
  const changed = cached(change)
  for (const instruction of instructions) {
    const origin = originOf(instruction)
    if (origin) instruction.span = { ...origin, homes: changed(origin.homes) } as Origin
  }
}

export function changeValues(instructions: Iterable<Instruction>, change: (value: Value) => Value): void {
  const changeHome = cached(
    ({ address, pieces }: Home): Home => ({
      address: address && change(address),
      pieces: pieces && new Map([...pieces].map(([offset, value]) => [offset, change(value)])),
    }),
  )
  changeHomes(instructions, (homes) => new Map([...homes].map(([key, home]) => [key, changeHome(home)])))
}

/** For a pass that has given slots other addresses. */
export function moveHomes(fn: IrFunction, addressOf: (slot: Slot) => Value | undefined): void {
  if (!fn.trace) return
  const instructions = fn.blocks.flatMap((block) => block.instructions)
  changeValues(instructions, (value) => (value.op === 'slot' && value.offset === 0 && addressOf(value.slot)) || value)
}

/** For a store that is being removed: says that `following` instructions come after it, though memory does not show it. */
export function keepStored({ operands: [target, value] }: Instruction, following: readonly Instruction[]): void {
  if (target.op !== 'global' && target.op !== 'slot') return
  const withPiece = (home: Home) => ({ ...home, pieces: new Map(home.pieces).set(target.offset, value) })
  changeHomes(following, (homes) => {
    if (target.op === 'global')
      return new Map(homes).set(
        target.symbol,
        withPiece(homes.get(target.symbol) ?? { address: { ...target, offset: 0 } }),
      )
    const isTarget = ({ address }: Home) => address?.op === 'slot' && address.slot === target.slot
    return new Map([...homes].map(([key, home]) => [key, isTarget(home) ? withPiece(home) : home]))
  })
}

/** Makes the origins of `copies` name values of their own function. `copyOf` knows those that are still in use. */
export function carryOrigins(
  copies: readonly Instruction[],
  from: Trace,
  to: Trace,
  copyOf: (value: Value) => Value | undefined,
): void {
  const open = new Set<Value>()
  const carry = cached((original: Value): Value => {
    const { value, exact } = from.follow(original)
    let copy = copyOf(value) ?? value
    if (copy === value && isInstruction(value)) {
      const isCircular = open.has(value)
      open.add(value)
      copy = { ...value, operands: isComputable(value) && !isCircular ? value.operands.map(carry) : [] }
      open.delete(value)
    }
    if (exact === -1 || !isInstruction(original)) return copy
    const partial: Value = { ...original, op: 'zext', operands: [copy] }
    to.exactBits.set(partial, exact)
    return partial
  })
  changeValues(copies, carry)
}

/** Adds the caller's place and variables to the origins of code that has been inlined at `call`. */
export function inlineOrigins(instructions: readonly Instruction[], call: Instruction): void {
  const outer = originOf(call)
  if (!outer) return
  changeHomes(instructions, (homes) => new Map([...outer.homes, ...homes]))
  for (const instruction of instructions) {
    const origin = originOf(instruction)
    if (origin) instruction.span = { ...origin, activations: [...origin.activations, ...outer.activations] } as Origin
  }
}
