/** Reads the expressions of one statement for its outline: their shape, the names in them, and what they do. */
import { arrayRoutines } from '../../ir/routines.ts'
import { localName } from '../../ir/values.ts'
import type { EnumUse, LooseType, Step } from '../../object/outline.ts'
import { hashOf } from '../../source/hash.ts'
import { commute, effectsOf } from '../effects.ts'
import {
  type Entity,
  type Expression,
  type Initialiser,
  type Label,
  type Statement,
  withoutConversions,
} from '../tree.ts'
import { type Enumeration, type RecordDefinition, sizeOf } from '../types.ts'
import { recordData, recordName } from './data-types.ts'

/** What the phrases of a unit have shown of its data. */
export class DataUses {
  readonly enumUses = new Map<string, EnumUse>()
  readonly copies = new Map<string, [string, string]>()
  readonly indexes = new Map<string, [string, string]>()
  readonly looseTypes = new Map<RecordDefinition, LooseType>()

  noteEnum(name: string | undefined, role: EnumUse['role'], { values }: Enumeration): void {
    if (name !== undefined) this.enumUses.set(`${role} ${name}`, { name, role, enumerators: values })
  }
}

export interface Naming {
  entity(entity: Entity): string
  /** Nothing for one that is not in memory as a string. */
  string(string: Expression & { kind: 'string' }): string | undefined
}

type Form<Kind> = Expression & { kind: Kind }

const isZero = (it: Expression) => it.kind === 'number' && it.value === 0
/** An operation is the same whether a wider or narrower operand has made it signed or not. */
const signless = (op: string) => op.replace(/^[su](?=div|rem|l[te])|^[al](?=shr)/, '')

/** The labels of a switch, each as it is written. */
export function caseTitles({
  cases,
  ranges = [],
  otherwise,
  exit,
}: Statement & { kind: 'switch' }): Map<Label, string> {
  const titles = new Map([...cases].map(([value, label]) => [label, `case ${value}`]))
  for (const { low, high, label } of ranges) titles.set(label, low === high ? `case ${low}` : `case ${low} ... ${high}`)
  return otherwise === exit ? titles : titles.set(otherwise, 'default')
}

export class Phrase {
  private shape = 0
  private readonly names: string[] = []
  private readonly calls: string[] = []
  private readonly fills: string[] = []
  private readonly updates: string[] = []
  private writes = false
  private readonly naming: Naming
  private readonly uses: DataUses

  constructor(naming: Naming, uses: DataUses) {
    this.naming = naming
    this.uses = uses
  }

  result(): Pick<Step, 'shape' | 'names' | 'writes' | 'calls' | 'fills' | 'updates'> {
    const unlessEmpty = (list: string[]) => (list.length > 0 ? list : undefined)
    return {
      shape: this.shape,
      names: this.names,
      writes: this.writes || undefined,
      calls: unlessEmpty(this.calls),
      fills: unlessEmpty(this.fills),
      updates: unlessEmpty(this.updates),
    }
  }

  word(text: string | number | bigint): void {
    this.shape = hashOf(' ', hashOf(`${text}`, this.shape))
  }

  initialiser(entity: Entity, { parts }: Initialiser): void {
    const name = this.naming.entity(entity)
    this.name(name)
    // A field that is added is zero, and changes nothing.
    const isScalar = entity.type.kind !== 'record' && entity.type.kind !== 'array'
    for (const { value } of parts) if (isScalar || !isZero(value)) this.stored(isScalar ? name : undefined, value)
    if (parts.some(({ value }) => !isZero(value))) this.fills.push(name)
  }

  expression(it: Expression): void {
    if (it.kind !== 'convert') this.word(it.kind)
    switch (it.kind) {
      case 'number':
        if (it.value !== 0) this.noteCast(it)
        this.word(it.exact ?? it.value)
        break
      case 'float':
        this.word(it.bits)
        break
      case 'string':
        this.string(it)
        break
      case 'entity':
        this.name(this.naming.entity(it.entity))
        break
      case 'compound':
        this.initialiser(it.entity, it.initialiser)
        break
      case 'member':
        this.name(this.holderOf(it) as string)
        this.expression(it.operand)
        break
      case 'convert':
        this.conversion(it)
        break
      case 'dereference':
      case 'address':
      case 'not':
        this.expression(it.operand)
        break
      case 'binary':
        this.binary(it)
        break
      case 'compare':
        this.comparison(it)
        break
      case 'floatRoutine':
      case 'and':
      case 'or':
      case 'comma':
        if (it.kind === 'floatRoutine') this.word(it.name)
        this.expression(it.left)
        this.expression(it.right)
        break
      case 'conditional':
        for (const part of [it.test, it.whenTrue, it.whenFalse]) this.expression(part)
        break
      case 'assign':
        this.target(it.target, isZero(it.value) ? [] : this.fills)
        this.stored(this.holderOf(it.target), it.value)
        break
      case 'update':
        this.target(it.target, this.updates)
        this.expression(it.operand)
        this.expression(it.value)
        break
      case 'call':
        this.call(it)
        break
      case 'routine':
        this.writes ||= it.name === arrayRoutines.allocate
        this.word(it.name)
        this.expression(it.operand)
        break
      case 'statements':
        this.statement(it.body, new Map())
        break
      case 'assembly':
        this.writes = true
        this.word(JSON.stringify(it.assembly.lines))
    }
  }

  /** One inside a statement expression. `titles` names the labels of its switches. */
  private statement(it: Statement, titles: Map<Label, string>): void {
    const inner = (part: Statement | undefined) => (part ? this.statement(part, titles) : this.word(''))
    const value = (part: Expression | undefined) => (part ? this.expression(part) : this.word(''))
    this.word(it.kind)
    switch (it.kind) {
      case 'block':
        for (const part of it.statements) inner(part)
        this.word('end')
        break
      case 'expression':
        value(it.expression)
        break
      case 'initialise':
        this.initialiser(it.entity, it.initialiser)
        break
      case 'if':
        value(it.test)
        inner(it.whenTrue)
        inner(it.whenFalse)
        break
      case 'loop':
        this.word(+it.testsFirst)
        value(it.test)
        value(it.step)
        inner(it.body)
        break
      case 'switch':
        for (const [label, title] of caseTitles(it)) titles.set(label, title)
        value(it.value)
        inner(it.body)
        break
      case 'label':
        this.word(titles.get(it.label) ?? it.label.name)
        break
      case 'goto':
        this.word(it.label.name || (it.continues ? 'continue' : 'break'))
        break
      case 'computedGoto':
        value(it.address)
        break
      case 'return':
        value(it.value)
    }
  }

  private name(name: string): void {
    this.word('name')
    this.names.push(name)
  }

  private string(it: Form<'string'>): void {
    const name = this.naming.string(it)
    if (name === undefined) this.word(it.bytes.join())
    else this.name(name)
  }

  /** The variable or field that `place` is, or is an element of. */
  private holderOf(place: Expression): string | undefined {
    const it = withoutConversions(place)
    if (it.kind === 'entity') return this.naming.entity(it.entity)
    if (it.kind === 'dereference') return this.pointee(it.operand)
    if (it.kind !== 'member' || it.operand.type.kind !== 'record') return undefined
    return `${recordName(it.operand.type.record)}.${it.member.name ?? ''}`
  }

  private pointee(address: Expression): string | undefined {
    const it = withoutConversions(address)
    if (it.kind === 'binary') return this.pointee(it.left)
    return it.kind === 'address' ? this.holderOf(it.operand) : undefined
  }

  private target(place: Expression, list: string[]): void {
    const holder = this.holderOf(place)
    if (holder !== undefined) list.push(holder)
    this.writes ||= place.kind !== 'entity' || place.entity.storage !== 'automatic'
    this.expression(place)
  }

  /** A value that `holder` is given, or is compared with. An enumerator there stands for itself, not for its number. */
  private stored(holder: string | undefined, value: Expression): void {
    const it = withoutConversions(value)
    if (it.kind === 'conditional') {
      this.word(it.kind)
      this.expression(it.test)
      this.stored(holder, it.whenTrue)
      this.stored(holder, it.whenFalse)
      return
    }
    const enumerator = it.kind === 'number' ? it.enumerator : undefined
    const isDeclared = value.type.kind === 'integer' && value.type.enumeration !== undefined
    if (enumerator && (enumerator.of.isCounted || isDeclared)) {
      this.uses.noteEnum(holder, 'value', enumerator.of)
      this.name(`#${enumerator.name}`)
      return
    }
    const source = it.type.kind === 'integer' ? this.holderOf(it) : undefined
    if (holder !== undefined && source !== undefined) {
      this.uses.copies.set(`${holder} ${source}`, [holder, source])
      if (it.type.kind === 'integer' && it.type.enumeration) this.uses.noteEnum(source, 'value', it.type.enumeration)
    }
    this.expression(value)
  }

  private conversion(it: Form<'convert'>): void {
    const from = it.operand.type
    const isSameRecord =
      from.kind === 'pointer' &&
      from.target.kind === 'record' &&
      it.type.kind === 'pointer' &&
      it.type.target.kind === 'record' &&
      from.target.record === it.type.target.record
    if (!isSameRecord) this.noteCast(it)
    // A conversion that C makes by itself has its operand's span.
    if (it.span !== it.operand.span && it.type.kind === 'integer') this.word(it.type.name)
    this.expression(it.operand)
  }

  /** A pointer to a record that comes from a cast may lead to the heap, or to any bytes. */
  private noteCast({ type }: Expression): void {
    if (type.kind === 'pointer' && type.target.kind === 'record')
      this.uses.looseTypes.set(type.target.record, recordData(type.target.record))
  }

  private binary({ op, left, right, type, rightFirst }: Form<'binary'>): void {
    this.word(signless(op))
    if (rightFirst && !commute(effectsOf(left), effectsOf(right))) this.word('right first')
    this.expression(left)
    if (type.kind !== 'pointer' || (op !== 'add' && op !== 'sub')) {
      this.expression(right)
      return
    }
    // An index counts elements, whatever their size.
    const stride = type.target.kind === 'void' ? 1 : sizeOf(type.target)
    const index = withoutConversions(stride > 1 && right.kind === 'binary' && right.op === 'mul' ? right.left : right)
    const array = this.pointee(left)
    if (index.kind !== 'number') {
      const holder = this.holderOf(index)
      if (array !== undefined && holder !== undefined) this.uses.indexes.set(`${array} ${holder}`, [array, holder])
      if (index.type.kind === 'integer' && index.type.enumeration)
        this.uses.noteEnum(array, 'index', index.type.enumeration)
      this.expression(index)
    } else if (index.enumerator?.of.isCounted && array !== undefined) {
      this.uses.noteEnum(array, 'index', index.enumerator.of)
      this.name(`#${index.enumerator.name}`)
    } else this.word(index.value / (stride || 1))
  }

  private comparison({ op, swapped, left, right }: Form<'compare'>): void {
    this.word(`${signless(op)} ${swapped}`)
    this.expression(left)
    const isEquality = op === 'eq' || op === 'ne'
    if (isEquality && right.kind === 'number') this.stored(this.holderOf(left), right)
    else this.expression(right)
  }

  private call({ callee, calleeType, values }: Form<'call'>): void {
    const called = this.pointee(callee)
    if (called === undefined) this.writes = true
    else this.calls.push(called)
    this.expression(callee)
    // Clearing an object does the same, whatever size it has now.
    const clears = called === '_memset' && values.length === 3 && isZero(values[1]) && values[2].kind === 'number'
    for (const [index, value] of values.slice(0, clears ? 2 : undefined).entries()) {
      const parameter = calleeType.parameters[index]
      const isReadOnly = parameter?.type.kind === 'pointer' && parameter.type.target.const
      const given = this.pointee(value)
      if (given !== undefined && !isReadOnly && !clears) this.fills.push(given)
      this.stored(called && parameter?.name && localName(called, parameter.name), value)
    }
  }
}
