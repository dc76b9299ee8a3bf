/** cc65's `asm("format", arguments)`. */

import type { AssemblyLine } from '../../ir/ir.ts'
import { cpuOf } from '../options.ts'
import type { Token } from '../preprocess/lexer.ts'
import type { Entity, Expression, Registers } from '../tree.ts'
import { sizeOf, unsignedLong, voidType } from '../types.ts'
import { assemblyLine, zeroPageNames } from './assembly-line.ts'
import { makeStatic } from './declarations.ts'
import { isInZeroPage } from './entities.ts'
import { integerConstant, plainString } from './expressions.ts'
import type { OpenFunction, Parser } from './parser.ts'
import { labelNamed } from './statements.ts'

const bitsOfFormat: Record<string, number> = { b: 8, w: 16, l: 32 }
const registerBankSize = 6
/** The runtime's routines that read and write a local on the software stack. */
const stackAccess = /^((ld|st|addeq|subeq|laddeq|lsubeq)(e?ax)?[y0]sp|push[bw](ysp)?|leaa[x0]sp)$/

export function registersOf(open: OpenFunction): Registers {
  const { entity: owner } = open
  open.registers ??= {
    entity: { kind: 'entity', name: '.registers', type: unsignedLong, span: owner.span, storage: 'automatic', owner },
    width: 0,
    holdValues: true,
  }
  return open.registers
}

function readsStack(line: AssemblyLine): boolean {
  const symbol = (line.kind === 'instruction' && line.operand?.symbol) || ''
  return line.kind === 'instruction' && (line.mode.includes('ndirect') ? /^(c_)?sp$/ : stackAccess).test(symbol)
}

/** Puts the arguments of one statement into its format. */
class Arguments {
  readonly entities = new Map<string, Entity>()
  readonly banked = new Map<Entity, number>()
  usesOffsets = false
  private readonly parser: Parser
  private readonly open: OpenFunction

  constructor(parser: Parser, open: OpenFunction) {
    this.parser = parser
    this.open = open
  }

  /** What cc65 would have on its stack here. */
  get stacked(): Entity[] {
    return this.parser.locals.filter((it) => !it.staticLocal && !this.open.banked.has(it))
  }

  read(specifier: string, letter: string): string {
    const parser: Parser = this.parser
    if (letter === 'v') return this.symbol()
    if (letter === 'o') return `${this.offset()}`
    if (letter === 'g') {
      const label = labelNamed(parser, parser.identifier('a label'))
      label.used = true
      return `label@${label.name}`
    }
    if (letter === 's' && parser.token.kind === 'string') return plainString(parser)
    if (letter === 's' && parser.lookUp(parser.token.text)?.kind !== 'enumerator' && parser.atIdentifier)
      return parser.next().text
    const { value, span } = integerConstant(parser, `the argument of '${specifier}'`)
    const range = 2 ** bitsOfFormat[letter]
    if (!range) return `${value}`
    if (value >= range || value < -range / 2) parser.fail(span, `${value} does not fit '${specifier}'`)
    return `${(value + range) % range}`
  }

  private variable(): [Entity, Token] {
    const parser: Parser = this.parser
    const name = parser.identifier('the name of a variable or a function')
    const entity = parser.lookUp(name.text)
    if (entity?.kind !== 'entity') parser.fail(name, `'${name.text}' is not a variable or a function`)
    entity.used = true
    return [entity, name]
  }

  private symbol(): string {
    const [entity, name] = this.variable()
    if (entity.storage === 'automatic') {
      if (entity.register) return `regbank+${this.bank(entity, name)}`
      if (!entity.staticLocal)
        this.parser.fail(name, `%v cannot name the local '${name.text}'; make it static or register, or use %o`)
      makeStatic(this.parser, entity)
    }
    this.entities.set(`_${entity.name}`, entity)
    return `_${entity.name}`
  }

  private bank(entity: Entity, name: Token): number {
    const { banked } = this.open
    const inUse = this.parser.locals.filter((it) => banked.has(it))
    const offset = banked.get(entity) ?? Math.max(0, ...inUse.map((it) => (banked.get(it) ?? 0) + sizeOf(it.type)))
    const { registerSpace = registerBankSize } = this.parser.options
    if (offset + sizeOf(entity.type) > registerSpace)
      this.parser.fail(name, `'${name.text}' does not fit in the ${registerSpace} bytes of register variables`)
    banked.set(entity, offset)
    this.banked.set(entity, offset)
    return offset
  }

  private offset(): number {
    const [entity, name] = this.variable()
    const { stacked } = this
    if (!stacked.includes(entity)) this.parser.fail(name, `'${name.text}' is not on the stack; use %v`)
    this.usesOffsets = true
    return stacked.slice(stacked.indexOf(entity) + 1).reduce((size, { type }) => size + sizeOf(type), 0)
  }
}

/** GCC's `: : : "memory"`. Any assembly here may change every register and all memory, so clobbers say nothing new. */
function skipClobbers(parser: Parser): void {
  for (let colons = 1; colons <= 3 && parser.accept(':'); colons++) {
    if (parser.at(':') || parser.at(')')) continue
    if (colons < 3) parser.fail(parser.token, "GCC's operands are not supported; name a variable with %v or %o")
    do plainString(parser)
    while (parser.accept(','))
  }
}

/** inline-assembly = ("asm" | "__asm__") "volatile"? "(" string+ ("," argument)* ")" */
export function inlineAssembly(parser: Parser): Expression {
  const keyword = parser.next()
  const open = parser.function ?? parser.fail(keyword, 'inline assembly must be inside a function')
  registersOf(open)
  parser.accept('volatile')
  parser.expect('(')
  const first = parser.token
  const format = plainString(parser)
  const span = parser.spanFrom(first)
  const given = new Arguments(parser, open)
  const text = format.replace(/%(.?)/g, (specifier, letter: string) => {
    if (letter === '%') return '%'
    if (!/^[bwlvogsn]$/.test(letter)) parser.fail(span, `unknown format '${specifier}'; write %% for a percent sign`)
    if (!parser.accept(',')) parser.fail(span, `'${specifier}' has no argument`)
    return given.read(specifier, letter)
  })
  skipClobbers(parser)
  parser.expect(')')

  const { entities, banked } = given
  const entityOf = (symbol = '') =>
    entities.get(symbol) ?? (symbol[0] === '_' ? parser.linked.get(symbol.slice(1)) : undefined)
  const inZeroPage = (symbol: string) => {
    const entity = entityOf(symbol)
    return entity ? isInZeroPage(entity, parser.pragmas.zeroPageSegments) : zeroPageNames.has(symbol)
  }
  const context = { cpu: cpuOf(parser.options), inZeroPage, complain: (message: string) => parser.fail(span, message) }
  const lines = text.split('\n').flatMap((line) => assemblyLine(line, context))
  for (const line of lines) {
    const entity = line.kind === 'instruction' && entityOf(line.operand?.symbol)
    if (entity) entity.used = true
  }
  const stacked = given.usesOffsets || lines.some(readsStack) ? given.stacked : undefined
  for (const entity of stacked ?? []) entity.used = true
  if (stacked && stacked.reduce((size, { type }) => size + sizeOf(type), 0) > 255)
    parser.fail(span, 'inline assembly can reach only 255 bytes of locals on the stack')
  return {
    kind: 'assembly',
    assembly: { lines, entities, stacked, banked, checksInputs: parser.diagnostics.isOn('asm-input') },
    type: voidType,
    span: parser.spanFrom(keyword),
  }
}
