/** GCC's functions of integers and of floats, spelt out in operators. So they are constant where their arguments are. */
import { bitsOfFloat, floatSign } from '../../ir/float.ts'
import { type IntegerRoutine, integerRoutines } from '../../ir/routines.ts'
import type { Span } from '../../source/source-file.ts'
import { numberOf } from '../constants.ts'
import type { Expression } from '../tree.ts'
import {
  boolType,
  describe,
  doubleType,
  floatType,
  intType,
  isBool,
  isLongLong,
  longLongType,
  longType,
  sizeOf,
  type Type,
  unqualified,
  unsignedInt,
  unsignedLong,
  unsignedLongLong,
} from '../types.ts'
import { convert, convertForAssignment, decay } from './conversions.ts'
import { floatBits, floatMagnitude } from './floats.ts'
import * as operators from './operators.ts'
import type { Parser } from './parser.ts'
import { after, once } from './temporaries.ts'

/** The operators at one place in the source. A plain number is an `int`. */
export class Calculator {
  readonly parser: Parser
  readonly span: Span

  constructor(parser: Parser, span: Span) {
    this.parser = parser
    this.span = span
  }

  private operand(value: Expression | number): Expression {
    return typeof value === 'number' ? numberOf(value, intType, this.span) : value
  }

  op(left: Expression | number, operator: string, right: Expression | number): Expression {
    return operators.binary(this.parser, operator, this.operand(left), this.operand(right), this.span)
  }

  choose(test: Expression, whenTrue: Expression | number, whenFalse: Expression | number): Expression {
    return operators.conditional(this.parser, test, this.operand(whenTrue), this.operand(whenFalse), this.span)
  }

  /** Converts `value` as an argument of `type` is, and evaluates it once. */
  given(value: Expression, type: Type, use: (value: Expression) => Expression): Expression {
    return once(this.parser, convertForAssignment(this.parser, value, type), use)
  }

  /** `value` has at most 32 bits that count. */
  routine(name: IntegerRoutine, value: Expression): Expression {
    const operand = convert(value, unsignedLong)
    if (operand.kind === 'number') return this.operand(integerRoutines[name](operand.value))
    return { kind: 'routine', name, operand, type: intType, span: this.span }
  }
}

export interface Arithmetic {
  /** How many arguments it takes. */
  readonly count: number
  build(c: Calculator, values: Expression[]): Expression
}

/** `x` is unsigned, and may be named more than once. */
type OfBits = (c: Calculator, x: Expression) => Expression

const popcount: OfBits = (c, x) => {
  const low = c.routine('hot65_count_ones', x)
  return isLongLong(x.type) ? c.op(low, '+', c.routine('hot65_count_ones', c.op(x, '>>', 32))) : low
}

const clz: OfBits = (c, x) => {
  const low = c.op(c.routine('hot65_leading_zeros', x), '+', 8 * sizeOf(x.type) - 32)
  if (!isLongLong(x.type)) return low
  return c.choose(c.op(x, '>>', 32), c.routine('hot65_leading_zeros', c.op(x, '>>', 32)), low)
}

const ctz: OfBits = (c, x) =>
  c.given(c.op(c.op(x, '-', 1), '&', c.op(x, '^', -1)), x.type, (below) => popcount(c, below))

const clrsb: OfBits = (c, x) => {
  const isNegative = c.op(x, '>>', 8 * sizeOf(x.type) - 1)
  return c.given(c.choose(isNegative, c.op(x, '^', -1), x), x.type, (it) => c.op(clz(c, it), '-', 1))
}

const ofBits: Record<string, OfBits> = {
  popcount,
  clz,
  ctz,
  clrsb,
  parity: (c, x) => c.op(popcount(c, x), '&', 1),
  ffs: (c, x) => c.choose(x, c.op(ctz(c, x), '+', 1), 0),
}

const swapBytes: OfBits = (c, x) => {
  const last = 8 * sizeOf(x.type) - 8
  const moved = (shift: number) => c.op(c.op(c.op(x, '>>', shift), '&', 0xff), '<<', last - shift)
  return Array.from({ length: sizeOf(x.type) }, (_, byte) => moved(8 * byte)).reduce((all, it) => c.op(all, '|', it))
}

/** Given the low 64 bits of a result, and an `int` for all those above. */
type WithResult = (low: Expression, high: Expression) => Expression

/** For operands that no type is twice as wide as. */
function beyond64(c: Calculator, operator: string, a: Expression, b: Expression, use: WithResult): Expression {
  const bits = (value: Expression) => convert(value, unsignedLongLong)
  const named = (value: Expression, next: (it: Expression) => Expression) => c.given(value, unsignedLongLong, next)
  const isNegative = (value: Expression) => c.op(value, '<', 0)
  if (operator !== '*') {
    return named(c.op(bits(a), operator, bits(b)), (low) => {
      const carry = operator === '+' ? c.op(low, '<', bits(a)) : c.op(bits(a), '<', bits(b))
      return use(low, c.op(c.op(0, '-', isNegative(a)), operator, c.op(carry, '-', isNegative(b))))
    })
  }
  const magnitude = (value: Expression) => c.choose(isNegative(value), c.op(0, '-', bits(value)), bits(value))
  return named(magnitude(a), (left) =>
    named(magnitude(b), (right) =>
      named(c.op(bits(a), '*', bits(b)), (low) => {
        const most = c.op(numberOf(-1, unsignedLongLong, c.span), '/', c.op(left, '|', c.op(left, '==', 0)))
        const sign = c.op(0, '-', c.op(low, '&&', c.op(isNegative(a), '!=', isNegative(b))))
        return use(low, c.choose(c.op(right, '>', most), 1, sign))
      }),
    ),
  )
}

/** Stores the result, wrapped, and tells whether that changed it. */
function checked(c: Calculator, operator: string, [first, second, address]: Expression[]): Expression {
  const { parser, span } = c
  const pointer = decay(address)
  const type = pointer.type.kind === 'pointer' ? unqualified(pointer.type.target) : pointer.type
  if (pointer.type.kind !== 'pointer' || type.kind !== 'integer' || isBool(type))
    return parser.fail(address.span, `the result needs a pointer to an integer, and not '${describe(pointer.type)}'`)
  for (const it of [first, second])
    if (it.type.kind !== 'integer') parser.fail(it.span, `expected an integer, and not '${describe(it.type)}'`)
  const finish = (result: Expression, high?: Expression) => {
    const kept = convert(result, type)
    const changed = c.op(convert(kept, result.type), '!=', result)
    const overflows = high ? c.op(changed, '||', c.op(high, '!=', c.op(0, '-', c.op(kept, '<', 0)))) : changed
    const stored = operators.assign(parser, operators.dereference(parser, pointer, span), kept, span)
    return after([stored], convert(overflows, boolType))
  }
  const widest = Math.max(...[first.type, second.type, type].map(sizeOf))
  // In twice the width, only a product of unsigned numbers can wrap, and it then lies outside the result's range.
  const work = widest === 4 ? longLongType : longType
  if (widest < 8) return c.given(c.op(convert(first, work), operator, convert(second, work)), work, finish)
  return once(parser, first, (a) => once(parser, second, (b) => beyond64(c, operator, a, b, finish)))
}

export const arithmeticBuiltIns = new Map<string, Arithmetic>()

function defineUnary(name: string, type: Type, compute: OfBits): void {
  arithmeticBuiltIns.set(name, { count: 1, build: (c, [value]) => c.given(value, type, (x) => compute(c, x)) })
}

const bySuffix = [
  ['', intType, unsignedInt],
  ['l', longType, unsignedLong],
  ['ll', longLongType, unsignedLongLong],
] as const

for (const [suffix, , type] of bySuffix) {
  for (const [name, compute] of Object.entries(ofBits)) defineUnary(name + suffix, type, compute)
  defineUnary(`bswap${8 * type.size}`, type, swapBytes)
}

for (const [name, operator] of Object.entries({ add: '+', sub: '-', mul: '*' })) {
  arithmeticBuiltIns.set(`${name}_overflow`, { count: 3, build: (c, values) => checked(c, operator, values) })
  for (const [suffix, ...types] of bySuffix) {
    for (const type of types) {
      const build: Arithmetic['build'] = (c, [a, b, address]) =>
        checked(c, operator, [...[a, b].map((it) => convertForAssignment(c.parser, it, type)), address])
      arithmeticBuiltIns.set(`${type.signed ? 's' : 'u'}${name}${suffix}_overflow`, { count: 3, build })
    }
  }
}

const floatConstants = { inf: Infinity, huge_val: Infinity, nan: Number.NaN }
for (const [name, value] of Object.entries(floatConstants)) {
  for (const suffix of ['', 'f', 'l']) {
    const type = suffix === 'f' ? floatType : doubleType
    const build: Arithmetic['build'] = ({ span }) => ({ kind: 'float', bits: bitsOfFloat(value), type, span })
    arithmeticBuiltIns.set(name + suffix, { count: name === 'nan' ? 1 : 0, build })
  }
}

for (const suffix of ['', 'f', 'l']) {
  const bitsOf = (c: Calculator, value: number) => numberOf(bitsOfFloat(value), unsignedLong, c.span)
  for (const [name, operator] of Object.entries({ isnan: '>', isinf: '==', isfinite: '<' }))
    defineUnary(name + suffix, doubleType, (c, x) => c.op(floatMagnitude(x), operator, bitsOf(c, Infinity)))
  defineUnary(`signbit${suffix}`, doubleType, (c, x) => c.op(floatBits(x, floatSign), '!=', 0))
}
