/**
 * What a source says, apart from the code that it became. The hot patcher compares outlines to learn what the user
 * edited, since inlining and register allocation change far more code than that.
 */
import type { Enumerators, RecordData } from './data-type.ts'

/**
 * A statement, or the head of one that holds others. A **name** in it is that of an atom, `record.field`, or
 * `#enumerator`.
 */
export interface Step {
  /**
   * An `action` is an expression or a declaration, and an `exit` is a `return` or a jump. A `choice` is an `if` or a
   * `switch`, and an `option` its `else` or a `case`. A `gap` does nothing.
   */
  readonly kind: 'action' | 'exit' | 'choice' | 'option' | 'loop' | 'gap'
  /** A hash of all but its names. Types and the offsets of fields have no part in it. */
  readonly shape: number
  readonly names: readonly string[]
  /** Symbols that its code refers to, besides those. */
  readonly others?: readonly string[]
  /** The choice, option or loop that it stands in, by index, or -1. */
  readonly guard: number
  /** The steps that can run next. */
  readonly next: readonly number[]
  /** How many of its function's IR instructions come before it. */
  readonly site: number
  /** It writes to memory other than its function's locals, or calls through a pointer. */
  readonly writes?: boolean
  readonly calls?: readonly string[]
  /** The variables and fields that it may give a value other than zero, whatever they held. */
  readonly fills?: readonly string[]
  /** Those whose value it steps from the old one. */
  readonly updates?: readonly string[]
  /** The whole step gives its first name this value. */
  readonly sets?: number
}

/** A function as it was written, whether or not it has been inlined. */
export interface Routine {
  readonly name: string
  readonly title: string
  /** In the order of the source. It starts at the first. */
  readonly steps: readonly Step[]
}

/** A variable or field that holds enumerators though its type does not say so, or an array that they index. */
export interface EnumUse {
  readonly name: string
  readonly role: 'value' | 'index'
  readonly enumerators: Enumerators
}

/** A struct or an enum whose objects are not all known. */
export type LooseType = RecordData | { readonly kind: 'enum'; readonly name: string; readonly enumerators: Enumerators }

export interface Outline {
  readonly routines: readonly Routine[]
  /** A hash of each initialised variable's value, by its name. The optimiser may have put that in the code instead. */
  readonly initials: Readonly<Record<string, { readonly title: string; readonly hash: number }>>
  readonly enumUses: readonly EnumUse[]
  /** Pairs of variables or fields of which one is assigned to the other. */
  readonly copies: readonly (readonly [string, string])[]
  /** The arrays that variables index, as pairs of the two. */
  readonly indexes: readonly (readonly [array: string, index: string])[]
  readonly looseTypes: readonly LooseType[]
}
