/**
 * How arguments and results travel. A struct of 1, 2 or 4 bytes goes as an integer. Any other goes by its address, and
 * so does a `long long`.
 */

import type { Signature, Value } from '../../ir/ir.ts'
import { commute, effectsOf } from '../effects.ts'
import type { Expression } from '../tree.ts'
import {
  type FunctionType,
  holdsVolatile,
  isLongLong,
  isScalar,
  isSigned,
  sizeOf,
  type Type,
  unqualified,
} from '../types.ts'
import type { Emitter } from './emitter.ts'
import { convertValue, lowerValue } from './expressions.ts'
import { isHandle, load64, store64 } from './long-long.ts'
import { registerWidth, write } from './places.ts'
import { wrappedCallee } from './wrapped-calls.ts'

export function travelsByAddress(type: Type): boolean {
  return isLongLong(type) || (type.kind === 'record' && !registerWidth(type))
}

export function signatureOf(type: FunctionType, parameters: readonly Type[]): Signature {
  const hidden = travelsByAddress(type.result) ? [2 as const] : []
  return {
    parameters: [...hidden, ...parameters.map((parameter) => registerWidth(parameter) ?? 2)],
    result: registerWidth(type.result) ?? 0,
    signedResult: isSigned(type.result),
    convention: type.variadic ? 'variadic' : type.cdecl ? 'cdecl' : 'fastcall',
  }
}

/** The value in the form in which it is passed, or is returned in registers. */
export function lowerPassed(emitter: Emitter, expression: Expression): Value {
  const { type } = expression
  const value = lowerValue(emitter, expression)
  if (type.kind !== 'record') return value
  const width = registerWidth(type)
  if (width) return emitter.load(value, width, holdsVolatile(type))
  return write(emitter, { address: emitter.temporary(sizeOf(type)), type: unqualified(type) }, value, type)
}

/** A call with no prototype in sight still passes what the unit's own definition expects, where that is plain. */
function calledType({ callee, calleeType, values }: Extract<Expression, { kind: 'call' }>): FunctionType | undefined {
  if (calleeType.prototyped) return calleeType
  const defined =
    callee.kind === 'address' && callee.operand.kind === 'entity' ? callee.operand.entity.body?.type : undefined
  const fits =
    defined?.parameters.length === values.length &&
    defined.parameters.every(({ type }, index) => isScalar(type) && isScalar(values[index].type))
  return fits ? defined : undefined
}

/** printf and scanf know floats only in a program that may give them one. See `runtime/lib/common/float/text.h`. */
function linkFloatText({ module: { module } }: Emitter, unnamed: readonly Expression[]): void {
  for (const { type } of unnamed) {
    if (type.kind === 'float') module.forcedImports.add('hot65_float_printing')
    if (type.kind === 'pointer' && type.target.kind === 'float') module.forcedImports.add('hot65_float_scanning')
  }
}

/** Nor do they otherwise know `long long`. See `runtime/lib/common/stdio/format64.s`. */
function linkLongLongText({ module: { module } }: Emitter, callee: Value, unnamed: readonly Expression[]): void {
  const prints = callee.op === 'global' && callee.symbol.endsWith('printf')
  for (const { type } of unnamed) {
    const isPointer = type.kind === 'pointer' && isLongLong(type.target)
    if (isPointer && !prints) module.forcedImports.add('_hot65_long_long_scanning')
    else if (isPointer || isLongLong(type)) module.forcedImports.add('hot65_long_long_printing')
  }
}

/** Puts each `long long` in memory, once no other call can come between. */
function withCopies(emitter: Emitter, values: readonly Value[]): Value[] {
  let count = 0
  return values.map((value) => {
    if (!isHandle(value)) return value
    const copy = emitter.sharedTemporary(`argument ${count++}`, 8)
    store64(emitter, copy, value)
    return copy
  })
}

export function lowerCall(emitter: Emitter, call: Extract<Expression, { kind: 'call' }>): Value {
  const known = calledType(call)
  const parameters = (known?.parameters ?? call.values).map(({ type }) => type)
  const isEarly = call.calleeFirst && !call.values.every((it) => commute(effectsOf(call.callee), effectsOf(it)))
  const early = isEarly ? lowerValue(emitter, call.callee) : undefined
  const given = call.values.map((expression, index) => {
    const value = lowerPassed(emitter, expression)
    if (index >= parameters.length) return value.width === 1 ? emitter.resize(value, 2, false) : value
    return isScalar(expression.type) ? convertValue(emitter, value, expression.type, parameters[index]) : value
  })
  const direct = early ?? lowerValue(emitter, call.callee)
  const callee = call.wrapper && direct.op === 'global' ? wrappedCallee(emitter, direct.symbol, call.wrapper) : direct
  if (call.calleeType.variadic) linkFloatText(emitter, call.values.slice(parameters.length))
  if (call.calleeType.variadic) linkLongLongText(emitter, direct, call.values.slice(parameters.length))
  const signature = signatureOf(known ?? call.calleeType, parameters)
  emitter.span = call.span
  const values = withCopies(emitter, given)
  // Their size is passed in Y.
  if (signature.convention === 'variadic' && values.reduce((sum, value) => sum + value.width, 0) > 255)
    emitter.module.diagnostics.error(call.span, 'a variadic function can be given at most 255 bytes of arguments')
  if (isLongLong(call.type)) {
    const result = emitter.sharedTemporary('result', 8)
    emitter.call(callee, signature, [result, ...values])
    return load64(emitter, result)
  }
  if (call.type.kind !== 'record') return emitter.call(callee, signature, values)
  const result = emitter.temporary(sizeOf(call.type))
  if (signature.result) emitter.store(result, emitter.call(callee, signature, values))
  else emitter.call(callee, signature, [result, ...values])
  return result
}
