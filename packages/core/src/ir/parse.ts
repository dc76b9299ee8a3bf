/**
 * Reads the IR's text form, as `print.ts` writes it or as a test does:
 *
 *     function _count(1 -> 2) exported       ; the widths of the parameters and the result
 *       slot total size=2
 *     entry:
 *       %n:1 = parameter index=0             ; a value's name and width
 *       store &total, 0:2                    ; a slot's address, and a constant with its width
 *       jump -> loop
 *     loop: from entry, loop                 ; the order of the phis' operands: without `from`, that of the text
 *       %i:1 = phi %n, %next
 *       call @_show, %i (1)                  ; a symbol's address, and the call's signature
 *       %next:1 = sub %i, 1:1
 *       branch %next -> loop, done
 *     done:
 *       %result:2 = load &total volatile
 *       return %result
 *
 * `%7` and `b7` keep their number as their id. This checks the form; `verify` checks the rules.
 */
import type { Block, Instruction, IrFunction, Operation, Signature, Slot, Value, Width } from './ir.ts'
import { TextReader } from './text-reader.ts'
import { constant, globalAddress, isBinary, isCast, isCompare, maskOf, slotAddress } from './values.ts'

export { IrSyntaxError } from './text-reader.ts'

type Details = Record<string, unknown>

interface Form {
  /** The fewest and the most. */
  readonly operands: readonly [number, number]
  /** The detail that it cannot do without. */
  readonly needs?: string
}

const forms: Partial<Record<Operation['op'], Form>> = {
  parameter: { operands: [0, 0], needs: 'index' },
  phi: { operands: [0, Number.POSITIVE_INFINITY] },
  load: { operands: [1, 2] },
  store: { operands: [2, 3] },
  copy: { operands: [2, 2], needs: 'size' },
  fill: { operands: [2, 2], needs: 'size' },
  call: { operands: [1, Number.POSITIVE_INFINITY] },
  arguments: { operands: [0, 0] },
  assembly: { operands: [0, 1], needs: 'lines' },
  frame: { operands: [0, 0], needs: 'size' },
  safePoint: { operands: [0, 0], needs: 'name' },
  jump: { operands: [0, 0] },
  branch: { operands: [1, 1] },
  switch: { operands: [1, 1], needs: 'cases' },
  return: { operands: [0, 1] },
  unreachable: { operands: [0, 0] },
}

function formOf(op: string): Form | undefined {
  if (op in Object.prototype) return undefined
  if (isBinary(op) || isCompare(op)) return { operands: [2, 2] }
  return isCast(op) ? { operands: [1, 1] } : forms[op as Operation['op']]
}

const word = /\w+/y
const detailName = /[A-Za-z]\w*/y
const plainName = /[\w./]+(?::[\w./]+)*/y
const label = /\w+:/y
const operandStart = /[%@&\d]|-\d/y
const integer = /-?(?:0x[\da-f]+|\d+)/iy

/** A use of a name, which may come before its definition. */
interface Reference {
  readonly name: string
  readonly at: number
}

class Parser {
  private readonly reader: TextReader
  private readonly slots = new Map<string, Slot>()
  private readonly blocks = new Map<string, Block>()
  private readonly values = new Map<string, Instruction>()
  private readonly operands = new Map<Instruction, (Value | Reference)[]>()
  private readonly successors = new Map<Block, Reference[]>()
  private readonly predecessors = new Map<Block, Reference[]>()

  constructor(text: string) {
    this.reader = new TextReader(text)
  }

  /** function := 'function' name signature details NEWLINE slot* block+ */
  function(): IrFunction {
    const { reader } = this
    reader.skipEmptyLines()
    reader.expect(/function\b/y, "'function'")
    const name = this.name()
    const signature = this.signature()
    const details = this.details()
    reader.endLine()
    while (!reader.peek(label) && reader.accept(/slot\b/y)) this.slot()
    do this.block()
    while (!reader.isAtEnd)
    this.resolve()
    return {
      title: name.replace(/^(.*:)?_/, ''),
      exported: false,
      segment: 'CODE',
      ...details,
      name,
      signature,
      slots: [...this.slots.values()],
      blocks: [...this.blocks.values()],
      nextId: this.number(),
    }
  }

  /** signature := '(' (width (',' width)*)? ('->' width)? details ')' */
  private signature(): Signature {
    this.reader.expect('(')
    const parameters = this.reader.peek(/\d/y) ? this.list(() => this.width()) : []
    const result = this.reader.accept('->') ? this.width() : 0
    const details = this.details()
    this.reader.expect(')')
    details.signedResult ??= false
    details.convention ??= 'fastcall'
    return { ...details, parameters, result } as unknown as Signature
  }

  /** slot := 'slot' name details NEWLINE */
  private slot(): void {
    const at = this.reader.position
    const name = this.name()
    const details = this.details()
    if (typeof details.size !== 'number') this.reader.fail('a slot needs size=')
    this.define(this.slots, { name, at }, { ...details, name, size: details.size })
    this.reader.endLine()
  }

  /** block := word ':' ('from' word (',' word)*)? NEWLINE instruction* */
  private block(): void {
    const { reader } = this
    const at = reader.position
    const name = reader.expect(label, "a block's label").slice(0, -1)
    const block: Block = { id: -1, instructions: [], successors: [], predecessors: [] }
    this.define(this.blocks, { name, at }, block)
    if (reader.accept(/from\b/y)) this.predecessors.set(block, this.blockNames())
    reader.endLine()
    while (!reader.isAtEnd && !reader.peek(label)) {
      if (this.successors.has(block)) reader.fail("expected a block's label")
      block.instructions.push(this.instruction(block))
    }
  }

  /** instruction := ('%' word ':' width '=')? word (operand (',' operand)*)? signature? details ('->' blocks)? NEWLINE */
  private instruction(block: Block): Instruction {
    const { reader } = this
    const result = reader.peek('%') ? this.valueName() : undefined
    const width = result ? this.widthSuffix() : 0
    if (result) reader.expect('=')
    const at = reader.position
    const op = reader.expect(word, 'an operation')
    const form = formOf(op) ?? reader.fail(`there is no operation '${op}'`, at)
    const operands = reader.peek(operandStart) ? this.list(() => this.operand()) : []
    const [fewest, most] = form.operands
    if (operands.length < fewest) reader.fail(`too few operands for '${op}'`, at)
    if (operands.length > most) reader.fail(`too many operands for '${op}'`, at)
    const details: Details = op === 'call' ? { signature: this.signature(), ...this.details() } : this.details()
    if (form.needs && !(form.needs in details)) reader.fail(`'${op}' needs ${form.needs}=`)
    if (op === 'load' || op === 'store') details.volatile ??= false
    if (reader.accept('->')) this.successors.set(block, this.blockNames())
    reader.endLine()

    const instruction = { ...details, op, id: -1, width, operands: [], block } as Instruction
    this.operands.set(instruction, operands)
    if (result) this.define(this.values, result, instruction)
    return instruction
  }

  /** operand := '%' word | '@' name offset? | '&' name offset? | integer ':' width */
  private operand(): Value | Reference {
    const { reader } = this
    const at = reader.position
    if (reader.peek('%')) return this.valueName()
    if (reader.accept('@')) return globalAddress(this.name(), this.offset())
    if (reader.accept('&')) return slotAddress(this.find(this.slots, 'slot', { name: this.name(), at }), this.offset())
    const digits = reader.expect(integer, 'an operand')
    const value = digits.startsWith('-') ? -Number(digits.slice(1)) : Number(digits)
    const width = this.widthSuffix()
    const fits = value <= maskOf(width) && value >= -(maskOf(width) + 1) / 2
    if (!fits) reader.fail(`${digits} does not fit a width of ${width}`, at)
    return constant(value, width)
  }

  /** details := (word ('=' JSON)?)*, where a word alone is true */
  private details(): Details {
    const details: Details = {}
    for (let name = this.reader.accept(detailName); name; name = this.reader.accept(detailName)) {
      details[name] = this.reader.accept('=') ? this.reader.json() : true
    }
    return details
  }

  /** name := plain name | JSON string */
  private name(): string {
    return this.reader.peek('"') ? (this.reader.json() as string) : this.reader.expect(plainName, 'a name')
  }

  private valueName(): Reference {
    const at = this.reader.position
    return { name: this.reader.expect(/%\w+/y, "a value's name"), at }
  }

  private blockNames(): Reference[] {
    return this.list(() => ({ at: this.reader.position, name: this.reader.expect(word, "a block's name") }))
  }

  private offset(): number {
    return Number(this.reader.accept(/[+-]\d+/y) ?? 0)
  }

  private width(): Width {
    return Number(this.reader.expect(/[124]\b/y, 'a width of 1, 2 or 4')) as Width
  }

  private widthSuffix(): Width {
    this.reader.expect(':', "':' and a width")
    return this.width()
  }

  private list<Item>(item: () => Item): Item[] {
    const items = [item()]
    while (this.reader.accept(',')) items.push(item())
    return items
  }

  private define<Item>(table: Map<string, Item>, { name, at }: Reference, item: Item): void {
    if (table.has(name)) this.reader.fail(`${name} is defined twice`, at)
    table.set(name, item)
  }

  private find<Item>(table: Map<string, Item>, kind: string, { name, at }: Reference): Item {
    return table.get(name) ?? this.reader.fail(`there is no ${kind} ${name}`, at)
  }

  private resolve(): void {
    const blocksOf = (references: Reference[]) => references.map((it) => this.find(this.blocks, 'block', it))
    for (const [instruction, operands] of this.operands) {
      instruction.operands = operands.map((it) => ('op' in it ? it : this.find(this.values, 'value', it)))
    }
    for (const [block, references] of this.successors) {
      block.successors = blocksOf(references)
      for (const next of block.successors) next.predecessors.push(block)
    }
    for (const [block, references] of this.predecessors) block.predecessors = blocksOf(references)
  }

  /** Gives every block and instruction its id, and returns the first that is free. */
  private number(): number {
    const taken = new Set<number>()
    for (const [name, item] of [...this.blocks, ...this.values]) {
      const id = Number(/^[b%](\d{1,7})$/.exec(name)?.[1])
      if (Number.isNaN(id) || taken.has(id)) continue
      Object.assign(item, { id })
      taken.add(id)
    }
    let nextId = [...taken].reduce((highest, id) => Math.max(highest, id), -1) + 1
    for (const item of [...this.blocks.values(), ...this.operands.keys()]) {
      if (item.id < 0) Object.assign(item, { id: nextId++ })
    }
    return nextId
  }
}

/** Throws an `IrSyntaxError` at the first thing that it cannot read. */
export function parseFunction(text: string): IrFunction {
  return new Parser(text).function()
}
