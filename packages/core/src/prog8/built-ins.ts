import type { Expression } from '../c/tree.ts'
import { floatSign } from '../ir/float.ts'
import { callLibrary, type Outcome } from './calls.ts'
import { bytesOfText, evaluate, itemsOf } from './expressions.ts'
import { fail } from './failure.ts'
import { flagsOfOperation, flagsOfValue, hasBits, setFlag, topBit } from './flags.ts'
import { binary, bytesOf, choose, compare, joined, typeFor, unary } from './operators.ts'
import { locate, memoryPlace, type Place, placeOf, read, scalarAt, settled, write } from './places.ts'
import type { Context } from './program.ts'
import { lookUp } from './scopes.ts'
import type { Node, NodeOf } from './syntax.ts'
import { addressOf, assembled, assigned, at, called, displaced, functionType, named, operation } from './tree.ts'
import { arrayOf, bool, byte, cTypeOf, float, integerOf, long, type Scalar, ubyte, uword } from './types.ts'
import {
  cast,
  coerce,
  constantOf,
  held,
  integerConstant,
  requireConstant,
  requireInteger,
  type Value,
} from './values.ts'
import { scalarOf, structOf } from './variables.ts'

interface BuiltIn {
  readonly counts: readonly number[]
  make(context: Context, call: NodeOf<'call'>, isValue: boolean): Outcome
}

type Maker<Argument> = (context: Context, values: Argument[], steps: Expression[]) => Value | Value[]

function ofNodes(counts: number[], make: Maker<Node>): BuiltIn {
  return {
    counts,
    make(context, { values }) {
      const steps: Expression[] = []
      return { steps, results: [make(context, [...values], steps)].flat() }
    },
  }
}

/** Each argument is worked out once, and can then be used freely. */
function ofValues(count: number, make: Maker<Value>): BuiltIn {
  const kept = (context: Context, node: Node, steps: Expression[]) => {
    const value = evaluate(context, node)
    return value.code.kind === 'address' ? value : held(context, value, steps)
  }
  return ofNodes([count], (context, nodes, steps) =>
    make(
      context,
      nodes.map((node) => kept(context, node, steps)),
      steps,
    ),
  )
}

/** The first argument is a variable that is changed. */
function changing(count: number, make: (context: Context, place: Place, rest: Node[], steps: Expression[]) => void) {
  return ofNodes([count], (context, [first, ...rest], steps) => {
    const place = placeOf(context, first)
    steps.push(...place.steps)
    make(context, settled(place), rest, steps)
    return []
  })
}

const zero = ({ code }: Value) => constantOf(0, ubyte, code.span)
const least = (a: Value, b: Value) => choose(compare('<', a, b), a, b)
const most = (a: Value, b: Value) => choose(compare('>', a, b), a, b)
const part = (first: number | 'top', size: number) =>
  ofNodes([1], (context, [node]) => {
    const value = evaluate(context, node)
    return bytesOf(value, first === 'top' ? Math.max(1, value.type.size - 1) : first, size)
  })

const joining = (count: number, from: Scalar, type: Scalar) =>
  ofNodes([count], (context, nodes) =>
    joined(nodes.map((node) => coerce(evaluate(context, node), from)).reverse(), type),
  )

const peek = (type: Scalar) => ofValues(1, (context, [address]) => read(memoryPlace(context, address, type)))
const poke = (type: Scalar) =>
  ofValues(2, (context, [address, value], steps) => {
    steps.push(...write(context, memoryPlace(context, address, type), value))
    return []
  })

function rotation(op: '<<' | '>>', throughCarry: boolean): BuiltIn {
  return changing(1, (context, place, _, steps) => {
    const type = integerOf(scalarAt(place).size, false)
    const old = held(context, cast(requireInteger(read(place)), type), steps)
    const leaving = op === '<<' ? topBit(context, old) : hasBits(context, old, 1)
    const entering = throughCarry ? { type: bool, code: context.routine.flags?.carry as Expression } : leaving
    const moved = operation(op === '<<' ? 'shl' : 'lshr', old.code, 1)
    const added = operation('shl', cast(entering, type).code, op === '<<' ? 0 : type.size * 8 - 1)
    const result = held(context, { type, code: operation('or', moved, added) }, steps)
    steps.push(...write(context, place, cast(result, scalarAt(place))), ...flagsOfValue(context, result))
    steps.push(...setFlag(context, 'carry', leaving))
  })
}

const settingByte = (top: boolean) =>
  changing(2, (context, place, [node], steps) => {
    const { object, high } = place
    if (object.kind === 'entity') context.program.locals.delete(object.entity)
    const own = at(displaced(addressOf(object), top ? scalarAt(place).size - 1 : 0), ubyte.c, object.type.volatile)
    steps.push(assigned(top && high ? high : own, coerce(evaluate(context, node), ubyte).code))
  })

const sameBits = (value: Value, type: Scalar): Value => ({ type, code: operation('or', value.code, 0, type.c) })

const push = (type: Scalar) =>
  ofValues(1, (context, [given], steps) => {
    const value =
      type === float ? sameBits(cast(given, float), long) : given.type.size === type.size ? given : coerce(given, type)
    for (let index = 0; index < type.size; index++)
      steps.push(callLibrary(context, 'push_byte', [bytesOf(value, index)], given.code.span).code)
    return []
  })

const pop = (type: Scalar): BuiltIn => ({
  counts: [0],
  make(context, { span }) {
    const steps: Expression[] = []
    const bytes = Array.from({ length: type.size }, () =>
      held(context, callLibrary(context, 'pop_byte', [], span), steps),
    )
    return { steps, results: [sameBits(joined(bytes.reverse(), integerOf(type.size, false)), type)] }
  },
})

function sizeOf(context: Context, node: Node): number {
  if (node.kind === 'type') return scalarOf(context, node.type).size
  const found = node.kind === 'name' ? lookUp(context.scope, node.path, node.span).meaning : undefined
  return found?.kind === 'struct' ? structOf(context.program, found).size : locate(context, node).type.size
}

function lengthOf(context: Context, node: Node): number {
  const written = bytesOfText(context, node) ?? itemsOf(context, node)
  if (written) return written.length
  const { type } = locate(context, node)
  return type.kind === 'array' ? type.length : fail(node.span, 'len needs an array or a string')
}

function offsetOf({ program, scope }: Context, node: Node): number {
  const { meaning, fields } =
    node.kind === 'name' ? lookUp(scope, node.path, node.span) : { meaning: undefined, fields: [] }
  const field = meaning?.kind === 'struct' ? structOf(program, meaning).fields.get(fields.join('.')) : undefined
  return field?.offset ?? fail(node.span, "expected a struct's field")
}

const measure = (of: (context: Context, node: Node) => number) =>
  ofNodes([1], (context, [node]) => integerConstant(of(context, node), node.span))

function memory(context: Context, [name, ...rest]: Node[]): Value {
  const { program } = context
  const { span } = name
  if (name.kind !== 'string') return fail(span, 'expected a string')
  const [size, alignment] = rest.map((node) => requireConstant(coerce(evaluate(context, node), uword)))
  if (alignment & (alignment - 1)) fail(rest[1].span, 'an alignment must be 0 or a power of two')
  const slab = program.once('memory', name.text, () => {
    if (!size) fail(span, `the memory '${name.text}' needs a size where it is first used`)
    const type = cTypeOf(arrayOf(ubyte, size))
    return { size, entity: program.define(`memory.${name.text}`, type, span, 'BSS', { alignment: alignment || 1 }) }
  })
  if (size && size !== slab.size) fail(span, `the memory '${name.text}' has ${slab.size} bytes elsewhere`)
  return { type: uword, code: addressOf(named(slab.entity, span)) }
}

export function callAddress(address: Value): Expression {
  return called(coerce(address, uword).code, functionType([], undefined, address.code.span), [])
}

const carry = (value: number): BuiltIn => ({
  counts: [0],
  make(context, { span }) {
    const steps = setFlag(context, 'carry', constantOf(value, bool, span))
    // Assembly that follows at once finds the real flag.
    if (context.scope.statements.some(({ kind }) => kind === 'assembly')) {
      context.routine.hasAssembly = true
      steps.push(assembled([{ kind: 'instruction', mnemonic: value ? 'sec' : 'clc', mode: 'implied' }], span))
    }
    return { steps, results: [] }
  },
})

const unsupported = (...counts: number[]): BuiltIn => ({
  counts,
  make: (_, { path, span }) => fail(span, `${path[0]} is not supported`),
})

const stack = {
  push: push(ubyte),
  pushw: push(uword),
  pushl: push(long),
  pushf: push(float),
  pop: pop(ubyte),
  popw: pop(uword),
  popl: pop(long),
  popf: pop(float),
}

export const builtIns: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries<BuiltIn>({
    len: measure(lengthOf),
    sizeof: measure(sizeOf),
    offsetof: measure(offsetOf),
    memory: ofNodes([1, 3], memory),
    lsb: part(0, 1),
    msb: part('top', 1),
    lsw: part(0, 2),
    msw: part(2, 2),
    mkword: joining(2, ubyte, uword),
    mklong: joining(4, ubyte, long),
    mklong2: joining(2, uword, long),
    peek: peek(ubyte),
    peekbool: peek(bool),
    peekw: peek(uword),
    peekl: peek(long),
    peekf: peek(float),
    poke: poke(ubyte),
    pokebool: poke(bool),
    pokew: poke(uword),
    pokel: poke(long),
    pokef: poke(float),
    rol: rotation('<<', true),
    ror: rotation('>>', true),
    rol2: rotation('<<', false),
    ror2: rotation('>>', false),
    setlsb: settingByte(false),
    setmsb: settingByte(true),
    'sys.set_carry': carry(1),
    'sys.clear_carry': carry(0),
    callfar: unsupported(3),
    callfar2: unsupported(6),
    rsave: unsupported(0),
    rrestore: unsupported(0),
    ...stack,
    ...Object.fromEntries(Object.entries(stack).map(([name, it]) => [`sys.${name}`, it])),
    lmh: ofValues(1, (_, [value]) => [0, 1, 2].map((index) => bytesOf(value, index))),
    min: ofValues(2, (_, [a, b]) => least(a, b)),
    max: ofValues(2, (_, [a, b]) => most(a, b)),
    clamp: ofValues(3, (context, [value, low, high], steps) => most(held(context, least(value, high), steps), low)),
    abs: ofValues(1, (_, [value]) => {
      const { type, constant, code } = value
      if (type !== float) {
        const absolute = type.signed
          ? choose(compare('<', value, zero(value)), unary('-', value, code.span), value)
          : value
        return cast(absolute, integerOf(type.size, false))
      }
      if (constant !== undefined) return constantOf(Math.abs(constant), float, code.span)
      return { type, code: operation('and', code, ~floatSign) }
    }),
    sgn: ofValues(1, (context, [value]) => {
      const [above, below] = ['>', '<'].map((op) => cast(compare(op, value, zero(value)), byte))
      return cast(binary(context, '-', above, below), byte)
    }),
    sqrt: ofValues(1, (context, [value]) => {
      const { type, constant, code } = value
      const [name, from, to] =
        type === float
          ? (['sqrt_float', float, float] as const)
          : type === long
            ? (['sqrt_long', long, uword] as const)
            : (['sqrt_word', uword, ubyte] as const)
      if (constant !== undefined && constant >= 0) return constantOf(Math.sqrt(constant), to, code.span)
      return callLibrary(context, name, [cast(value, from)], code.span)
    }),
    gcd: ofValues(2, (context, values) => callLibrary(context, 'greatest_divisor', values, values[0].code.span)),
    divmod: ofNodes([2, 4], (context, nodes, steps) => {
      const [a, b] = nodes.slice(0, 2).map((node) => held(context, requireInteger(evaluate(context, node)), steps))
      const results = ['/', '%'].map((op) => held(context, binary(context, op, a, b), steps))
      steps.push(...nodes.slice(2).flatMap((node, index) => write(context, placeOf(context, node), results[index])))
      return nodes.length > 2 ? [] : results
    }),
    cmp: ofValues(2, (context, values, steps) => {
      const [a, b] = values.map(requireInteger)
      const difference = held(context, cast(binary(context, '-', a, b), typeFor(a, b)), steps)
      steps.push(...flagsOfValue(context, difference), ...flagsOfOperation(context, '-', a, b, difference))
      return []
    }),
    pokemon: ofValues(2, (context, [address, value], steps) => {
      const old = held(context, read(memoryPlace(context, address, ubyte)), steps)
      steps.push(...write(context, memoryPlace(context, address, ubyte), value))
      return old
    }),
    swap: changing(2, (context, first, [node], steps) => {
      const second = placeOf(context, node)
      steps.push(...second.steps)
      const [a, b] = [first, settled(second)].map((place) => held(context, read(place), steps))
      steps.push(...write(context, first, b), ...write(context, settled(second), a))
    }),
    call: {
      counts: [1],
      make(context, { values, span }, isValue) {
        const address = evaluate(context, values[0])
        if (isValue) return { steps: [], results: [callLibrary(context, 'call_address', [address], span)] }
        return { steps: [callAddress(address)], results: [] }
      },
    },
  }),
)
