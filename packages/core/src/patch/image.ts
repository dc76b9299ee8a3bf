/**
 * A build as the patcher sees it: atoms, with all that refers from one to another. It is plain JSON. The page that
 * runs the program compares two images itself, since only it knows what its machine has been through.
 */

import type { DataType, RecordData } from '../object/data-type.ts'
import type { Outline } from '../object/outline.ts'
import type { Formula } from './formula.ts'

export type { Formula }

export interface Fixup {
  readonly offset: number
  readonly size: number
  readonly value: Formula
  /** The program may keep an `address`; an `operand` is used on the spot by its instruction. */
  readonly use: 'address' | 'operand' | 'branch'
}

/** A label of assembly, or a function's safe point. */
export interface Mark {
  readonly name: string
  readonly offset: number
  /** As in `SafePoint`. */
  readonly kind?: string
  readonly site?: number
}

/** The memory that an atom runs in. Two atoms are at one address only if their spaces differ. */
export interface Space {
  /** That of its memory area in the cfg. */
  readonly name: string
  /** An `overlay` is RAM that holds the atom only once the program has loaded it, and so is a `bank` of RAM. */
  readonly kind: 'ram' | 'overlay' | 'bank' | 'rom'
  /** Of RAM, or of the cartridge. */
  readonly bank?: number
}

/** What `space` and `type` say better. The patcher reads none of it. */
interface OlderAtomFields {
  /** @deprecated */
  readonly placement: 'free' | 'fixed' | 'overlay' | 'startup' | 'rom'
  /** @deprecated */
  readonly bank?: number
  /** @deprecated */
  readonly areaBank?: number
  /** @deprecated */
  readonly ceiling?: number
  /** @deprecated */
  readonly layout?: string
}

export interface ImageAtom extends OlderAtomFields {
  readonly name: string
  /** What the user calls it. */
  readonly title: string
  /** `assembly` is all that one file puts in one segment; `copy` is a segment where it is loaded, before it is moved. */
  readonly kind: 'function' | 'variable' | 'constant' | 'scratch' | 'assembly' | 'copy'
  readonly space: Space
  readonly segment: string
  /** It has done its work once the program has started, and may have been overwritten since. */
  readonly isStartUp?: boolean
  /** No file holds its bytes. */
  readonly isBlank?: boolean
  readonly address: number
  readonly size: number
  readonly alignment: number
  readonly zeroPage: boolean
  /** One character a byte, before relocation. Zeros at the end are left out. */
  readonly bytes: string
  readonly fixups: readonly Fixup[]
  readonly marks: readonly Mark[]
  /** Each instruction of assembly, as its offset and then its end. Absent for what came from an object or a library. */
  readonly instructions?: readonly number[]
  /** For each of those, a hash of its source line. */
  readonly lines?: readonly number[]
  /** The source that it was assembled from. */
  readonly file?: string
  readonly records?: readonly { readonly offset: number; readonly type: RecordData }[]
  readonly type?: DataType
  readonly local?: {
    readonly owner: string
    readonly initial?: readonly number[]
    readonly neededAt: readonly string[]
  }
}

export interface Image {
  readonly atoms: readonly ImageAtom[]
  readonly outlines: readonly Outline[]
  /** The symbols that the layout defines. */
  readonly symbols: Readonly<Record<string, number>>
  /** The exported symbols that the outlines name. */
  readonly exports: Readonly<Record<string, Formula>>
  /** What the cfg leaves free, each range as its start and end. */
  readonly free: { readonly memory: readonly [number, number]; readonly zeroPage: readonly [number, number] }
  /** Where the heap starts, and the variables that bound its unused part. */
  readonly heap?: { readonly start: Formula; readonly next: Formula; readonly end: Formula }
  /** The variable that points to the top of the software stack. */
  readonly stackPointer?: Formula
  /** The function to call after each patch. */
  readonly hook?: Formula
  readonly vectors: readonly number[]
  /** It runs on a 65C02. */
  readonly isCmos: boolean
  /** The source itself tells a debugger where to stop. */
  readonly hasBreakpoints: boolean
  /** Why an edit starts this program again, if it is never patched. */
  readonly restartReason?: string
  /** @deprecated Equal in two builds when their cfgs say the same. The patcher compares the layouts that result. */
  readonly memoryMap: string
  /** @deprecated Every symbol follows each new build. */
  readonly followingSymbols: readonly string[]
}

/** It came from an object or a library, so nothing is known of its source. */
export const isPrebuilt = ({ kind, instructions }: ImageAtom): boolean => kind === 'assembly' && !instructions

export const isData = ({ kind }: ImageAtom): boolean => kind === 'variable' || kind === 'constant'

/** The index of the last of the sorted `items` that is at or before `offset`, or -1. */
export function lastAtOrBefore<T>(items: ArrayLike<T>, offset: number, offsetOf: (item: T) => number): number {
  let low = 0
  for (let high = items.length; low < high; ) {
    const middle = (low + high) >> 1
    if (offsetOf(items[middle]) <= offset) low = middle + 1
    else high = middle
  }
  return low - 1
}
