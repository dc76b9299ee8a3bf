import { floatSign } from '../../ir/float.ts'
import type { Block, CompareOp, Value } from '../../ir/ir.ts'
import { constant, globalAddress } from '../../ir/values.ts'
import { commute, effectsOf, effectsOfAddress } from '../effects.ts'
import type { Entity, Expression, Initialiser } from '../tree.ts'
import { holdsVolatile, isBool, isLongLong, isScalar, isSigned, qualify, sizeOf, type Type, widthOf } from '../types.ts'
import { type Left, lowerAssembly } from './assembly.ts'
import { lowerCall } from './calls.ts'
import type { Emitter } from './emitter.ts'
import { binary64, compare64, constant64, convert64, isHandle } from './long-long.ts'
import { type Place, read, write } from './places.ts'
import { lowerStatement } from './statements.ts'

const nothing = constant(0, 2)

export function convertValue(emitter: Emitter, value: Value, from: Type, to: Type): Value {
  if (!isScalar(to)) return value
  if (isLongLong(from) || isLongLong(to)) return convert64(emitter, value, from, to)
  if (from.kind === 'float' && to.kind !== 'float') {
    if (!isBool(to)) return emitter.resize(emitter.routine('hot65_float_to_integer', 4, value), widthOf(to), false)
    return emitter.compare('ne', emitter.binary('and', value, constant(~floatSign, 4)), constant(0, 4))
  }
  if (to.kind === 'float' && from.kind !== 'float') {
    const name = isSigned(from) ? 'hot65_float_from_signed' : 'hot65_float_from_unsigned'
    return emitter.routine(name, 4, emitter.resize(value, 4, isSigned(from)))
  }
  if (isBool(to) && !isBool(from)) return emitter.compare('ne', value, constant(0, value.width))
  return emitter.resize(value, widthOf(to), isSigned(from))
}

function lowerPlace(emitter: Emitter, expression: Expression): Place {
  const { type } = expression
  switch (expression.kind) {
    case 'entity':
      emitter.span = expression.span
      return {
        address: emitter.variable(expression.entity),
        type,
        registers: expression.entity === emitter.body.registers?.entity,
      }
    case 'string':
      return { address: globalAddress(emitter.module.useObject(expression)), type }
    case 'compound':
      return { address: initialise(emitter, expression.entity, expression.initialiser), type }
    case 'dereference':
      return { address: lowerValue(emitter, expression.operand), type }
    case 'member': {
      const { offset, bits } = expression.member
      return { address: emitter.offset(lowerPlace(emitter, expression.operand).address, offset), type, bits }
    }
    default:
      return { address: lowerValue(emitter, expression), type }
  }
}

/** A struct's value is its address, a `long long`'s is a handle, and a `void` expression's is not to be used. */
export function lowerValue(emitter: Emitter, expression: Expression): Value {
  const outer = emitter.span
  emitter.span = expression.span
  const value = lowerForm(emitter, expression)
  emitter.span = outer
  return value
}

function lowerForm(emitter: Emitter, expression: Expression): Value {
  const { type } = expression
  switch (expression.kind) {
    case 'number':
      return expression.exact === undefined ? constant(expression.value, widthOf(type)) : constant64(expression.exact)
    case 'float':
      return constant(expression.bits, 4)
    case 'floatRoutine':
      return emitter.routine(
        expression.name,
        widthOf(type),
        lowerValue(emitter, expression.left),
        lowerValue(emitter, expression.right),
      )
    case 'entity':
    case 'string':
    case 'compound':
    case 'dereference':
    case 'member':
      return read(emitter, lowerPlace(emitter, expression))
    case 'address':
      return lowerPlace(emitter, expression.operand).address
    case 'convert':
      if (isScalar(type))
        return convertValue(emitter, lowerValue(emitter, expression.operand), expression.operand.type, type)
      lowerEffects(emitter, expression.operand)
      return nothing
    case 'binary': {
      const { op } = expression
      const isRightFirst = expression.rightFirst && !commute(effectsOf(expression.left), effectsOf(expression.right))
      const early = isRightFirst ? lowerValue(emitter, expression.right) : undefined
      const left = lowerValue(emitter, expression.left)
      const right = early ?? lowerValue(emitter, expression.right)
      const shifts = op === 'shl' || op === 'lshr' || op === 'ashr'
      const second = shifts ? emitter.resize(right, 1, false) : right
      return isLongLong(type) ? binary64(emitter, op, left, second) : emitter.binary(op, left, second)
    }
    case 'compare':
      return emitter.resize(lowerComparison(emitter, expression), 2, false)
    case 'not': {
      const operand = lowerValue(emitter, expression.operand)
      return emitter.resize(emitter.compare('eq', operand, constant(0, operand.width)), 2, false)
    }
    case 'and':
    case 'or': {
      const result = emitter.temporary(1)
      const set = (truth: number) => () => emitter.store(result, constant(truth, 1))
      lowerChoice(emitter, expression, set(1), set(0))
      return emitter.resize(emitter.load(result, 1), 2, false)
    }
    case 'conditional': {
      if (type.kind === 'void') {
        lowerEffects(emitter, expression)
        return nothing
      }
      const result = { address: emitter.temporary(sizeOf(type)), type }
      const set = (side: Expression) => () => write(emitter, result, lowerValue(emitter, side), side.type)
      lowerChoice(emitter, expression.test, set(expression.whenTrue), set(expression.whenFalse))
      return read(emitter, result)
    }
    case 'comma':
      lowerEffects(emitter, expression.left)
      return lowerValue(emitter, expression.right)
    case 'assign': {
      const early = expression.targetFirst ? placeBefore(emitter, expression.target, expression.value) : undefined
      const value = lowerValue(emitter, expression.value)
      const place = early ?? lowerPlace(emitter, expression.target)
      emitter.span = expression.span
      return write(emitter, place, value, expression.value.type)
    }
    case 'update':
      return lowerUpdate(emitter, expression)
    case 'updating':
      return emitter.updating[expression.which]
    case 'call':
      return lowerCall(emitter, expression)
    case 'routine':
      return emitter.routine(expression.name, 2, lowerValue(emitter, expression.operand))
    case 'statements':
      emitter.outliner.within(() => lowerStatement(emitter, expression.body))
      return nothing
    case 'arguments':
      return emitter.emit({ op: 'arguments' }, 2)
    case 'assembly':
      lowerAssembly(emitter, [expression])
      return nothing
  }
}

/**
 * Finds a place that comes before `value`, if that can matter. Otherwise it is left until afterwards, so that its
 * address need not be kept meanwhile.
 */
function placeBefore(emitter: Emitter, target: Expression, value: Expression): Place | undefined {
  return commute(effectsOfAddress(target), effectsOf(value)) ? undefined : lowerPlace(emitter, target)
}

function lowerUpdate(emitter: Emitter, update: Extract<Expression, { kind: 'update' }>): Value {
  const { target } = update
  const readsFirst = update.readsFirst && !commute(effectsOf(target), effectsOf(update.operand))
  const early = readsFirst ? lowerPlace(emitter, target) : placeBefore(emitter, target, update.operand)
  emitter.span = update.span
  const earlyValue = early && readsFirst ? read(emitter, early) : undefined
  const operand = lowerValue(emitter, update.operand)
  const place = early ?? lowerPlace(emitter, target)
  emitter.span = update.span
  const old = earlyValue ?? read(emitter, place)
  emitter.updating = { old, operand }
  const stored = write(emitter, place, lowerValue(emitter, update.value))
  return update.yieldsOld ? old : stored
}

function lowerComparison(emitter: Emitter, expression: Extract<Expression, { kind: 'compare' }>): Value {
  const left = lowerValue(emitter, expression.left)
  const right = lowerValue(emitter, expression.right)
  const { op, swapped } = expression
  return swapped ? compareValues(emitter, op, right, left) : compareValues(emitter, op, left, right)
}

export function compareValues(emitter: Emitter, op: CompareOp, left: Value, right: Value): Value {
  return isHandle(left) ? compare64(emitter, op, left, right) : emitter.compare(op, left, right)
}

/** The operands of a chain of commas, in order. */
export function commaParts(expression: Expression): Expression[] {
  return expression.kind === 'comma' ? [...commaParts(expression.left), ...commaParts(expression.right)] : [expression]
}

/** Evaluates for the side effects alone. It gives the value that cc65 would leave in the registers, if that is known. */
export function lowerEffects(emitter: Emitter, expression: Expression): Left | undefined {
  const effects = (side: Expression) => () => void lowerEffects(emitter, side)
  const { type } = expression
  let left: Left | undefined
  if (expression.kind === 'conditional')
    lowerChoice(emitter, expression.test, effects(expression.whenTrue), effects(expression.whenFalse))
  else if (expression.kind === 'and') lowerChoice(emitter, expression.left, effects(expression.right))
  else if (expression.kind === 'or') lowerChoice(emitter, expression.left, () => {}, effects(expression.right))
  else if (expression.kind === 'convert' && type.kind === 'void') left = lowerEffects(emitter, expression.operand)
  else if (expression.kind === 'comma') {
    const parts = commaParts(expression)
    for (let at = 0; at < parts.length; ) {
      const from = at
      while (parts[at]?.kind === 'assembly') at++
      if (at > from) lowerAssembly(emitter, parts.slice(from, at), left)
      left = at > from ? undefined : lowerEffects(emitter, parts[at++])
    }
  } else {
    const value = lowerValue(emitter, expression)
    // cc65 makes no code for a statement that only names a value.
    if (isScalar(type) && !isLongLong(type) && effectsOf(expression).writes.size > 0) left = { value, type }
  }
  return left
}

export function lowerChoice(emitter: Emitter, test: Expression, whenTrue: () => void, whenFalse?: () => void): void {
  const [first, join] = [emitter.newBlock(), emitter.newBlock()]
  const second = whenFalse ? emitter.newBlock() : join
  // Each way starts on the line of the whole, and not on that of a part which it may have skipped.
  const { span } = emitter
  lowerBranch(emitter, test, first, second)
  emitter.start(first)
  emitter.span = span
  whenTrue()
  if (whenFalse) {
    emitter.jump(join)
    emitter.start(second)
    emitter.span = span
    whenFalse()
  }
  emitter.enter(join)
  emitter.span = span
}

/** Ends the current block, going one way or the other. */
export function lowerBranch(emitter: Emitter, test: Expression, whenTrue: Block, whenFalse: Block): void {
  if (test.kind === 'not') lowerBranch(emitter, test.operand, whenFalse, whenTrue)
  else if (test.kind === 'and' || test.kind === 'or') {
    const second = emitter.newBlock()
    lowerBranch(emitter, test.left, test.kind === 'and' ? second : whenTrue, test.kind === 'and' ? whenFalse : second)
    emitter.start(second)
    lowerBranch(emitter, test.right, whenTrue, whenFalse)
  } else {
    emitter.span = test.span
    const value = test.kind === 'compare' ? lowerComparison(emitter, test) : lowerValue(emitter, test)
    if (value.op === 'const') emitter.jump(value.value ? whenTrue : whenFalse)
    else emitter.terminate({ op: 'branch' }, [value], [whenTrue, whenFalse])
  }
}

/** Up to this many constant parts are stored one by one. More are copied from read-only data. */
const mostStoredParts = 4

/** Initialises a local, and returns its address. */
export function initialise(emitter: Emitter, entity: Entity, initialiser: Initialiser): Value {
  const { size } = initialiser
  const address = emitter.variable(entity, size)
  const volatile = holdsVolatile(entity.type)
  let { parts } = initialiser
  let end = 0
  // Designators may overwrite earlier parts, so only parts that follow one another can be reordered.
  const inOrder = parts.every(({ offset, bits, value }) => {
    const start = offset * 8 + (bits?.shift ?? 0)
    const follows = start >= end
    end = start + (bits?.count ?? sizeOf(value.type) * 8)
    return follows
  })
  const covered = parts.reduce((sum, { bits, value }) => sum + (bits ? 0 : sizeOf(value.type)), 0)
  const image = inOrder && parts.length > mostStoredParts ? emitter.module.imageOf(initialiser) : undefined
  if (image && parts.length - image.computed.length > mostStoredParts) {
    const template = emitter.module.anonymous('initialiser', image, entity.span)
    emitter.emit({ op: 'copy', size }, 0, address, globalAddress(template))
    parts = image.computed
  } else if (size > 0 && !(inOrder && covered === size)) emitter.emit({ op: 'fill', size }, 0, address, constant(0, 1))
  for (const { offset, bits, value } of parts) {
    const place = { address: emitter.offset(address, offset), type: qualify(value.type, { volatile }), bits }
    write(emitter, place, lowerValue(emitter, value), value.type)
  }
  return address
}
