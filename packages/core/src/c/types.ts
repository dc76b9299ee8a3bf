/** C's types, laid out as cc65 does: 16-bit `int` and pointers, and no padding. */
import type { Width } from '../ir/ir.ts'
import type { Span } from '../source/source-file.ts'

export interface Qualifiers {
  readonly const?: boolean
  readonly volatile?: boolean
}

export interface VoidType extends Qualifiers {
  readonly kind: 'void'
  /** Of cc65's initialised `void` data. */
  readonly size?: number
}

export interface IntegerType extends Qualifiers {
  readonly kind: 'integer'
  readonly name: string
  readonly size: Width
  readonly signed: boolean
  /** Written with `signed`. A bit-field is unsigned without it. */
  readonly explicitSign?: boolean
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
}

export interface Parameter {
  readonly name?: string
  readonly type: Type
  readonly span: Span
}

export interface FunctionType extends Qualifiers {
  readonly kind: 'function'
  readonly result: Type
  /** Without a prototype, these are the names of an old-style definition, if any. */
  readonly parameters: readonly Parameter[]
  readonly prototyped: boolean
  readonly variadic: boolean
  readonly cdecl: boolean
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
  members?: readonly Member[]
  size: number
}

export interface RecordType extends Qualifiers {
  readonly kind: 'record'
  readonly record: RecordDefinition
}

export type Type = VoidType | IntegerType | PointerType | ArrayType | FunctionType | RecordType

export function integerType(name: string, size: Width, signed: boolean): IntegerType {
  return { kind: 'integer', name, size, signed }
}

export const voidType: VoidType = { kind: 'void' }
export const boolType = integerType('_Bool', 1, false)
export const unsignedChar = integerType('unsigned char', 1, false)
export const intType = integerType('int', 2, true)
export const unsignedInt = integerType('unsigned int', 2, false)
export const longType = integerType('long', 4, true)
export const unsignedLong = integerType('unsigned long', 4, false)

export const largestObject = 0xffff

export function pointerTo(target: Type): PointerType {
  return { kind: 'pointer', target }
}

export function qualify(type: Type, qualifiers: Qualifiers): Type {
  if (!qualifiers.const && !qualifiers.volatile) return type
  if (type.kind === 'array') return { ...type, element: qualify(type.element, qualifiers) }
  return { ...type, const: type.const || qualifiers.const, volatile: type.volatile || qualifiers.volatile }
}

export function unqualified(type: Type): Type {
  return type.const || type.volatile ? { ...type, const: false, volatile: false } : type
}

/** What an array holds, however many dimensions it has. Any other type is its own. */
export function innermost(type: Type): Type {
  return type.kind === 'array' ? innermost(type.element) : type
}

export function holdsVolatile(type: Type): boolean {
  const inner = innermost(type)
  return !!inner.volatile || (inner.kind === 'record' && !!inner.record.members?.some((it) => holdsVolatile(it.type)))
}

export function isScalar(type: Type): type is IntegerType | PointerType {
  return type.kind === 'integer' || type.kind === 'pointer'
}

export function isBool(type: Type): boolean {
  return type.kind === 'integer' && type.name === '_Bool'
}

export function isSigned(type: Type): boolean {
  return type.kind === 'integer' && type.signed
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

export function widthOf(scalar: Type): Width {
  return scalar.kind === 'integer' ? scalar.size : 2
}

export function promoted(type: Type): Type {
  if (type.kind !== 'integer') return unqualified(type)
  if (type.size === 4) return type.signed ? longType : unsignedLong
  return type.size === 2 && !type.signed ? unsignedInt : intType
}

/** The usual arithmetic conversions, of two promoted types. */
export function commonType(a: Type, b: Type): Type {
  if (sizeOf(a) !== sizeOf(b)) return sizeOf(a) > sizeOf(b) ? a : b
  return isSigned(a) ? b : a
}

/** Like cc65, this ignores qualifiers and takes types with the same representation for one. */
export function compatible(a: Type, b: Type): boolean {
  switch (a.kind) {
    case 'void':
      return b.kind === 'void'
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
      return describe(type.element, `${grouped}[${type.length ?? ''}]`)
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
