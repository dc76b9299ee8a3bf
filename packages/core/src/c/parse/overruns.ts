/**
 * Reads and writes that plainly run past an object. Under cc65 they reach the variable that was declared next to it,
 * which a program may count on. Here that one may be elsewhere, in a register, or gone.
 */
import type { Span } from '../../source/source-file.ts'
import { effectsOf } from '../effects.ts'
import { type Entity, type Expression, withoutConversions } from '../tree.ts'
import { isComplete, isFlexible, sizeOf } from '../types.ts'
import { counterOf, expressionsOf, type Loop } from './counted-loops.ts'
import type { Parser } from './parser.ts'

/** A place in a variable. */
interface Position {
  readonly entity: Entity
  readonly offset: number
}

const moved = (from: Position | undefined, by: number) => from && { ...from, offset: from.offset + by }

function positionOf(place: Expression): Position | undefined {
  if (place.kind === 'entity') return { entity: place.entity, offset: 0 }
  if (place.kind === 'member') return moved(positionOf(place.operand), place.member.offset)
  return place.kind === 'dereference' ? pointedAt(place.operand) : undefined
}

function pointedAt(address: Expression): Position | undefined {
  if (address.type.kind !== 'pointer') return undefined
  if (address.kind === 'convert') return pointedAt(address.operand)
  if (address.kind === 'address') return positionOf(address.operand)
  if (address.kind !== 'binary' || address.right.kind !== 'number') return undefined
  return moved(pointedAt(address.left), address.op === 'sub' ? -address.right.value : address.right.value)
}

/** What is defined elsewhere may be declared as one element whatever its size, as assembly's tables often are. */
function knownSize({ type, storage, segment }: Entity): number | undefined {
  const isReliable =
    storage === 'automatic' || segment !== undefined || (type.kind === 'array' && (type.length ?? 0) > 1)
  return isReliable && type.kind !== 'function' && isComplete(type) && !isFlexible(type) ? sizeOf(type) : undefined
}

const asBytes = (count: number) => `${count} byte${count === 1 ? '' : 's'}`

/** The unnamed arguments lie below it, as under cc65, whose `va_start` finds them from its address. */
function isLastNamedParameter({ function: open }: Parser, { name, storage }: Entity): boolean {
  return storage === 'automatic' && !!open?.type.variadic && open.type.parameters.at(-1)?.name === name
}

function check(parser: Parser, at: Position | undefined, count: number, doer: string, span: Span): void {
  const size = at && knownSize(at.entity)
  if (!at || size === undefined || count === 0 || (at.offset >= 0 && at.offset + count <= size)) return
  if (at.offset < 0 && isLastNamedParameter(parser, at.entity)) return
  const from = at.offset === 0 ? '' : ` from offset ${at.offset}`
  parser.diagnostics.warn(
    'overrun',
    span,
    `${doer} ${asBytes(count)}${from}, but '${at.entity.name}' has ${asBytes(size)}`,
    { message: 'variables do not lie side by side as they do under cc65; put those that must in a struct or an array' },
  )
}

/** For a place that is read or written, as against one whose address is taken. */
export function checkAccess(parser: Parser, place: Expression): void {
  const isPart = place.kind === 'dereference' || (place.kind === 'member' && !place.member.bits)
  if (!isPart || place.type.kind === 'array' || place.type.kind === 'function' || !isComplete(place.type)) return
  check(parser, positionOf(place), sizeOf(place.type), 'this reaches', place.span)
}

/** The places that `it` reads or writes whenever it is evaluated. */
function accessesIn(it: Expression): Expression[] {
  switch (it.kind) {
    case 'dereference':
    case 'member':
      return [it]
    case 'convert':
    case 'not':
      return accessesIn(it.operand)
    case 'binary':
    case 'compare':
    case 'comma':
      return [it.left, it.right].flatMap(accessesIn)
    case 'assign':
      return [it.target, it.value].flatMap(accessesIn)
    case 'update':
      return [it.target, it.operand].flatMap(accessesIn)
    case 'call':
      return it.values.flatMap(accessesIn)
    default:
      return []
  }
}

/** For a `for` loop that runs its whole body for each number up to a fixed one. */
export function checkLoopIndexes(parser: Parser, loop: Loop): void {
  const { test, step, body } = loop
  const counter = step && counterOf(step, 'add')
  const statements = expressionsOf(body)
  if (!counter || !statements || test?.kind !== 'compare' || test.swapped || test.op === 'eq') return
  const isCounter = (value: Expression) => {
    const it = withoutConversions(value)
    return it.kind === 'entity' && it.entity === counter
  }
  if (!isCounter(test.left) || test.right.kind !== 'number') return
  if (statements.some((it) => effectsOf(it).writes.has(counter))) return
  const last = test.right.value - (test.op.endsWith('le') ? 0 : 1)
  for (const access of statements.flatMap(accessesIn)) {
    let element = access
    while (element.kind === 'member') element = element.operand
    const address = element.kind === 'dereference' && element.subscripts === 'array' ? element.operand : undefined
    if (address?.kind !== 'binary' || last < 0 || !isComplete(element.type)) continue
    const stride = sizeOf(element.type)
    const index = stride > 1 && address.right.kind === 'binary' ? address.right.left : address.right
    if (!isCounter(index)) continue
    check(parser, moved(pointedAt(address.left), last * stride), stride, "the loop's last round reaches", access.span)
  }
}

/** By their arguments' numbers: the library functions' buffers, and what is multiplied to give their length. */
const blockFunctions: ReadonlyMap<string, { buffers: number[]; length: number[] }> = new Map([
  ['bzero', { buffers: [0], length: [1] }],
  ['cbm_read', { buffers: [1], length: [2] }],
  ['cbm_write', { buffers: [1], length: [2] }],
  ['fread', { buffers: [0], length: [1, 2] }],
  ['fwrite', { buffers: [0], length: [1, 2] }],
  ['memcmp', { buffers: [0, 1], length: [2] }],
  ['memcpy', { buffers: [0, 1], length: [2] }],
  ['memmove', { buffers: [0, 1], length: [2] }],
  ['memset', { buffers: [0], length: [2] }],
  ['read', { buffers: [1], length: [2] }],
  ['strncpy', { buffers: [0], length: [2] }],
  ['write', { buffers: [1], length: [2] }],
  ['cbm_save', { buffers: [2], length: [3] }],
  ['fgets', { buffers: [0], length: [1] }],
  ['snprintf', { buffers: [0], length: [1] }],
])

/** The library functions that write a string of any length, with the number of the argument that it goes to. */
const stringWriters: ReadonlyMap<string, number> = new Map([
  ...['gets', 'sprintf', 'strcat', 'strcpy', 'strncat', 'vsprintf'].map((name) => [name, 0] as const),
  ...['itoa', 'ltoa', 'ultoa', 'utoa'].map((name) => [name, 1] as const),
])

function stringIn(value: Expression | undefined): readonly number[] | undefined {
  if (value?.kind === 'convert' || value?.kind === 'address') return stringIn(value.operand)
  return value?.kind === 'string' ? value.bytes : undefined
}

/** For a call of the library function `name`. */
export function checkLibraryCall(parser: Parser, name: string, values: readonly Expression[], span: Span): void {
  const bufferAt = (index = -1) => values[index] && pointedAt(values[index])
  const { buffers = [], length = [] } = blockFunctions.get(name) ?? {}
  const count = length
    .map((index) => values[index])
    .reduce((product, it) => product * (it?.kind === 'number' ? it.value : 0), 1)
  for (const index of buffers) check(parser, bufferAt(index), count, `'${name}' is given`, span)
  if (name === 'strcpy')
    check(parser, bufferAt(0), (stringIn(values[1])?.indexOf(0) ?? -1) + 1, "'strcpy' copies", span)
  const written = bufferAt(stringWriters.get(name))
  if (written) written.entity.holdsString = true
}
