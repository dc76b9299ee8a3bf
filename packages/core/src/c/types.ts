/** C's types, laid out as cc65 does: 16-bit `int` and pointers, and no padding. */
import type { Width } from '../ir/ir.ts'
import type { Span } from '../source/source-file.ts'
import type { Entity, Expression } from './tree.ts'

export interface Qualifiers {
  readonly const?: boolean
  readonly volatile?: boolean
  /** From the attribute on a typedef. */
  readonly aligned?: number
}

export interface VoidType extends Qualifiers {
  readonly kind: 'void'
  /** Of cc65's initialised `void` data. */
  readonly size?: number
}

export interface Enumeration {
  readonly values: Record<string, number>
  /** It lists alternatives and leaves their numbers to the compiler, where another only names some constants. */
  isCounted: boolean
}

export interface IntegerType extends Qualifiers {
  readonly kind: 'integer'
  readonly name: string
  readonly size: Width | 8
  readonly signed: boolean
  /** Written with `signed`, or named by a typedef or an enum. A bit-field is unsigned otherwise. */
  readonly explicitSign?: boolean
  readonly enumeration?: Enumeration
}

/** `float`, `double` and `long double` are all IEEE 754 single precision. */
export interface FloatType extends Qualifiers {
  readonly kind: 'float'
  readonly name: string
}

export interface PointerType extends Qualifiers {
  readonly kind: 'pointer'
  readonly target: Type
}

/** An array's qualifiers are on its element. */
export interface ArrayType extends Qualifiers {
  readonly kind: 'array'
  readonly element: Type
  readonly length?: number
  /** The variable that holds the length of a variable-length array. */
  readonly count?: Entity
}

export interface Parameter {
  readonly name?: string
  readonly type: Type
  readonly span: Span
  readonly register?: boolean
  readonly mayBeUnused?: boolean
  /** What the lengths of later parameters know it as. */
  readonly entity?: Entity
}

export interface FunctionType extends Qualifiers {
  readonly kind: 'function'
  readonly result: Type
  /** Without a prototype, these are the names of an old-style definition, if any. */
  readonly parameters: readonly Parameter[]
  readonly prototyped: boolean
  readonly variadic: boolean
  readonly cdecl: boolean
  /** What a definition evaluates on entry, for the variable-length arrays among its parameters. */
  readonly lengths?: readonly Expression[]
  /** The first `[*]` among its parameters, which a definition may not have. */
  readonly unspecified?: Span
}

/** The bits of a bit-field, counted from the lowest bit of its first byte. */
export interface BitRange {
  readonly shift: number
  readonly count: number
}

export interface Member {
  /** Absent for an anonymous struct or union. */
  readonly name?: string
  readonly type: Type
  readonly offset: number
  readonly bits?: BitRange
}

/** A struct or a union. It is filled in where its body is met. */
export interface RecordDefinition {
  readonly keyword: 'struct' | 'union'
  readonly tag?: string
  /** The first name that `typedef` has given it. */
  alias?: string
  members?: readonly Member[]
  size: number
  /** Above 1 only where it or a member asks for that. */
  alignment: number
}

export interface RecordType extends Qualifiers {
  readonly kind: 'record'
  readonly record: RecordDefinition
}

export type Type = VoidType | IntegerType | FloatType | PointerType | ArrayType | FunctionType | RecordType

export function integerType(name: string, size: IntegerType['size'], signed: boolean): IntegerType {
  return { kind: 'integer', name, size, signed }
}

export const voidType: VoidType = { kind: 'void' }
export const boolType = integerType('_Bool', 1, false)
export const unsignedChar = integerType('unsigned char', 1, false)
export const intType = integerType('int', 2, true)
export const unsignedInt = integerType('unsigned int', 2, false)
export const longType = integerType('long', 4, true)
export const unsignedLong = integerType('unsigned long', 4, false)
export const longLongType = integerType('long long', 8, true)
export const unsignedLongLong = integerType('unsigned long long', 8, false)
export const floatType: FloatType = { kind: 'float', name: 'float' }
export const doubleType: FloatType = { kind: 'float', name: 'double' }
export const longDoubleType: FloatType = { kind: 'float', name: 'long double' }

export const largestObject = 0xffff

export function pointerTo(target: Type): PointerType {
  return { kind: 'pointer', target }
}

export function qualify(type: Type, qualifiers: Qualifiers): Type {
  if (!qualifiers.const && !qualifiers.volatile) return type
  if (type.kind === 'array') return { ...type, element: qualify(type.element, qualifiers) }
  return Object.assign({}, type, {
    const: type.const || qualifiers.const,
    volatile: type.volatile || qualifiers.volatile,
  })
}

export function unqualified(type: Type): Type {
  return type.const || type.volatile ? Object.assign({}, type, { const: false, volatile: false }) : type
}

/** What an array holds, however many dimensions it has. Any other type is its own. */
export function innermost(type: Type): Type {
  return type.kind === 'array' ? innermost(type.element) : type
}

function holds(type: Type, qualifier: keyof Qualifiers): boolean {
  const inner = innermost(type)
  return (
    !!inner[qualifier] || (inner.kind === 'record' && !!inner.record.members?.some((it) => holds(it.type, qualifier)))
  )
}

export const holdsVolatile = (type: Type) => holds(type, 'volatile')
export const holdsConst = (type: Type) => holds(type, 'const')

/** Whether it is a struct that ends in a flexible array, or a union with such a struct in it. */
export function isFlexible(type: Type): boolean {
  const isOpen = (it: Type) => (it.kind === 'array' ? it.length === undefined : isFlexible(it))
  return type.kind === 'record' && !!type.record.members?.some((member) => isOpen(member.type))
}

export function isArithmetic(type: Type): type is IntegerType | FloatType {
  return type.kind === 'integer' || type.kind === 'float'
}

export function isScalar(type: Type): type is IntegerType | FloatType | PointerType {
  return isArithmetic(type) || type.kind === 'pointer'
}

/** Whether one of the two is a float and the other a pointer, between which there is no conversion. */
export function mixesFloatAndPointer(a: Type, b: Type): boolean {
  return (a.kind === 'float' && b.kind === 'pointer') || (a.kind === 'pointer' && b.kind === 'float')
}

export function isBool(type: Type): boolean {
  return type.kind === 'integer' && type.name === '_Bool'
}

export function isLongLong(type: Type): boolean {
  return type.kind === 'integer' && type.size === 8
}

export function isSigned(type: Type): boolean {
  return type.kind === 'integer' && type.signed
}

/** Whether it is an array whose size is known only as the program runs. Such a type does not count as complete. */
export function isVariableLength(type: Type): type is ArrayType {
  return type.kind === 'array' && (!!type.count || (type.length !== undefined && isVariableLength(type.element)))
}

/** Whether an object of the type has a known size. */
export function isComplete(type: Type): boolean {
  if (type.kind === 'array') return type.length !== undefined && isComplete(type.element)
  if (type.kind === 'record') return type.record.members !== undefined
  return type.kind === 'void' ? type.size !== undefined : type.kind !== 'function'
}

/** 0 for an incomplete type. */
export function sizeOf(type: Type): number {
  switch (type.kind) {
    case 'integer':
      return type.size
    case 'float':
      return 4
    case 'pointer':
      return 2
    case 'array':
      return (type.length ?? 0) * sizeOf(type.element)
    case 'record':
      return type.record.size
    case 'void':
      return type.size ?? 0
    case 'function':
      return 0
  }
}

/** Of a scalar's value in the IR. A `long long` is two such values. */
export function widthOf(scalar: Type): Width {
  if (scalar.kind === 'integer') return scalar.size === 8 ? 4 : scalar.size
  return scalar.kind === 'float' ? 4 : 2
}

export function alignmentOf(type: Type): number {
  const own = type.kind === 'array' ? alignmentOf(type.element) : type.kind === 'record' ? type.record.alignment : 1
  return Math.max(own, type.aligned ?? 1)
}

export function promoted(type: Type): Type {
  if (type.kind !== 'integer') return unqualified(type)
  if (type.size === 8) return type.signed ? longLongType : unsignedLongLong
  if (type.size === 4) return type.signed ? longType : unsignedLong
  return type.size === 2 && !type.signed ? unsignedInt : intType
}

const floatRank = (type: Type) => (type.kind === 'float' ? ['float', 'double', 'long double'].indexOf(type.name) : -1)

/** The usual arithmetic conversions, of two promoted types. */
export function commonType(a: Type, b: Type): Type {
  if (a.kind === 'float' || b.kind === 'float') return floatRank(b) > floatRank(a) ? b : a
  if (sizeOf(a) !== sizeOf(b)) return sizeOf(a) > sizeOf(b) ? a : b
  return isSigned(a) ? b : a
}

/** This ignores qualifiers and, like cc65, takes types with the same representation for one. */
export function compatible(a: Type, b: Type): boolean {
  switch (a.kind) {
    case 'void':
    case 'float':
      return b.kind === a.kind
    case 'integer':
      return b.kind === 'integer' && a.size === b.size && a.signed === b.signed && isBool(a) === isBool(b)
    case 'pointer':
      return b.kind === 'pointer' && compatible(a.target, b.target)
    case 'array':
      return b.kind === 'array' && compatible(a.element, b.element) && (a.length ?? b.length) === (b.length ?? a.length)
    case 'record':
      return b.kind === 'record' && a.record === b.record
    case 'function':
      if (b.kind !== 'function' || !compatible(a.result, b.result) || a.variadic !== b.variadic) return false
      if (!a.prototyped || !b.prototyped) return true
      return (
        a.parameters.length === b.parameters.length &&
        (a.cdecl === b.cdecl || a.variadic || a.parameters.length === 0) &&
        a.parameters.every((parameter, index) => compatible(parameter.type, b.parameters[index].type))
      )
  }
}

function sameInteger(a: IntegerType, b: IntegerType): boolean {
  if (a.enumeration && b.enumeration) return a.enumeration === b.enumeration
  if (!a.enumeration && !b.enumeration) return a.name === b.name
  return !/^(char|(unsigned )?short)$/.test((a.enumeration ? b : a).name)
}

/** Compatible by the letter of the standard, for which `short` is not `int`, and qualifiers count. */
export function strictlyCompatible(a: Type, b: Type): boolean {
  if (!compatible(a, b) || !a.const !== !b.const || !a.volatile !== !b.volatile) return false
  if (a.kind === 'integer' && b.kind === 'integer') return sameInteger(a, b)
  if (a.kind === 'float' && b.kind === 'float') return a.name === b.name
  if (a.kind === 'pointer' && b.kind === 'pointer') return strictlyCompatible(a.target, b.target)
  if (a.kind === 'array' && b.kind === 'array') return strictlyCompatible(a.element, b.element)
  if (a.kind !== 'function' || b.kind !== 'function') return true
  const same = (first: Type, second: Type) => strictlyCompatible(unqualified(first), unqualified(second))
  const comparesParameters = a.prototyped && b.prototyped
  return (
    same(a.result, b.result) &&
    (!comparesParameters || a.parameters.every((it, at) => same(it.type, b.parameters[at].type)))
  )
}

/** Whether two compatible types agree on `const` in all that their pointers lead to, parameters included. */
export function sameConstBelow(a: Type, b: Type): boolean {
  if (a.kind === 'pointer' && b.kind === 'pointer')
    return !innermost(a.target).const === !innermost(b.target).const && sameConstBelow(a.target, b.target)
  if (a.kind === 'array' && b.kind === 'array') return sameConstBelow(a.element, b.element)
  if (a.kind !== 'function' || b.kind !== 'function' || !a.prototyped || !b.prototyped) return true
  return a.parameters.every(({ type }, index) => sameConstBelow(type, b.parameters[index].type))
}

/** The members that lead to `name`: the anonymous ones around it, then itself. */
export function memberPath(record: RecordDefinition, name: string): Member[] | undefined {
  for (const member of record.members ?? []) {
    if (member.name === name) return [member]
    const inner = !member.name && member.type.kind === 'record' && memberPath(member.type.record, name)
    if (inner) return [member, ...inner]
  }
  return undefined
}

/** The type as C writes it, around `inner`. */
export function describe(type: Type, inner = ''): string {
  const qualifiers = `${type.const ? 'const ' : ''}${type.volatile ? 'volatile ' : ''}`
  const grouped = inner.startsWith('*') ? `(${inner})` : inner
  switch (type.kind) {
    case 'pointer':
      return describe(type.target, `*${qualifiers}${inner}`.trimEnd())
    case 'array':
      return describe(type.element, `${grouped}[${type.length ?? (type.count ? '*' : '')}]`)
    case 'function': {
      const list = [...type.parameters.map((it) => describe(it.type)), ...(type.variadic ? ['...'] : [])].join(', ')
      return describe(
        type.result,
        `${type.cdecl ? '__cdecl__ ' : ''}${grouped}(${type.prototyped ? list || 'void' : ''})`,
      )
    }
    case 'record':
      return `${qualifiers}${type.record.keyword} ${type.record.tag ?? '<unnamed>'} ${inner}`.trimEnd()
    default:
      return `${qualifiers}${type.kind === 'void' ? 'void' : type.name} ${inner}`.trimEnd()
  }
}
