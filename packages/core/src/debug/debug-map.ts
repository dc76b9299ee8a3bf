/**
 * A build as the debugger sees it. It is plain JSON, whose parts name each other by index. Addresses are those of a
 * cold start, and atoms are numbered as in the build's `Image`, so that the page can follow both through patches.
 */
import type { BinaryOp, CastOp, CompareOp } from '../ir/ir.ts'

export interface TypeEntry {
  readonly kind: 'unsigned' | 'signed' | 'float' | 'opaque' | 'pointer' | 'array' | 'record'
  readonly name: string
  readonly size: number
  readonly element?: number
  readonly members?: readonly {
    readonly name: string
    readonly offset: number
    readonly type: number
    readonly bits?: { readonly shift: number; readonly count: number }
  }[]
}

/** A register, or an address. */
export type Holder = 'a' | 'x' | 'y' | number

export type ByteTerm =
  | number
  | { readonly address: number; readonly part: 'low' | 'high' }
  /** Any of these has the byte. With none, it is lost. */
  | readonly Holder[]

/** How to find a value of optimised code. */
export interface Term {
  readonly bytes: readonly ByteTerm[]
  /** How to work out the bytes that are lost. */
  readonly op?: BinaryOp | CompareOp | CastOp
  readonly operands?: readonly Term[]
  /** The bits that can be trusted, if not all. */
  readonly exact?: number
}

export interface VariableEntry {
  readonly name: string
  readonly type: number
  readonly constant: boolean
  /** It is made of `pieces`, each with its offset, and the rest of it is in memory at `address`. */
  readonly address?: Term
  readonly pieces?: readonly (readonly [offset: number, value: Term])[]
}

/** A line of a function. Inlined code has several, the innermost first. */
export interface Site {
  readonly title: string
  readonly file: number
  readonly line: number
}

/** One instruction. */
export interface Point {
  readonly offset: number
  readonly sites: readonly number[]
  /** For each site but the first, which of its function's calls has been inlined here. */
  readonly calls?: readonly number[]
  /** It runs when its line does, and in that line's turn, so a step or a breakpoint may stop here. */
  readonly stop?: true
  /** A call that ends its function, made as a jump. */
  readonly leaves?: true
  /** Where lines that end alike share the instruction: what it is for each. The rest of the point is as the first. */
  readonly ways?: readonly Way[]
  /** For each site, its variables; and the same while the routine that this instruction calls is running. */
  readonly locals?: readonly (readonly number[])[]
  readonly localsInCall?: readonly (readonly number[])[]
  /** Globals whose memory is out of date here. */
  readonly cached?: readonly number[]
}

export interface Way extends Point {
  /** The offsets of the instructions that come into the shared code this way, and of the one that they come to. */
  readonly after: readonly number[]
  readonly from: number
}

export const waysOf = (point: Point): readonly Point[] => point.ways ?? [point]

export interface AtomEntry {
  readonly size: number
  /** Functions and variables, and in assembly the labels that routines start at. */
  readonly names: readonly { readonly name: string; readonly offset: number }[]
  readonly points: readonly Point[]
  readonly language?: 'c' | 'assembly'
  /** While it runs, zero page that its callers rely on may hold something else. */
  readonly savesCells?: boolean
}

export interface Extent {
  readonly name: string
  readonly start: number
  readonly size: number
}

export interface DebugMap {
  readonly cpu: string
  readonly files: readonly { readonly path: string; readonly text: string }[]
  readonly types: readonly TypeEntry[]
  readonly sites: readonly Site[]
  readonly variables: readonly VariableEntry[]
  /** Of `variables`. */
  readonly globals: readonly number[]
  readonly atoms: readonly AtomEntry[]
  /** Where the source itself says to stop. */
  readonly breakpoints: readonly { readonly file: string; readonly line: number }[]
  readonly areas: readonly (Extent & { readonly used: number; readonly segments: readonly Extent[] })[]
}
