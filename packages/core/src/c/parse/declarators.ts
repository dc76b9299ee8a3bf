/** The second half of a declaration: the name, with the pointers, arrays and functions around it. */

import { effectsOf } from '../effects.ts'
import type { Token } from '../preprocess/lexer.ts'
import type { Entity, Expression } from '../tree.ts'
import {
  describe,
  type FunctionType,
  intType,
  isComplete,
  isFlexible,
  largestObject,
  type Parameter,
  pointerTo,
  qualify,
  sizeOf,
  type Type,
} from '../types.ts'
import { type Attributes, attributes } from './attributes.ts'
import { assignment } from './expressions.ts'
import type { Parser } from './parser.ts'
import { specifiers, startsType } from './specifiers.ts'
import { gathering, lengthVariable } from './variable-arrays.ts'

export interface Declarator {
  readonly name?: Token
  readonly type: Type
  readonly attributes: Attributes
}

type Naming = 'required' | 'optional' | 'forbidden'

/** One step from the base type towards the declared one. */
type Step =
  | { readonly kind: 'derive'; readonly derive: (type: Type) => Type }
  | { readonly kind: 'convention'; readonly keyword: Token }

const conventions = new Set(['__fastcall__', '__cdecl__'])
/** The 6502 has one size of address, so `__far__` means no more than `__near__` does. */
const meaningless = new Set(['__restrict__', '__near__', '__far__'])

function modifiers(parser: Parser, steps: Step[], found: Attributes): void {
  for (;;) {
    parser.limitChain(steps.length, 'pointers and qualifiers')
    attributes(parser, found)
    const { token } = parser
    const { text } = token
    if (conventions.has(text)) steps.push({ kind: 'convention', keyword: token })
    else if (text === '*') steps.push({ kind: 'derive', derive: pointerTo })
    else if (text === 'const' || text === 'volatile')
      steps.push({ kind: 'derive', derive: (type) => qualify(type, { [text]: true }) })
    else if (
      !meaningless.has(text) &&
      !(/^(near|far)$/.test(text) && parser.atIdentifier && parser.peek().kind === 'name')
    )
      return
    parser.next()
  }
}

function arraySuffix(parser: Parser, name: Token | undefined): Step {
  const opening = parser.next()
  while (/^(static|const|volatile|__restrict__)$/.test(parser.token.text)) parser.next()
  const isUnspecified = parser.at('*') && parser.peek().text === ']'
  if (isUnspecified) parser.next()
  const written = parser.at(']') ? undefined : parser.nested(() => assignment(parser))
  parser.expect(']')
  const span = parser.spanFrom(opening)
  const length = written?.kind === 'number' ? written.value : undefined
  if (length !== undefined && length < 0) parser.fail(span, `an array cannot have ${length} elements`)
  if (isUnspecified) {
    const prototype = parser.scope.prototype ?? parser.fail(span, "'[*]' is allowed only in a prototype")
    prototype.unspecified ??= span
  }
  const isVariable = isUnspecified || (written && length === undefined)
  const count = isVariable ? lengthVariable(parser, written, name, span) : undefined
  const derive = (element: Type): Type => {
    // cc65 allows `extern void driver[]` and `extern char rows[8][]`, which can only have their addresses taken.
    if (!isComplete(element) && element.kind !== 'void' && element.kind !== 'array')
      parser.fail(span, `an array cannot hold '${describe(element)}': its size is unknown`)
    if (isFlexible(element))
      parser.fail(span, `an array cannot hold '${describe(element)}': it ends in a flexible array`)
    if ((length ?? 0) * sizeOf(element) > largestObject) parser.fail(span, 'this array is larger than 64 KB')
    return { kind: 'array', element, length, count }
  }
  return { kind: 'derive', derive }
}

export function parameterType(type: Type): Type {
  return type.kind === 'array' ? pointerTo(type.element) : type.kind === 'function' ? pointerTo(type) : type
}

/** A parameter is a pointer, so its outermost length matters only for its side effects. */
function forgetLength(lengths: Expression[], count: Entity): void {
  const index = lengths.findIndex(
    (it) => it.kind === 'assign' && it.target.kind === 'entity' && it.target.entity === count,
  )
  if (index >= 0 && effectsOf(lengths[index]).writes.size === 1) lengths.splice(index, 1)
}

function parameter(parser: Parser): Parameter {
  const first = parser.token
  if (first.kind !== 'name') parser.unexpected('a parameter')
  const { type: base, storage, implicit, attributes: leading } = specifiers(parser)
  if (storage && storage.text !== 'register') parser.fail(storage, `a parameter cannot be '${storage.text}'`)
  if (implicit && parser.token === first) parser.fail(first, `'${first.text}' is not a known type`)
  const { name, type, attributes: trailing } = declarator(parser, base, 'optional')
  if (type.kind === 'void') parser.fail(name ?? first, "a parameter cannot be 'void'")
  const declared = { name: name?.text, type: parameterType(type), span: name ?? first }
  const entity: Entity | undefined = name && { kind: 'entity', ...declared, name: name.text, storage: 'automatic' }
  if (entity) parser.bind(entity.name, entity)
  if (type.kind === 'array' && type.count) forgetLength(parser.lengths ?? [], type.count)
  if (type.kind === 'record')
    parser.diagnostics.warn('struct-param', declared.span, `'${describe(type)}' is passed by value`)
  return {
    name: declared.name,
    type: declared.type,
    span: declared.span,
    entity,
    register: !!storage,
    mayBeUnused: leading.unused || trailing.unused || !parser.diagnostics.isOn('unused-param'),
  }
}

/** parameters = "void" | name,* | parameter,* ("," "...")? */
function parameterList(parser: Parser): Pick<FunctionType, 'parameters' | 'prototyped' | 'variadic'> {
  const parameters: Parameter[] = []
  if (parser.at(')')) return { parameters, prototyped: false, variadic: false }
  const { text } = parser.peek()
  if (parser.atIdentifier && !startsType(parser, parser.token) && (text === ',' || text === ')')) {
    do {
      const name = parser.identifier('the name of a parameter')
      parameters.push({ name: name.text, type: intType, span: name })
    } while (parser.accept(','))
    return { parameters, prototyped: false, variadic: false }
  }
  const binding = parser.lookUp(parser.token.text)
  if (text === ')' && (parser.at('void') || (binding?.kind === 'typedef' && binding.type.kind === 'void')))
    parser.next()
  else {
    do {
      if (parser.accept('...')) return { parameters, prototyped: true, variadic: true }
      parameters.push(parameter(parser))
    } while (parser.accept(','))
  }
  return { parameters, prototyped: true, variadic: false }
}

function functionSuffix(parser: Parser): Step {
  const opening = parser.next()
  // A struct that is first named in a prototype is the one that the file goes on to define, as in cc65.
  const { tags } = parser.scope
  const lengths: Expression[] = []
  const prototype = {}
  const list = parser.scoped(() => {
    parser.scope.prototype = prototype
    const parsed = gathering(parser, lengths, () => parser.nested(() => parameterList(parser)))
    for (const [tag, type] of parser.scope.tags) if (!tags.has(tag)) tags.set(tag, type)
    return parsed
  })
  parser.expect(')')
  const derive = (result: Type): Type => {
    if (result.kind === 'array' || result.kind === 'function')
      parser.fail(opening, `a function cannot return '${describe(result)}'`)
    return {
      kind: 'function',
      result,
      cdecl: !!parser.options.allCdecl && !parser.source.systemFiles.has(opening.file),
      ...list,
      ...prototype,
      lengths,
    }
  }
  return { kind: 'derive', derive }
}

/** The first token after a '(' that is no part of an attribute. */
function afterAttributes(parser: Parser): Token {
  let ahead = 1
  while (parser.peek(ahead).text === '__attribute__') {
    let depth = 0
    do {
      const { text } = parser.peek(++ahead)
      depth += +(text === '(') - +(text === ')')
    } while (depth > 0 && parser.peek(ahead).kind !== 'end')
    ahead++
  }
  return parser.peek(ahead)
}

/** declarator = ("*" | qualifier | convention)* (name | "(" declarator ")")? ("[" length? "]" | "(" parameters ")")* */
function readSteps(parser: Parser, naming: Naming, found: Attributes): { name?: Token; steps: Step[] } {
  const steps: Step[] = []
  modifiers(parser, steps, found)
  let inner: ReturnType<typeof readSteps> = { steps: [] }
  const following = parser.at('(') ? afterAttributes(parser) : parser.peek()
  const opensParameters = following.text === ')' || following.text === '...' || startsType(parser, following)
  if (parser.at('(') && (naming === 'required' || !opensParameters)) {
    parser.next()
    inner = parser.nested(() => readSteps(parser, naming, found))
    parser.expect(')')
  } else if (naming === 'required' || (naming === 'optional' && parser.atIdentifier)) {
    inner.name = parser.identifier('a name')
  }
  const suffixes: Step[] = []
  while (parser.at('[') || parser.at('(')) {
    parser.limitChain(suffixes.length, 'dimensions')
    suffixes.unshift(parser.at('[') ? arraySuffix(parser, inner.name) : functionSuffix(parser))
  }
  return { name: inner.name, steps: [...steps, ...suffixes, ...inner.steps] }
}

/** Gives a convention to a function or a pointer to one. */
function withConvention(parser: Parser, type: Type, keyword: Token): Type | undefined {
  if (type.kind === 'pointer' && type.target.kind === 'function')
    return { ...type, target: withConvention(parser, type.target, keyword) ?? type.target }
  if (type.kind !== 'function') return undefined
  const cdecl = keyword.text === '__cdecl__'
  if (type.variadic && !cdecl) parser.fail(keyword, 'a variadic function cannot be fastcall')
  return { ...type, cdecl }
}

export function declarator(parser: Parser, base: Type, naming: Naming): Declarator {
  const found: Attributes = {}
  const { name, steps } = readSteps(parser, naming, found)
  let type = base
  // A convention belongs to the function type at hand, or else to the next one that is made.
  let waiting: Token | undefined
  for (const step of steps) {
    if (step.kind === 'derive') type = step.derive(type)
    else waiting = step.keyword
    const marked = waiting && type.kind === 'function' && withConvention(parser, type, waiting)
    if (marked) [type, waiting] = [marked, undefined]
  }
  if (waiting)
    type = withConvention(parser, type, waiting) ?? parser.fail(waiting, `'${waiting.text}' applies only to functions`)
  parser.sizes.checkType(type, name ?? parser.token)
  return { name, type, attributes: attributes(parser, found) }
}

/** type-name = specifiers declarator, with no name */
export function typeName(parser: Parser): Type {
  const first = parser.token
  const { type, storage, implicit } = specifiers(parser)
  if (implicit && parser.token === first) parser.unexpected('a type')
  if (storage) parser.fail(storage, `'${storage.text}' cannot be part of a type`)
  return declarator(parser, type, 'forbidden').type
}
