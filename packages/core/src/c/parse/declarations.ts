import type { Span } from '../../source/source-file.ts'
import { numberOf } from '../constants.ts'
import type { Token } from '../preprocess/lexer.ts'
import type { Entity, Expression, InitialPart, Statement, Unit } from '../tree.ts'
import {
  compatible,
  describe,
  type FunctionType,
  isComplete,
  isLongLong,
  isScalar,
  isVariableLength,
  promoted,
  qualify,
  sizeOf,
  type Type,
  unqualified,
  unsignedLong,
} from '../types.ts'
import { type Attributes, applyAttributes } from './attributes.ts'
import { convert, decay } from './conversions.ts'
import { declarator, parameterType } from './declarators.ts'
import { declareLinked, defineStatic } from './entities.ts'
import { assignment, integerConstant, plainString } from './expressions.ts'
import { checkFlow } from './flow.ts'
import { initialiser } from './initialisers.ts'
import { checkJumps } from './jumps.ts'
import type { OpenFunction, Parser } from './parser.ts'
import { type Specifiers, specifiers, startsType } from './specifiers.ts'
import { block } from './statements.ts'
import { newLocal } from './temporaries.ts'
import { reportUnusedLabels, reportUnusedStatics } from './unused.ts'
import { allocating, declareArray, withLengths } from './variable-arrays.ts'

/** unit = declaration* */
export function translationUnit(parser: Parser): Unit {
  while (!parser.atEnd) {
    parser.recover(() => {
      if (parser.accept(';')) return
      if (parser.token.kind !== 'name' && !parser.at('*') && !parser.at('(')) parser.unexpected('a declaration')
      if (parser.at('__asm__')) parser.fail(parser.token, 'inline assembly must be inside a function')
      declaration(parser, [])
    })
  }
  parser.next()
  for (const entity of parser.definitions) {
    if (entity.body || isComplete(entity.type)) continue
    if (entity.type.kind === 'array' && isComplete(entity.type.element)) {
      parser.diagnostics.warning(entity.span, `'${entity.name}' has no length, so it gets one element`)
      entity.type = { ...entity.type, length: 1 }
    } else if (entity.type.kind !== 'function') parser.diagnostics.error(entity.span, unknownSize(entity))
  }
  reportUnusedStatics(parser)
  const { definitions, linked, pragmas } = parser
  return { definitions, linked, stringSegment: pragmas.segment('rodata'), zeroPageSegments: pragmas.zeroPageSegments }
}

function unknownSize({ name, type }: Entity): string {
  return `'${name}' cannot be of type '${describe(type)}': its size is unknown`
}

/** static-assertion = "_Static_assert" "(" constant ("," string+)? ")" ";" */
export function staticAssertion(parser: Parser): void {
  parser.next()
  parser.expect('(')
  const test = integerConstant(parser, 'a static assertion')
  const message = parser.accept(',') ? plainString(parser) : ''
  parser.expect(')')
  parser.expect(';')
  if (test.value === 0) parser.diagnostics.error(test.span, `static assertion failed${message && `: ${message}`}`)
}

/**
 * declaration = specifiers (declarator ("=" initialiser)?),* ";" | specifiers declarator function-body
 *
 * What must run where the declaration stands is added to `statements`.
 */
export function declaration(parser: Parser, statements: Statement[]): void {
  if (parser.at('_Static_assert')) {
    staticAssertion(parser)
    return
  }
  const evaluating = <T>(parse: () => T): T => {
    const { parsed, lengths } = withLengths(parser, parse)
    statements.push(...lengths.map(asStatement))
    const open = parser.function
    if (open && lengths.length > 0)
      open.region = { outer: open.region, title: 'the scope of a type with a variable length', span: lengths[0].span }
    return parsed
  }
  const specified = evaluating(() => specifiers(parser))
  const { storage } = specified
  if (parser.atFileScope && (storage?.text === 'auto' || storage?.text === 'register'))
    parser.fail(storage, `'${storage.text}' is allowed only inside a function`)
  if (specified.isDeduced) {
    declareDeduced(parser, specified, statements)
    return
  }
  if (parser.accept(';')) return
  do {
    const {
      name = parser.token,
      type,
      attributes: trailing,
    } = evaluating(() => declarator(parser, specified.type, 'required'))
    if (parser.at('__asm__'))
      parser.fail(parser.token, 'a name for the linker, as in \'asm("name")\', is not supported')
    const attributes = { ...specified.attributes, ...trailing }
    if (specified.implicit) parser.diagnostics.warning(name, `'${name.text}' has no type, so it is taken for 'int'`)
    if (storage?.text === 'typedef')
      declareTypedef(parser, name, attributes.aligned ? { ...type, aligned: attributes.aligned } : type)
    else if (type.kind === 'function') {
      const hasBody =
        parser.at('{') || (!type.prototyped && type.parameters.length > 0 && startsType(parser, parser.token))
      if (hasBody && !parser.atFileScope)
        parser.fail(name, "a function cannot be defined inside another; is a '}' missing?", {
          message: "GCC's nested functions are not supported",
        })
      if (hasBody && type === specified.type)
        parser.fail(name, `the definition of '${name.text}' needs its own parameter list`)
      const [unknown] = type.prototyped || hasBody ? [] : type.parameters
      if (unknown) parser.diagnostics.error(unknown.span, `'${unknown.name}' is not a known type`)
      const entity = declareFunction(parser, name, type, specified, attributes)
      if (hasBody) {
        functionBody(parser, entity, name, type)
        return
      }
    } else if (isVariableLength(type)) {
      if (storage?.text === 'static' || storage?.text === 'extern')
        parser.fail(name, `'${name.text}' is ${storage.text}, so its length must be a constant integer`)
      if (parser.at('=')) parser.fail(name, `'${name.text}' has a variable length, so it cannot have an initialiser`)
      if (attributes.aligned) parser.fail(name, `'${name.text}' has a variable length, so it cannot be aligned`)
      const { entity, making } = declareArray(parser, name, type)
      applyAttributes(parser, entity, attributes)
      statements.push(making)
    } else if (parser.atFileScope || storage?.text === 'extern')
      declareGlobal(parser, name, type, storage?.text, attributes)
    else declareLocal(parser, name, type, storage?.text, attributes, statements)
  } while (parser.accept(','))
  parser.expect(';')
}

const asStatement = (expression: Expression): Statement => ({ kind: 'expression', expression, span: expression.span })

/** deduced = specifiers name "=" assignment ";", with `__auto_type` among the specifiers */
function declareDeduced(parser: Parser, specified: Specifiers, statements: Statement[]): void {
  const name = parser.identifier('a name')
  if (!parser.function || (specified.storage && !/^(auto|register)$/.test(specified.storage.text)))
    parser.fail(name, "'__auto_type' is supported only for a local variable")
  parser.expect('=')
  const value = decay(assignment(parser))
  const entity = newLocal(parser, name.text, value.type, name)
  if (!isComplete(entity.type)) parser.fail(name, unknownSize(entity))
  entity.type = qualify(entity.type, specified.type)
  applyAttributes(parser, entity, specified.attributes)
  parser.bind(name.text, entity)
  const initial = {
    parts: [{ offset: 0, value: isScalar(value.type) ? convert(value, unqualified(entity.type)) : value }],
    size: sizeOf(entity.type),
  }
  statements.push({ kind: 'initialise', entity, initialiser: initial, span: parser.spanFrom(name) })
  parser.expect(';')
}

function declareTypedef(parser: Parser, name: Token, type: Type): void {
  if (type.kind === 'record') type.record.alias ??= name.text
  const earlier = parser.scope.names.get(name.text)
  // cc65 has no `uint64_t`, so its programs may have their own, which then stands.
  const isLibrarys = (it: { type: Type; span: Span }) =>
    isLongLong(it.type) && parser.source.systemFiles.has(it.span.file)
  if (earlier?.kind === 'typedef' && isLibrarys({ type, span: name })) return
  if (earlier?.kind === 'typedef' && isLibrarys(earlier)) parser.scope.names.delete(name.text)
  if (earlier?.kind !== 'typedef' || isVariableLength(type) || !compatible(earlier.type, type) || isLibrarys(earlier))
    parser.bind(name.text, {
      kind: 'typedef',
      type: type.kind === 'integer' ? { ...type, explicitSign: true } : type,
      span: name,
    })
}

function declareFunction(
  parser: Parser,
  name: Token,
  type: FunctionType,
  specified: Specifiers,
  attributes: Attributes,
): Entity {
  const storage = specified.storage?.text
  // The start-up code pushes both of main's arguments.
  const entity = declareLinked(parser, name, name.text === 'main' ? { ...type, cdecl: true } : type, storage)
  applyAttributes(parser, entity, attributes)
  if (specified.inline) entity.inline ??= 'hint'
  entity.wrapper = parser.pragmas.wrapper ?? entity.wrapper
  entity.inlineOnly = (entity.inlineOnly ?? true) && specified.inline && storage !== 'extern'
  return entity
}

function failRedefinition(parser: Parser, name: Token, entity: Entity): never {
  parser.fail(name, `'${name.text}' is already defined`, {
    message: 'the earlier definition is here',
    span: entity.span,
  })
}

/** As in GCC, a struct's compound literal is as constant as its parts are. */
function openedLiteral(part: InitialPart): InitialPart[] {
  const { value } = part
  const isStatic = value.kind === 'entity' && value.entity.name === '.literal'
  const literal = value.kind === 'compound' ? value.initialiser : isStatic ? value.entity.initialiser : undefined
  if (!literal || value.type.kind !== 'record') return [part]
  return literal.parts.flatMap((it) => openedLiteral({ ...it, offset: part.offset + it.offset }))
}

function initialiseStatic(parser: Parser, entity: Entity): void {
  const { type, ...initial } = initialiser(parser, entity.type)
  entity.type = type
  defineStatic(parser, entity, { ...initial, parts: initial.parts.flatMap(openedLiteral) })
}

function declareGlobal(
  parser: Parser,
  name: Token,
  type: Type,
  storage: string | undefined,
  attributes: Attributes,
): void {
  const entity = declareLinked(parser, name, type, storage)
  applyAttributes(parser, entity, attributes)
  if (parser.accept('=')) {
    if (!parser.atFileScope) parser.fail(name, "an 'extern' variable cannot be initialised inside a function")
    if (entity.initialiser) failRedefinition(parser, name, entity)
    entity.span = name
    initialiseStatic(parser, entity)
  } else if (storage !== 'extern') defineStatic(parser, entity)
}

function declareLocal(
  parser: Parser,
  name: Token,
  type: Type,
  storage: string | undefined,
  attributes: Attributes,
  statements: Statement[],
): void {
  const entity: Entity = {
    kind: 'entity',
    name: name.text,
    type,
    span: name,
    storage: storage === 'static' ? 'internal' : 'automatic',
    owner: parser.function?.entity,
    staticLocal: parser.pragmas.isOn('static-locals'),
    register: storage === 'register',
  }
  applyAttributes(parser, entity, attributes)
  parser.bind(name.text, entity)
  if (storage === 'static') {
    if (parser.accept('=')) initialiseStatic(parser, entity)
    else if (isComplete(type)) defineStatic(parser, entity)
  } else {
    if (parser.accept('=')) {
      const { type: completed, ...initial } = initialiser(parser, type)
      entity.type = completed
      statements.push({ kind: 'initialise', entity, initialiser: initial, span: parser.spanFrom(name) })
    }
    // Programs built with static locals count on their arrays and structs outliving the call.
    if (entity.staticLocal && !isScalar(entity.type) && isComplete(entity.type)) makeStatic(parser, entity)
    else parser.sizes.addVariable(entity.type, name)
  }
  if (!isComplete(entity.type)) parser.fail(name, unknownSize(entity))
}

/** Moves an automatic variable to static storage. It is still initialised each time that its declaration is run. */
export function makeStatic(parser: Parser, entity: Entity): void {
  entity.storage = 'internal'
  defineStatic(parser, entity)
}

/** The declarations between an old-style parameter list and the body. */
function oldStyleParameters(parser: Parser, parameters: readonly Entity[]): void {
  while (!parser.at('{')) {
    const base = specifiers(parser).type
    do {
      const { name = parser.token, type } = declarator(parser, base, 'required')
      const parameter =
        parameters.find((it) => it.name === name.text) ?? parser.fail(name, `'${name.text}' is not a parameter`)
      parameter.type = parameterType(type)
    } while (parser.accept(','))
    parser.expect(';')
  }
}

/** The type by which a definition is called. Old-style arguments arrive promoted, unless there is also a prototype. */
function calledType(entity: Entity, written: FunctionType, parameters: readonly Entity[]): FunctionType {
  const declared = entity.type.kind === 'function' ? entity.type : written
  if (declared.prototyped && declared.parameters.length === parameters.length) return declared
  const arriving = parameters.map(({ name, type, span }) => ({ name, type: promoted(type), span }))
  return { ...declared, parameters: arriving }
}

function functionBody(parser: Parser, entity: Entity, name: Token, written: FunctionType): void {
  if (entity.segment !== undefined) failRedefinition(parser, name, entity)
  entity.span = name
  entity.segment = entity.section ?? parser.pragmas.segment('code')
  const parameters = written.parameters.map(
    ({ name = '.unnamed', type, span, register, mayBeUnused, entity: known }): Entity => {
      const parameter: Entity = known ?? { kind: 'entity', name, type, span, storage: 'automatic' }
      return Object.assign(parameter, { owner: entity, register, used: mayBeUnused || parameter.used })
    },
  )
  if (written.unspecified) parser.fail(written.unspecified, "'[*]' is allowed only in a prototype")
  oldStyleParameters(parser, parameters)
  for (const parameter of parameters)
    if (!isComplete(parameter.type)) parser.fail(parameter.span, unknownSize(parameter))
  if (written.result.kind === 'record' && !isComplete(written.result))
    parser.fail(name, `'${describe(written.result)}' is declared but not defined`)
  const type = calledType(entity, written, parameters)
  if (type.prototyped && type.parameters.some((it, index) => it.type.kind !== parameters[index].type.kind))
    parser.fail(name, `the parameters of '${name.text}' differ from its prototype, '${describe(type)}'`)
  const open: OpenFunction = {
    entity,
    type,
    parameters,
    labels: new Map(),
    addressedLabels: [],
    banked: new Map(),
    jumps: [],
  }
  const { pragmas } = parser
  const settings = {
    checksStack: pragmas.isOn('check-stack'),
    optimise: pragmas.optimise,
    registerSpace: parser.options.registerSpace,
  }
  parser.function = open
  try {
    const statement = parser.scoped(() => {
      for (const parameter of parameters) if (parameter.name[0] !== '.') parser.bind(parameter.name, parameter)
      const body = block(parser)
      const { span } = body
      const entry = written.lengths?.map(asStatement) ?? []
      if (open.firstArray) entry.unshift(allocating(open.firstArray, numberOf(0, unsignedLong, span), span))
      return entry.length > 0 ? { kind: 'block' as const, statements: [...entry, body], span } : body
    })
    entity.body = {
      type,
      parameters,
      statement,
      addressedLabels: open.addressedLabels,
      registers: open.registers,
      firstArray: open.firstArray,
      extent: parser.spanFrom(name),
      ...settings,
    }
    parser.definitions.push(entity)
    checkJumps(parser, open)
    checkFlow(parser, open, statement)
  } finally {
    parser.function = undefined
  }
  for (const label of open.labels.values())
    if (!label.defined) parser.diagnostics.error(label.span, `there is no label '${label.name}' in '${name.text}'`)
  reportUnusedLabels(parser, open)
}
