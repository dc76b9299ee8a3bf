/** cc65's `asm("format", arguments)`. */
import type { AssemblyLine } from '../../ir/ir.ts'
import { readText } from '../literals.ts'
import type { Entity, Expression } from '../tree.ts'
import { voidType } from '../types.ts'
import { assemblyLine, zeroPageNames } from './assembly-line.ts'
import { makeStatic } from './declarations.ts'
import { integerConstant } from './expressions.ts'
import type { Parser } from './parser.ts'
import { labelNamed } from './statements.ts'

function strings(parser: Parser): string {
  if (parser.token.kind !== 'string') parser.unexpected('a string')
  let text = ''
  while (parser.token.kind === 'string') text += readText(parser.next())
  return text
}

function variable(parser: Parser): Entity {
  const name = parser.identifier('the name of a variable or a function')
  const entity = parser.lookUp(name.text)
  if (entity?.kind !== 'entity') parser.fail(name, `'${name.text}' is not a variable or a function`)
  if (entity.storage !== 'automatic') return entity
  if (!entity.staticLocal) parser.fail(name, `inline assembly cannot name the local '${name.text}'; make it static`)
  makeStatic(parser, entity)
  return entity
}

const bitsOfFormat: Record<string, number> = { b: 8, w: 16, l: 32 }

/** inline-assembly = ("asm" | "__asm__") "volatile"? "(" string+ ("," argument)* ")" */
export function inlineAssembly(parser: Parser): Expression {
  const keyword = parser.next()
  if (!parser.function) parser.fail(keyword, 'inline assembly must be inside a function')
  parser.accept('volatile')
  parser.expect('(')
  const first = parser.token
  const format = strings(parser)
  const span = parser.spanFrom(first)
  const entities = new Map<string, Entity>()

  function substitute(specifier: string, letter: string): string {
    if (letter === '%') return '%'
    if (letter === 'o') parser.fail(span, '%o is not supported, as locals are not on the stack; use a static and %v')
    if (!/^[bwlvgsn]$/.test(letter)) parser.fail(span, `unknown format '${specifier}'; write %% for a percent sign`)
    if (!parser.accept(',')) parser.fail(span, `'${specifier}' has no argument`)
    if (letter === 'v') {
      const entity = variable(parser)
      entities.set(`_${entity.name}`, entity)
      return `_${entity.name}`
    }
    if (letter === 'g') return `label@${labelNamed(parser, parser.identifier('a label')).name}`
    if (letter === 's' && parser.token.kind === 'string') return strings(parser)
    if (letter === 's' && parser.lookUp(parser.token.text)?.kind !== 'enumerator' && parser.atIdentifier)
      return parser.next().text
    const { value, span: place } = integerConstant(parser, `the argument of '${specifier}'`)
    const range = 2 ** bitsOfFormat[letter]
    if (!range) return `${value}`
    if (value >= range || value < -range / 2) parser.fail(place, `${value} does not fit '${specifier}'`)
    return `${(value + range) % range}`
  }

  const text = format.replace(/%(.?)/g, substitute)
  parser.expect(')')
  const inZeroPage = (symbol: string) => {
    const entity = entities.get(symbol) ?? (symbol[0] === '_' ? parser.linked.get(symbol.slice(1)) : undefined)
    return entity ? !!entity.zeroPage || entity.segment === 'ZEROPAGE' : zeroPageNames.has(symbol)
  }
  const complain = (message: string) => parser.fail(span, message)
  const lines: AssemblyLine[] = text.split('\n').flatMap((line) => assemblyLine(line, inZeroPage, complain))
  return { kind: 'assembly', assembly: { lines, entities }, type: voidType, span: parser.spanFrom(keyword) }
}
