/**
 * A build as the patcher sees it: atoms that can be put anywhere. It is plain JSON. The page that runs the program
 * compares two images itself, since only it knows what its machine has been through.
 */

import type { BinaryOperator, UnaryOperator } from '../object/object-file.ts'
import { binaryOperations, unaryOperations } from '../object/operators.ts'
import type { Range } from '../source/ranges.ts'

/** A number; a place in an atom, by index; a symbol that the layout defines; or an operation on those. */
export type Formula =
  | number
  | readonly ['@', atom: number, offset: number]
  | readonly ['$', symbol: string]
  | readonly [UnaryOperator, Formula]
  | readonly [BinaryOperator, Formula, Formula]

export interface Fixup {
  readonly offset: number
  readonly size: number
  readonly value: Formula
  /** The program may keep an `address`; an `operand` is used on the spot by its instruction. */
  readonly use: 'address' | 'operand' | 'branch'
}

export interface Mark {
  readonly name: string
  readonly offset: number
}

export interface ImageAtom {
  readonly name: string
  /** What the user calls it. */
  readonly title: string
  /** `assembly` is all that one file puts in one segment; `copy` is a segment where it is loaded, before it is moved. */
  readonly kind: 'function' | 'variable' | 'constant' | 'scratch' | 'assembly' | 'copy'
  /**
   * `fixed` atoms go where the linker put them. So do those in `rom`, and `overlay`s, which are not always in memory.
   * `startup` atoms have
   * done their work, and may have been overwritten since.
   */
  readonly placement: 'free' | 'fixed' | 'overlay' | 'startup' | 'rom'
  /** The address that it must end at or below, wherever it is moved to. */
  readonly ceiling?: number
  /** The cartridge bank of a `rom` atom. */
  readonly bank?: number
  /** The `bank` of its memory area in the cfg, if it has one. */
  readonly areaBank?: number
  /** In a cold start. */
  readonly address: number
  readonly size: number
  readonly alignment: number
  readonly zeroPage: boolean
  /** One character a byte, before relocation. Empty for zeros. */
  readonly bytes: string
  readonly fixups: readonly Fixup[]
  /** Assembly's labels, or a function's safe points. */
  readonly marks: readonly Mark[]
  /** Each instruction of assembly, as its offset and then its end. */
  readonly instructions?: readonly number[]
  readonly layout?: string
  readonly local?: {
    readonly owner: string
    readonly initial?: readonly number[]
    readonly neededAt: readonly string[]
  }
}

export interface Image {
  readonly atoms: readonly ImageAtom[]
  readonly symbols: Readonly<Record<string, number>>
  /** Those of the symbols that follow each new build. The others describe memory as it was laid out at the start. */
  readonly followingSymbols: readonly string[]
  /** Equal in two builds when their cfgs say the same. */
  readonly memoryMap: string
  /** What the cfg leaves free, each range as its start and end. */
  readonly free: { readonly memory: readonly [number, number]; readonly zeroPage: readonly [number, number] }
  /** The variables that bound the unused part of the heap. */
  readonly heap?: { readonly next: Formula; readonly end: Formula }
  /** The function to call after each patch. */
  readonly hook?: Formula
  /** The platform's facts of the same names. */
  readonly vectors: readonly number[]
  readonly bankedRam?: Range
  readonly bankWindows: readonly Range[]
  /** The source itself tells a debugger where to stop. */
  readonly hasBreakpoints: boolean
  /** Why an edit starts this program again, if it is never patched. */
  readonly restartReason?: string
}

export interface Addresses {
  place(atom: number, offset: number): number
  readonly symbols: Image['symbols']
}

/** NaN where a part has no value. */
export function evaluate(formula: Formula, addresses: Addresses): number {
  if (typeof formula === 'number') return formula
  if (formula[0] === '@') return addresses.place(formula[1], formula[2])
  if (formula[0] === '$') return addresses.symbols[formula[1]] ?? Number.NaN
  const first = evaluate(formula[1], addresses)
  if (formula.length === 2) return Number.isNaN(first) ? first : unaryOperations[formula[0]](first)
  const second = evaluate(formula[2], addresses)
  return Number.isNaN(first + second) ? Number.NaN : binaryOperations[formula[0]](first, second)
}

/** Calls `visit` for each place in an atom that a formula names. */
export function visitPlaces(formula: Formula, visit: (atom: number, offset: number) => void): void {
  if (typeof formula === 'number' || formula[0] === '$') return
  if (formula[0] === '@') visit(formula[1], formula[2])
  else for (const part of formula.slice(1)) visitPlaces(part as Formula, visit)
}

/** Before relocation. */
export function byteAt({ bytes }: ImageAtom, offset: number): number {
  return bytes.charCodeAt(offset) || 0
}

export function startsInstruction(instructions: readonly number[], offset: number): boolean {
  let low = 0
  for (let high = instructions.length / 2; low < high; ) {
    const middle = (low + high) >> 1
    if (instructions[2 * middle] < offset) low = middle + 1
    else high = middle
  }
  return instructions[2 * low] === offset
}
