/** The dotted words that stand for a value in an expression. */
import { capabilities } from '../isa/cpus.ts'
import type { BinaryOperator, UnaryOperator } from '../object/object-file.ts'
import type { Assembler } from './assembler.ts'
import { applied, parseConstant, parseExpression, parseKeyword } from './expressions.ts'
import { findScope, findSymbol, parseName } from './names.ts'
import { encodeText } from './text.ts'
import type { Token } from './token.ts'
import { binary, simplify, type Value } from './values.ts'

/** Reads what is between the parentheses. */
type Evaluate = (assembler: Assembler) => Value

/** What Debian's cc65 2.19 gives. */
const version = 0x320

export const pseudoVariables = new Map<string, Evaluate>([
  ['.asize', (assembler) => 8 * assembler.accumulatorSize],
  ['.isize', (assembler) => 8 * assembler.indexSize],
  ['.cpu', (assembler) => assembler.cpu.instructionSets],
  ['.time', (assembler) => assembler.options.time ?? 0],
  ['.version', () => version],
])

export function isDefined(assembler: Assembler): boolean {
  return findSymbol(assembler, parseName(assembler))?.value !== undefined
}

export function isReferenced(assembler: Assembler): boolean {
  return findSymbol(assembler, parseName(assembler))?.uses !== undefined
}

export function isConstant(assembler: Assembler): boolean {
  return typeof simplify(parseExpression(assembler)) === 'number'
}

function isMnemonic(assembler: Assembler): boolean {
  const { text } = assembler.expect('identifier', 'a name')
  return assembler.cpu.instructions.has(text.toLowerCase()) && !assembler.macros.has(text)
}

function isCapable(assembler: Assembler): number {
  let all = 1
  do {
    const [mnemonic, mode] = capabilities[parseKeyword(assembler, Object.keys(capabilities))]
    if (assembler.cpu.instructions.get(mnemonic)?.[mode] === undefined) all = 0
  } while (assembler.accept(','))
  return all
}

function sizeOf(assembler: Assembler): number {
  const name = parseName(assembler)
  const symbol = findSymbol(assembler, name)
  const scope = findScope(assembler, name)
  assembler.layouts.noteMeasured(scope)
  const size = (scope ?? symbol?.meaning())?.size
  return size ?? assembler.fail(name.token, `the size of '${name.token.text}' is not known here`)
}

function listsMatch(assembler: Assembler, same: (a: Token, b: Token) => boolean): boolean {
  const left = assembler.tokenList(',')
  assembler.expect(',')
  const right = assembler.tokenList(')')
  return left.length === right.length && left.every((token, index) => same(token, right[index]))
}

const sameKind = (a: Token, b: Token) => a.kind === b.kind && (a.kind !== 'directive' || a.text === b.text)
const sameToken = (a: Token, b: Token) => a.kind === b.kind && a.text === b.text && a.value === b.value

function characterAt(assembler: Assembler): number {
  const bytes = encodeText(assembler, assembler.expect('string', 'a string'), assembler.charmap)
  assembler.expect(',')
  return bytes[parseConstant(assembler, 0, bytes.length - 1)]
}

function applying(operator: UnaryOperator): Evaluate {
  return (assembler) => applied(assembler, operator, parseExpression(assembler))
}

function choosing(operator: BinaryOperator): Evaluate {
  return (assembler) => {
    const left = parseExpression(assembler)
    assembler.expect(',')
    return binary(operator, left, parseExpression(assembler))
  }
}

export const pseudoFunctions = new Map<string, Evaluate>([
  ['.addrsize', (assembler) => findSymbol(assembler, parseName(assembler))?.width ?? 0],
  ['.bank', (assembler) => ({ kind: 'bank', operand: parseExpression(assembler) })],
  ['.bankbyte', applying('byte2')],
  ['.blank', (assembler) => +(assembler.tokenList(')').length === 0)],
  ['.cap', isCapable],
  ['.capability', isCapable],
  ['.const', (assembler) => +isConstant(assembler)],
  ['.def', (assembler) => +isDefined(assembler)],
  ['.defined', (assembler) => +isDefined(assembler)],
  ['.definedmacro', (assembler) => +assembler.macros.has(assembler.expect('identifier', 'a name').text)],
  ['.hibyte', applying('byte1')],
  ['.hiword', applying('word1')],
  ['.ismnem', (assembler) => +isMnemonic(assembler)],
  ['.ismnemonic', (assembler) => +isMnemonic(assembler)],
  ['.lobyte', applying('byte0')],
  ['.loword', applying('word0')],
  ['.match', (assembler) => +listsMatch(assembler, sameKind)],
  ['.max', choosing('max')],
  ['.min', choosing('min')],
  ['.ref', (assembler) => +isReferenced(assembler)],
  ['.referenced', (assembler) => +isReferenced(assembler)],
  ['.sizeof', sizeOf],
  ['.strat', characterAt],
  ['.strlen', (assembler) => encodeText(assembler, assembler.expect('string', 'a string')).length],
  ['.tcount', (assembler) => assembler.tokenList(')').length],
  ['.xmatch', (assembler) => +listsMatch(assembler, sameToken)],
])
