/**
 * A **tag** says how a byte's value depends on where things are. Adding a plain number to a byte does not change how,
 * so stepping a pointer makes no new tag. Tags come in pairs: the low and the high half of a word, or the result and
 * the carry of an operation.
 */
import { type Formula, isPlace } from '../formula.ts'
import type { Layout } from '../layout.ts'

export const untagged = 0

export const Kind = { none: 0, low: 1, high: 2, derived: 3, opaque: 4, stale: 5, unset: 6 } as const

/** A **byte** is a tag with, above it, what is known of the low half that goes with a high one. */
export const tagBits = 20
export const tagMask = (1 << tagBits) - 1
export const Hint = {
  known: 0x100,
  /** It is the low half as linked, which the program may have added to. */ weak: 0x200,
}

/** A word that the linker worked out, or that is a sum or difference of such words. */
export interface Word {
  readonly kind: 'word'
  readonly formula: Formula
  /** For a sum or difference, the tags of its operands. */
  readonly operands?: readonly [number, number]
  readonly depth: number
}

/** An address that JSR or an interrupt pushed. `cell` is that of the JSR, or of the instruction that was next. */
export interface Pushed {
  readonly kind: 'pushed'
  readonly cell: number
  readonly address: number
  readonly isCall: boolean
}

export interface Input {
  readonly byte: number
  readonly value: number
}

/** `mask` ands with the high byte of `b.value`, then eors with the low. `left` and `right` rotate, and take no `b`. */
export type Operator = 'mask' | 'and' | 'ora' | 'eor' | 'adc' | 'sbc' | 'left' | 'right'

export interface Derived {
  readonly kind: 'derived'
  readonly operator: Operator
  readonly a: Input
  readonly b: Input
  readonly carry: Input
  readonly depth: number
}

/** It depends on these words in a way that was not followed; with none listed, perhaps on any. */
export interface Opaque {
  readonly kind: 'opaque'
  readonly words: readonly number[]
}

/** A patch could not correct it, or has made it and nothing has set it. The program must not use it. */
export interface Spoilt {
  readonly kind: 'stale' | 'unset'
  readonly reason: string
}

export type Meaning = Word | Pushed | Derived | Opaque | Spoilt

const mostTags = 1 << 18
const deepestWord = 3
const deepestDerivation = 40
const mostOpaqueWords = 4

/** The result, with the carry in bit 8. */
export function operate(operator: Operator, a: number, b: number, carry = 0): number {
  switch (operator) {
    case 'mask':
      return (a & (b >> 8)) ^ (b & 0xff)
    case 'and':
      return a & b
    case 'ora':
      return a | b
    case 'eor':
      return a ^ b
    case 'adc':
      return a + b + carry
    case 'sbc':
      return a + (b ^ 0xff) + carry
    case 'left':
      return (a << 1) | carry
    case 'right':
      return (a >> 1) | (carry << 7) | ((a & 1) << 8)
  }
}

export const nothing: Input = { byte: untagged, value: 0 }

const inputKey = ({ byte, value }: Input) => `${byte} ${value}`

/** The tags of one build. It only grows, so snapshots can share it. */
export class Tags {
  /** By tag. */
  readonly kinds: number[] = [Kind.none, Kind.none]
  /** The derived tags that the program has read or written through. */
  readonly usedAsAddress = new Set<number>()
  private readonly meanings: (Meaning | undefined)[] = [undefined]
  private readonly known = new Map<string | number, number>()
  private readonly layout: Layout

  constructor(layout: Layout) {
    this.layout = layout
  }

  meaningOf(tag: number): Meaning | undefined {
    return this.meanings[(tag & tagMask) >> 1]
  }

  /** The tag of its low half. */
  word(formula: Formula): number {
    const isPlain = isPlace(formula) && Math.abs(formula[2]) < 2 ** 17 && Math.abs(formula[3] ?? 0) < 2 ** 17
    const key = isPlain
      ? (formula[1] * 2 ** 18 + formula[2] + 2 ** 17) * 2 ** 18 + (formula[3] ?? -(2 ** 17)) + 2 ** 17
      : JSON.stringify(formula)
    return this.known.get(key) ?? this.add(key, { kind: 'word', formula, depth: 0 })
  }

  pushed(cell: number, address: number, isCall: boolean): number {
    const key = -1 - ((cell * 0x10000 + address) * 2 + +isCall)
    return this.known.get(key) ?? this.add(key, { kind: 'pushed', cell, address, isCall })
  }

  spoilt(kind: Spoilt['kind'], reason: string): number {
    return this.known.get(kind + reason) ?? this.add(kind + reason, { kind, reason })
  }

  /** What depends on these in any way. */
  opaque(...bytes: number[]): number {
    const spoilt = bytes.find((byte) => this.kinds[byte & tagMask] >= Kind.stale)
    if (spoilt !== undefined) return spoilt & tagMask
    const lists = bytes.flatMap((byte) => (byte === untagged ? [] : [this.wordsIn(byte)]))
    if (lists.length === 0) return untagged
    const all = [...new Set(lists.flat())].sort((a, b) => a - b)
    const isListed = all.length <= mostOpaqueWords && lists.every((list) => list.length > 0)
    if (!isListed || this.kinds.length >= mostTags) return this.anything()
    return this.known.get(`?${all}`) ?? this.add(`?${all}`, { kind: 'opaque', words: all })
  }

  anything(): number {
    return this.known.get('?') ?? this.add('?', { kind: 'opaque', words: [] })
  }

  /** The words that a tag depends on, by their low halves. None if they are too many to list. */
  wordsIn(tag: number): readonly number[] {
    const meaning = this.meaningOf(tag)
    if (meaning?.kind === 'opaque') return meaning.words
    const words = new Set<number>()
    const reached = new Set([tag & tagMask & ~1])
    for (const each of reached) {
      const it = this.meaningOf(each)
      if (it?.kind === 'derived') for (const { byte } of [it.a, it.b, it.carry]) reached.add(byte & tagMask & ~1)
      else if (it) words.add(each)
    }
    return [...words]
  }

  /** The tag of a sum or a difference of two bytes, where that is a half of a word or a stepped one of the two. */
  sum(operator: 'adc' | 'sbc', left: number, right: number): number | undefined {
    if (right === untagged || (left === untagged && operator === 'adc')) return left | right
    const kind = this.kinds[right]
    const areHalves = kind <= Kind.high && (left === untagged || this.kinds[left] === kind)
    const word = areHalves ? this.combine(operator === 'adc' ? '+' : '-', left & ~1, right & ~1) : undefined
    return word ? word | (right & 1) : word
  }

  /** The tag of AND, ORA or EOR. */
  logic(operator: 'and' | 'ora' | 'eor', a: Input, b: Input): number {
    if (a.byte !== untagged && b.byte !== untagged) return this.derive(operator, a, b)
    let source = a.byte === untagged ? b : a
    const { value } = a.byte === untagged ? a : b
    let kept = operator === 'eor' ? 0xff : operator === 'and' ? value : ~value & 0xff
    let flipped = operator === 'and' ? 0 : value
    // A mask of a mask is one mask, so setting a register's other bits time and again leads no deeper.
    const inner = this.meaningOf(source.byte)
    const isMask = inner?.kind === 'derived' && inner.operator === 'mask'
    if (isMask && operate('mask', inner.a.value, inner.b.value) === source.value) {
      flipped ^= inner.b.value & kept
      kept &= inner.b.value >> 8
      source = inner.a
    }
    if (kept === 0) return untagged
    if (kept === 0xff && flipped === 0) return source.byte
    const negative = kept === 0xff && flipped === 0xff ? this.sum('sbc', untagged, source.byte & tagMask) : undefined
    // Flipping every bit is how a 6502 subtracts the accumulator from memory.
    if (negative !== undefined)
      return negative | (source.byte > tagMask ? ((source.byte >>> tagBits) ^ 0xff) << tagBits : 0)
    return this.derive('mask', source, { byte: untagged, value: (kept << 8) | flipped })
  }

  /** The tag of the result. That of the carry is the next, if it is derived. */
  derive(operator: Operator, a: Input, b: Input, carry = nothing): number {
    const bytes = [a.byte, b.byte, carry.byte]
    const depths = bytes.map((byte) => this.meaningOf(byte)).map((it) => (it?.kind === 'derived' ? it.depth : 0))
    const depth = 1 + Math.max(...depths)
    const isFollowed = bytes.every((byte) => this.kinds[byte & tagMask] <= Kind.derived)
    if (!isFollowed || depth > deepestDerivation || this.kinds.length >= mostTags) return this.opaque(...bytes)
    const key = `${operator} ${inputKey(a)} ${inputKey(b)} ${inputKey(carry)}`
    return this.known.get(key) ?? this.add(key, { kind: 'derived', operator, a, b, carry, depth })
  }

  /** That of the carry which goes with a result. */
  carryOf(tag: number): number {
    return this.kinds[tag] === Kind.derived ? tag + 1 : tag
  }

  /** Of two words, or of a number and a word. Nothing if it cannot be said. */
  private combine(operator: '+' | '-', left: number, right: number): number | undefined {
    const a = this.meaningOf(left)
    const b = this.meaningOf(right)
    if (operator === '-' && left === right) return untagged
    if (b?.kind !== 'word' || (a && a.kind !== 'word')) return undefined
    if (b.operands?.[0] === untagged) {
      const [, negated] = b.operands
      return left === untagged ? negated : this.combine(operator === '+' ? '-' : '+', left, negated)
    }
    if (operator === '+' && a?.operands?.[0] === untagged) return this.combine('-', right, a.operands[1])
    if (operator === '-' && a && this.moveTogether(a.formula, b.formula)) return untagged
    const undone = this.undone(a, operator, right) ?? (operator === '+' ? this.undone(b, operator, left) : undefined)
    if (undone !== undefined) return undone
    const depth = 1 + Math.max(a?.depth ?? 0, b.depth)
    if (depth > deepestWord || this.kinds.length >= mostTags) return undefined
    const key = `${left}${operator}${right}`
    const formula = [operator, a?.formula ?? 0, b.formula] as const
    return this.known.get(key) ?? this.add(key, { kind: 'word', formula, operands: [left, right], depth })
  }

  /** `(a - b) + b` is `a`, and so is `(a + b) - b`. */
  private undone(word: Word | undefined, operator: '+' | '-', other: number): number | undefined {
    if (!word?.operands || typeof word.formula === 'number' || word.formula[0] === operator) return undefined
    const [first, second] = word.operands
    if (second === other) return first
    return operator === '-' && first === other ? second : undefined
  }

  private moveTogether(a: Formula, b: Formula): boolean {
    if (!isPlace(a) || !isPlace(b) || a[1] !== b[1]) return false
    return this.layout.atoms[a[1]].kind !== 'assembly' || a[3] === b[3]
  }

  private add(key: string | number, meaning: Meaning): number {
    const tag = this.kinds.length
    const { kind } = meaning
    if (kind === 'word' || kind === 'pushed') this.kinds.push(Kind.low, Kind.high)
    else this.kinds.push(Kind[kind], Kind[kind])
    this.meanings.push(meaning)
    this.known.set(key, tag)
    return tag
  }
}
