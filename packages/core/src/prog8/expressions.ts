import type { Expression } from '../c/tree.ts'
import { unsignedChar } from '../c/types.ts'
import { dataLabel } from './assembly.ts'
import { addressOfSub, call, callLibrary } from './calls.ts'
import { encode } from './encodings.ts'
import { fail } from './failure.ts'
import { readFlag } from './flags.ts'
import { binary, choose, compare, comparisons, logical, unary } from './operators.ts'
import { locate, read } from './places.ts'
import type { Context } from './program.ts'
import { lookUp } from './scopes.ts'
import type { Node, NodeOf } from './syntax.ts'
import { addressOf, after, displaced, named } from './tree.ts'
import { bool, byte, commonType, float, pointerTo, type Scalar, ubyte, uword } from './types.ts'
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
import { instanceOf, literalArray, scalarOf } from './variables.ts'

const longestString = 255
const longestList = 0x10000

function timesOf(context: Context, node: Node, length: number): number {
  const times = requireConstant(coerce(evaluate(context, node), uword))
  return times * length > longestList ? fail(node.span, 'this makes too many elements') : times
}

const repeated = <Item>(items: readonly Item[], times: number) => Array.from({ length: times }, () => items).flat()

/** Of a string, which may be made of others with `+` and `*`. */
export function bytesOfText(context: Context, node: Node): number[] | undefined {
  let bytes: number[] | undefined
  if (node.kind === 'string')
    bytes = encode(node.text, node.encoding ?? context.program.moduleAt(node.span)?.encoding ?? 'petscii', node.span)
  else if (node.kind === 'binary' && (node.op === '+' || node.op === '*')) {
    const left = bytesOfText(context, node.left)
    const right = left && node.op === '+' ? bytesOfText(context, node.right) : undefined
    if (left && node.op === '*') bytes = repeated(left, timesOf(context, node.right, left.length))
    else if (left && right) bytes = [...left, ...right]
  }
  return bytes && bytes.length > longestString ? fail(node.span, 'a string can have at most 255 characters') : bytes
}

export function stepOf(context: Context, { step, down }: NodeOf<'range'>): number {
  if (!step) return down ? -1 : 1
  return requireConstant(requireInteger(evaluate(context, step))) || fail(step.span, 'a step cannot be 0')
}

/** The elements of a list or a constant range, which may be repeated with `*` and joined with `+`. */
export function itemsOf(context: Context, node: Node): readonly Node[] | undefined {
  const { span } = node
  if (node.kind === 'list') return node.items
  if (node.kind === 'range') {
    const [from, to] = [node.from, node.to].map((end) => requireConstant(requireInteger(evaluate(context, end))))
    const step = stepOf(context, node)
    const length = Math.max(0, Math.floor((to - from) / step) + 1)
    if (length > longestList) fail(span, 'this makes too many elements')
    return Array.from({ length }, (_, index) => ({ kind: 'number', value: from + index * step, size: 1, span }))
  }
  const left = node.kind === 'binary' && (node.op === '*' || node.op === '+') && itemsOf(context, node.left)
  if (!left) return undefined
  if (node.op === '*') return repeated(left, timesOf(context, node.right, left.length))
  return [...left, ...(itemsOf(context, node.right) ?? fail(node.right.span, 'expected an array'))]
}

function contains(context: Context, { left, right, span }: NodeOf<'binary'>): Value {
  const steps: Expression[] = []
  const value = held(context, evaluate(context, left), steps)
  const equalsAny = (values: Value[]) =>
    values.reduce((any, it) => logical('or', any, compare('==', value, it)), constantOf(0, bool, span))
  const bytes = bytesOfText(context, right)
  let found: Value
  if (right.kind === 'range' && Math.abs(stepOf(context, right)) === 1) {
    const ends = [right.from, right.to].map((end) => evaluate(context, end))
    const [low, high] = stepOf(context, right) > 0 ? ends : ends.reverse()
    found = logical('and', compare('>=', value, low), compare('<=', value, high))
  } else if (bytes) found = equalsAny(bytes.map((code) => constantOf(code, ubyte, span)))
  else {
    const items = itemsOf(context, right)
    found = items ? equalsAny(items.map((item) => evaluate(context, item))) : isInArray(context, value, right)
  }
  return steps.length > 0 ? { type: bool, code: after(steps, found.code) } : found
}

function isInArray(context: Context, value: Value, node: Node): Value {
  const array = locate(context, node)
  if (!('object' in array) || array.type.kind !== 'array')
    return fail(node.span, 'expected an array, a string or a range')
  const { element, length, split } = array.type
  if (element.size > 2) fail(node.span, `'in' is not supported for an array of ${element.name}`)
  const count = (it: number) => constantOf(it, uword, node.span)
  const sought = cast(coerce(value, element), element.size === 1 ? ubyte : uword)
  if (element.size === 1) return callLibrary(context, 'has_byte', [read(array), count(length), sought], node.span)
  const layout = split ? [count(1), count(length)] : [count(2), count(1)]
  return callLibrary(context, 'has_word', [read(array), count(length), ...layout, sought], node.span)
}

function address(context: Context, { op, operand, span }: NodeOf<'unary'>): Value {
  const { program, scope } = context
  const meaning = operand.kind === 'name' ? lookUp(scope, operand.path, span).meaning : undefined
  if (meaning?.kind === 'sub') return { type: uword, code: addressOfSub(context, meaning, span) }
  if (meaning?.kind === 'block' && meaning.address !== undefined) return constantOf(meaning.address, uword, span)
  if (meaning?.kind === 'label' || meaning?.kind === 'block')
    return { type: uword, code: addressOf(named(program.external(dataLabel(program, meaning, span), span), span)) }
  const place = locate(context, operand)
  if (!('object' in place))
    return place.code.kind === 'address' ? cast(place, uword) : fail(span, 'this has no address')
  const { type, object, high, steps } = place
  if (object.kind === 'entity') program.locals.delete(object.entity)
  let code = addressOf(op === '&>' && high ? high : object)
  if (op === '&>' && !high)
    code = type.kind === 'array' && type.split ? displaced(code, type.length) : fail(span, '&> needs a split array')
  const result = op === '&&' ? pointerTo(type.kind === 'array' ? type.element : type) : uword
  return code.kind === 'number' ? constantOf(code.value, result, span) : { type: result, code: after(steps, code) }
}

function operate(context: Context, node: NodeOf<'binary'>, wanted?: Scalar): Value {
  const { op, span } = node
  if (op === 'in') return contains(context, node)
  let left = evaluate(context, node.left)
  const right = evaluate(context, node.right)
  const mayBeText = (it: Value) => it.isString || (it.type.size === 2 && it.constant === undefined)
  if (op in comparisons && (left.isString || right.isString) && mayBeText(left) && mayBeText(right)) {
    const order = callLibrary(context, 'compare_text', [cast(left, uword), cast(right, uword)], span)
    return compare(op, order, constantOf(0, byte, span))
  }
  // `1 << n` is as wide as what it is assigned to.
  if (op === '<<' && left.constant !== undefined && right.constant === undefined && wanted?.kind === 'integer')
    left = cast(left, wanted.size > left.type.size ? commonType(left.type, wanted) : left.type)
  return binary(context, op, left, right, span)
}

/** `wanted` is the type that the value is about to be converted to. */
export function evaluate(context: Context, node: Node, wanted?: Scalar): Value {
  const { span } = node
  const bytes = bytesOfText(context, node)
  if (bytes) {
    const type = { kind: 'array', element: unsignedChar, length: bytes.length + 1 } as const
    const code = addressOf({ kind: 'string', bytes: [...bytes, 0], writable: false, type, span })
    return { type: uword, code, isString: true }
  }
  switch (node.kind) {
    case 'number':
      if (node.size === 'float' || node.size === 'bool') return constantOf(node.value, { float, bool }[node.size], span)
      return wanted === float ? constantOf(node.value, float, span) : integerConstant(node.value, span, node.size)
    case 'character': {
      const codes = bytesOfText(context, { ...node, kind: 'string' }) ?? []
      return codes.length === 1 ? constantOf(codes[0], ubyte, span) : fail(span, 'expected one character')
    }
    case 'list':
      if (wanted?.target?.kind === 'struct') return instanceOf(context, wanted, node.items, span)
      return { type: uword, code: literalArray(context, node).address }
    case 'instance':
      return instanceOf(context, scalarOf(context, node.type), node.items, span)
    case 'unary':
      return node.op[0] === '&' ? address(context, node) : unary(node.op, evaluate(context, node.operand), span)
    case 'binary':
      return operate(context, node, wanted)
    case 'cast':
      return cast(evaluate(context, node.operand), scalarOf(context, node.type))
    case 'choice': {
      const test = evaluate(context, node.test)
      const sides = [node.whenTrue, node.whenFalse].map((side) => evaluate(context, side, wanted))
      const [first, second] = wanted ? sides.map((side) => coerce(side, wanted)) : sides
      return choose(test, first, second)
    }
    case 'flag':
      return readFlag(context, node)
    case 'call': {
      const { steps, results } = call(context, node, true)
      if (results.length !== 1)
        fail(span, `'${node.path.join('.')}' gives ${results.length || 'no'} values, where one is needed`)
      return steps.length > 0 ? { type: results[0].type, code: after(steps, results[0].code) } : results[0]
    }
    case 'name':
    case 'index':
    case 'field':
    case 'memory':
    case 'dereference': {
      const found = locate(context, node)
      return 'object' in found ? read(found) : found
    }
    default:
      return fail(span, 'expected a value')
  }
}
