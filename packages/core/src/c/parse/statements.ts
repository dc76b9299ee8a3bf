import type { Span } from '../../source/source-file.ts'
import type { Token } from '../preprocess/lexer.ts'
import { arrayLeft } from '../regions.ts'
import type { Entity, Expression, Label, Statement } from '../tree.ts'
import { describe, voidType } from '../types.ts'
import { caseValues, defaultCase } from './cases.ts'
import { asCondition, convert, convertForAssignment, decay, promote } from './conversions.ts'
import type { Loop } from './counted-loops.ts'
import { declaration } from './declarations.ts'
import { checkDelayLoop } from './delay-loops.ts'
import { expression } from './expressions.ts'
import { checkEffect } from './flow.ts'
import { checkEntry } from './jumps.ts'
import { checkLoopIndexes } from './overruns.ts'
import type { OpenFunction, OpenSwitch, Parser } from './parser.ts'
import { startsType } from './specifiers.ts'
import { after, assignTo, newLocal, valueIn } from './temporaries.ts'

function openFunction(parser: Parser): OpenFunction {
  return parser.function ?? parser.fail(parser.token, 'this is allowed only inside a function')
}

export function labelNamed(parser: Parser, name: Token): Label {
  const { labels } = openFunction(parser)
  const label = labels.get(name.text) ?? { name: name.text, span: name }
  labels.set(name.text, label)
  return label
}

function unnamedLabel(parser: Parser, span: Span): Label {
  return { name: '', span, defined: true, jumpedTo: true, region: openFunction(parser).region }
}

/** A block of what `parse` gives. The variable-length arrays that are declared meanwhile end with it. */
function blockOf(parser: Parser, span: Span, parse: () => Statement[]): Statement {
  const open = openFunction(parser)
  const outer = open.region
  try {
    const statements = parse()
    const array = arrayLeft(open.region, outer)
    if (array) statements.push({ kind: 'release', array, span: parser.peek(-1) })
    return { kind: 'block', statements, span }
  } finally {
    open.region = outer
  }
}

function startsDeclaration(parser: Parser): boolean {
  if (parser.at('_Static_assert') || startsType(parser, parser.token)) return true
  // Two names in a row: the first was meant as a type.
  return parser.atIdentifier && parser.peek().kind === 'name' && !parser.peek().startsLine
}

/** The caller opens the scope. */
export function block(parser: Parser): Statement {
  return blockOf(parser, parser.token, () => blockItems(parser))
}

/** statement-expression = "(" block ")". Its value is that of its last statement, if that is an expression. */
export function statementExpression(parser: Parser): Expression {
  const opening = parser.next()
  const open = parser.function ?? parser.fail(opening, 'a statement expression is allowed only inside a function')
  let result: Entity | undefined
  const keepingValue = () => {
    const statements = blockItems(parser)
    const last = statements.at(-1)
    if (last?.kind !== 'expression' || last.expression.type.kind === 'void') return statements
    const value = decay(last.expression)
    result = newLocal(parser, '.result', value.type, value.span)
    return statements.with(-1, { ...last, expression: assignTo(result, value) })
  }
  const outer = open.region
  open.region = { outer, title: 'a statement expression', span: opening }
  try {
    const body = parser.scoped(() => blockOf(parser, parser.token, keepingValue))
    parser.expect(')')
    const span = parser.spanFrom(opening)
    const run: Expression = { kind: 'statements', body, type: voidType, span }
    return result ? after([run], valueIn(result, span)) : run
  } finally {
    open.region = outer
  }
}

/** block = "{" (label | declaration | statement)* "}" */
function blockItems(parser: Parser): Statement[] {
  const span = parser.token
  const statements: Statement[] = []
  parser.expect('{')
  while (!parser.accept('}')) {
    if (parser.atEnd) parser.fail(span, "this '{' is never closed")
    parser.recover(() => {
      const named = label(parser)
      if (named) statements.push(named)
      else if (startsDeclaration(parser)) declaration(parser, statements)
      else statements.push(statement(parser))
    })
  }
  return statements
}

/** label = (name | "case" case-values | "default") ":" */
function label(parser: Parser): Statement | undefined {
  const span = parser.token
  let defined = unnamedLabel(parser, span)
  if (parser.at('case') || parser.at('default')) {
    const open = openFunction(parser).switch ?? parser.fail(span, `'${span.text}' is not inside a switch`)
    checkEntry(parser, span, open.region, defined.region)
    if (parser.next().text === 'case') caseValues(parser, open, defined)
    else defaultCase(parser, open, defined)
  } else if (parser.atIdentifier && parser.peek().text === ':') {
    defined = labelNamed(parser, parser.next())
    if (defined.defined) {
      const note = { message: 'the earlier one is here', span: defined.span }
      parser.diagnostics.error(span, `there is already a label '${span.text}'`, note)
    }
    defined.defined = true
    defined.span = span
    defined.region = openFunction(parser).region
  } else return undefined
  parser.expect(':')
  return { kind: 'label', label: defined, span }
}

function statement(parser: Parser): Statement {
  parser.sizes.addToFunction(openFunction(parser).entity, parser.token)
  return parser.nested(() => bareStatement(parser))
}

function bareStatement(parser: Parser): Statement {
  const span = parser.token
  switch (span.text) {
    case '{':
      return parser.scoped(() => block(parser))
    case ';':
      parser.next()
      return { kind: 'block', statements: [], span }
    case 'if':
      return ifStatement(parser)
    case 'while':
    case 'do':
      return whileStatement(parser)
    case 'for':
      return parser.scoped(() => blockOf(parser, span, () => forStatement(parser)))
    case 'switch':
      return switchStatement(parser)
    case 'goto':
    case 'break':
    case 'continue': {
      const parsed = jump(parser)
      const { jumps, region } = openFunction(parser)
      jumps.push({ jump: parsed, region })
      return terminated(parser, parsed)
    }
    case 'return':
      return terminated(parser, returnStatement(parser))
  }
  const labels: Statement[] = []
  for (let named = label(parser); named; named = label(parser)) labels.push(named)
  if (labels.length > 0) return { kind: 'block', statements: [...labels, statement(parser)], span }
  const value = expression(parser)
  const givesValue = parser.peek().text === '}' && parser.peek(2).text === ')'
  if (parser.at(';') && !givesValue) checkEffect(parser, value)
  return terminated(parser, { kind: 'expression', expression: value, span: value.span })
}

function terminated(parser: Parser, parsed: Statement): Statement {
  parser.expect(';')
  return parsed
}

function parenthesised(parser: Parser): Expression {
  parser.expect('(')
  const value = expression(parser)
  parser.expect(')')
  return value
}

/** A statement inside which `break`, `continue` or `case` has a new meaning. */
function bodyWith(parser: Parser, targets: Pick<OpenFunction, 'breakTo' | 'continueTo' | 'switch'>): Statement {
  const open = openFunction(parser)
  const outer = { breakTo: open.breakTo, continueTo: open.continueTo, switch: open.switch }
  Object.assign(open, targets)
  try {
    return statement(parser)
  } finally {
    Object.assign(open, outer)
  }
}

/** if = "if" "(" expression ")" statement ("else" statement)? */
function ifStatement(parser: Parser, earlier = 0): Statement {
  parser.limitChain(earlier, "'else if's")
  const span = parser.next()
  const test = asCondition(parser, parenthesised(parser))
  const whenTrue = statement(parser)
  if (!parser.accept('else')) return { kind: 'if', test, whenTrue, whenFalse: undefined, span }
  return {
    kind: 'if',
    test,
    whenTrue,
    whenFalse: parser.at('if') ? ifStatement(parser, earlier + 1) : statement(parser),
    span,
  }
}

function checkedLoop(parser: Parser, loop: Loop): Statement {
  checkDelayLoop(parser, loop)
  checkLoopIndexes(parser, loop)
  return loop
}

/** while = "while" "(" expression ")" statement | "do" statement "while" "(" expression ")" ";" */
function whileStatement(parser: Parser): Statement {
  const span = parser.next()
  const next = unnamedLabel(parser, span)
  const exit = unnamedLabel(parser, span)
  const testsFirst = span.text === 'while'
  let test = testsFirst ? asCondition(parser, parenthesised(parser)) : undefined
  const body = bodyWith(parser, { breakTo: exit, continueTo: next })
  if (!testsFirst) {
    parser.expect('while')
    test = asCondition(parser, parenthesised(parser))
    parser.expect(';')
  }
  return checkedLoop(parser, { kind: 'loop', testsFirst, test, body, next, exit, span })
}

/** for = "for" "(" (declaration | expression? ";") expression? ";" expression? ")" statement */
function forStatement(parser: Parser): Statement[] {
  const span = parser.next()
  const statements: Statement[] = []
  parser.expect('(')
  if (startsDeclaration(parser)) declaration(parser, statements)
  else if (!parser.accept(';'))
    statements.push(terminated(parser, { kind: 'expression', expression: expression(parser), span }))
  const test = parser.at(';') ? undefined : asCondition(parser, expression(parser))
  parser.expect(';')
  const step = parser.at(')') ? undefined : expression(parser)
  parser.expect(')')
  const next = unnamedLabel(parser, span)
  const exit = unnamedLabel(parser, span)
  const body = bodyWith(parser, { breakTo: exit, continueTo: next })
  statements.push(checkedLoop(parser, { kind: 'loop', testsFirst: true, test, step, body, next, exit, span }))
  return statements
}

/** switch = "switch" "(" expression ")" statement */
function switchStatement(parser: Parser): Statement {
  const span = parser.next()
  const value = promote(parenthesised(parser))
  if (value.type.kind !== 'integer') parser.fail(value.span, `cannot switch on '${describe(value.type)}'`)
  const exit = unnamedLabel(parser, span)
  const open: OpenSwitch = { type: value.type, cases: new Map(), ranges: [], region: exit.region }
  const body = bodyWith(parser, { breakTo: exit, switch: open })
  return {
    kind: 'switch',
    value,
    cases: open.cases,
    ranges: open.ranges,
    otherwise: open.otherwise ?? exit,
    body,
    exit,
    span,
  }
}

/** jump = "break" | "continue" | "goto" name | "goto" "*" expression */
function jump(parser: Parser): Statement {
  const span = parser.next()
  const { breakTo, continueTo, region } = openFunction(parser)
  if (span.text === 'break')
    return {
      kind: 'goto',
      label: breakTo ?? parser.fail(span, "'break' is not inside a loop or a switch"),
      region,
      span,
    }
  if (span.text === 'continue')
    return {
      kind: 'goto',
      label: continueTo ?? parser.fail(span, "'continue' is not inside a loop"),
      region,
      continues: true,
      span,
    }
  if (parser.accept('*')) {
    const address = decay(expression(parser))
    if (address.type.kind !== 'pointer') parser.fail(address.span, "expected a label's address")
    return { kind: 'computedGoto', address, span }
  }
  const target = labelNamed(parser, parser.identifier('a label'))
  target.jumpedTo = true
  return { kind: 'goto', label: target, region, span }
}

/** return = "return" expression? */
function returnStatement(parser: Parser): Statement {
  const span = parser.next()
  const { entity, type, region } = openFunction(parser)
  const returnsVoid = type.result.kind === 'void'
  if (parser.at(';')) {
    if (!returnsVoid && !openFunction(parser).registers)
      parser.diagnostics.warn('return-type', span, `'${entity.name}' should return a value`)
    return { kind: 'return', region, span }
  }
  const value = expression(parser)
  if (!returnsVoid) return { kind: 'return', value: convertForAssignment(parser, value, type.result), region, span }
  if (value.type.kind !== 'void') parser.fail(value.span, `'${entity.name}' is void, so it cannot return a value`)
  return { kind: 'return', value: convert(value, voidType), region, span }
}
