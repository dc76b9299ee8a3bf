/** What the analysis of the whole program needs to know of one function, worked out from that function alone. */

import { exposedBy, isFixedAddress, rootOf, writtenBy } from '../ir/addresses.ts'
import { instructionsOf, usersOf } from '../ir/graph.ts'
import type { Immediate, Instruction, IrFunction, Signature, Value, Width } from '../ir/ir.ts'
import { isCompare, isInstruction } from '../ir/values.ts'
import { isPlainlyByte } from './callees.ts'
import { Ranges } from './ranges.ts'
import type { Contacts, LoopShape } from './waiting-loops.ts'

export interface CallSite {
  /** Absent for a call by pointer. */
  readonly callee?: string
  readonly convention: Signature['convention']
  readonly result: Width | 0
  readonly widths: readonly number[]
  readonly constants: readonly (Immediate | undefined)[]
  /** The arguments that are less than 256. */
  readonly bytes: readonly boolean[]
}

/** Where an address goes: a symbol's, by name, or one that came in a parameter, by number. */
export interface Flow {
  readonly source: string | number
  readonly sink:
    | { readonly kind: 'machine' }
    | { readonly kind: 'variable'; readonly symbol: string }
    | { readonly kind: 'argument'; readonly callee: string; readonly index: number }
}

export interface Summary extends Contacts {
  readonly loops: readonly LoopShape[]
  readonly sites: readonly CallSite[]
  readonly references: ReadonlySet<string>
  readonly exposes: ReadonlySet<string>
  readonly writes: ReadonlySet<string>
  readonly writesByPointer: boolean
  readonly namedInAssembly: ReadonlySet<string>
  readonly flows: readonly Flow[]
  /** The fixed addresses at which it stores a word that it has read or worked out. One may be a vector. */
  readonly wordTargets: ReadonlySet<number>
  readonly returns: boolean
  /** The summary that holds if the function gets safe points. Its locals then stay in memory, and less is folded. */
  readonly withSafePoints?: () => Summary
}

function flowsOf(fn: IrFunction, instructions: readonly Instruction[]): Flow[] {
  const users = usersOf(fn)
  const flows: Flow[] = []
  const note = (source: string | number, value: Value, user: Instruction): void => {
    const [first, second] = user.operands
    if (user.op === 'call') {
      const index = user.operands.indexOf(value, 1) - 1
      if (index >= 0 && first.op === 'global')
        flows.push({ source, sink: { kind: 'argument', callee: first.symbol, index } })
    } else if (user.op === 'store' && second === value) {
      const root = rootOf(first)
      if (root?.op === 'global') flows.push({ source, sink: { kind: 'variable', symbol: root.symbol } })
      else if (isFixedAddress(first)) flows.push({ source, sink: { kind: 'machine' } })
    } else if (user.width > 0 && user.op !== 'load' && !isCompare(user.op))
      flows.push({ source, sink: { kind: 'machine' } })
  }
  const phisBySource = new Map<string | number, Set<Instruction>>()
  const follow = (source: string | number, value: Value, user: Instruction) => {
    if (user.op === 'phi') phisBySource.set(source, (phisBySource.get(source) ?? new Set()).add(user))
    else note(source, value, user)
  }
  for (const user of instructions) {
    for (const operand of user.operands) {
      if (operand.op === 'global') follow(operand.symbol, operand, user)
      else if (operand.op === 'parameter' && operand.width === 2) follow(operand.index, operand, user)
    }
  }
  for (const [source, phis] of phisBySource)
    for (const phi of phis) for (const user of users[phi.id] ?? []) follow(source, phi, user)
  return flows
}

/** `fn` is in SSA form; its contacts and loops were read before that. */
export function summarise(fn: IrFunction, contacts: Contacts, loops: readonly LoopShape[]): Summary {
  const instructions = instructionsOf(fn)
  const references = new Set<string>()
  const exposes = new Set<string>()
  const writes = new Set<string>()
  const namedInAssembly = new Set<string>()
  const sites: CallSite[] = []
  let ranges: Ranges | undefined
  const fitsByte = (value: Value, { block }: Instruction) => {
    if (value.width === 1 || !isInstruction(value) || ['zext', 'load', 'call', 'parameter'].includes(value.op))
      return isPlainlyByte(value)
    ranges ??= new Ranges(fn)
    return ranges.unsignedAt(value, block).high < 0x100
  }
  let writesByPointer = false
  const wordTargets = new Set<number>()
  for (const instruction of instructions) {
    const [first, ...rest] = instruction.operands
    for (const operand of instruction.operands) if (operand.op === 'global') references.add(operand.symbol)
    for (const root of exposedBy(instruction)) if (root.op === 'global') exposes.add(root.symbol)
    if (typeof writtenBy(instruction) === 'object') {
      const root = rootOf(first)
      if (root?.op === 'global') writes.add(root.symbol)
      writesByPointer ||= !root && !isFixedAddress(first)
      const stored = rest[0].op === 'trunc' ? rest[0].operands[0] : rest[0]
      if (first.op === 'const' && isInstruction(stored) && stored.width === 2) wordTargets.add(first.value)
    } else if (instruction.op === 'call') {
      sites.push({
        callee: first.op === 'global' ? first.symbol : undefined,
        convention: instruction.signature.convention,
        result: instruction.width,
        widths: rest.map(({ width }) => width),
        constants: rest.map((it) => (it.op === 'const' || it.op === 'global' ? it : undefined)),
        bytes: rest.map((it) => fitsByte(it, instruction)),
      })
    } else if (instruction.op === 'assembly') {
      for (const line of instruction.lines) {
        const symbol = line.kind === 'instruction' && line.operand?.symbol
        if (symbol) for (const set of [references, exposes, namedInAssembly]) set.add(symbol)
      }
    }
  }
  const returns = instructions.some(({ op }) => op === 'return' || op === 'assembly')
  const flows = flowsOf(fn, instructions)
  return {
    ...contacts,
    loops,
    sites,
    references,
    exposes,
    writes,
    writesByPointer,
    namedInAssembly,
    flows,
    wordTargets,
    returns,
  }
}

/** What holds of code that lies anywhere between the two forms of one function. */
export function covering(inMemory: Summary, promoted: Summary): Summary {
  return {
    ...inMemory,
    writes: new Set([...inMemory.writes, ...promoted.writes]),
    flows: [...inMemory.flows, ...promoted.flows],
    wordTargets: promoted.wordTargets,
  }
}
