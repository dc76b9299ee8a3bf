/** Places a program's assembly, and joins its names to Prog8's. What cannot be inline goes into an object of its own. */

import { linkConstant } from '../c/constants.ts'
import type { Entity, Expression } from '../c/tree.ts'
import type { AssemblyLine } from '../ir/ir.ts'
import { visibleName } from '../source/diagnostics.ts'
import { decodeSource, type Span } from '../source/source-file.ts'
import { entryForAssembly, routineOf, signatureOf } from './calls.ts'
import { evaluate } from './expressions.ts'
import { fail } from './failure.ts'
import { flagsOfStatus } from './flags.ts'
import { findBeside, literalOf } from './modules.ts'
import type { AssemblyText, Context, Program } from './program.ts'
import {
  type BlockScope,
  type LabelName,
  lookUp,
  type Meaning,
  member,
  pathOf,
  type Scope,
  type Sub,
} from './scopes.ts'
import type { Statement, StatementOf } from './syntax.ts'
import { inlineLines, isOwnLabel, type Line, linesOf, type Resolver, translateLines } from './tass.ts'
import { assembled, named } from './tree.ts'
import { ubyte, uword } from './types.ts'
import { coerce, requireConstant } from './values.ts'
import { contextOf, startOf, storageOf } from './variables.ts'

const scratch: Record<string, string> = {
  P8ZP_SCRATCH_B1: 'tmp1',
  P8ZP_SCRATCH_REG: 'tmp2',
  P8ZP_SCRATCH_W1: 'ptr1',
  P8ZP_SCRATCH_W2: 'ptr2',
  P8ZP_SCRATCH_PTR: 'ptr3',
  // For the library.
  P8_EXIT: '_exit',
  P8_START: '__MAIN_START__',
  P8_END: 'p8_end',
}

const prefixes = { block: 'p8b_', sub: 'p8s_', variable: 'p8v_', label: 'p8l_', struct: 'p8t_' }

function includedFile(program: Program, { values: [name], span }: StatementOf<'directive'>) {
  if (name?.kind !== 'string') return fail(name?.span ?? span, "expected a file's name in quotes")
  return (
    findBeside(program.options, name.text, span) ?? fail(name.span, `cannot find the file '${visibleName(name.text)}'`)
  )
}

function sourceLines(program: Program, statement: Statement): Line[] {
  return program.once('lines', statement, () => {
    if (statement.kind !== 'directive') return statement.kind === 'assembly' ? linesOf(statement.span) : []
    if (statement.name !== 'asminclude') return []
    const { path, bytes } = includedFile(program, statement)
    const file = decodeSource(path, bytes)
    return file.problem ? fail(statement.span, file.problem) : linesOf({ file, start: 0, end: file.text.length })
  })
}

const leaves = ({ operation, operand }: Line) =>
  /^rt[si]$/.test(operation) || (operation === 'jmp' && !isOwnLabel(operand))

/** Such a sub is called as an asmsub is, so that its `rts` returns what the registers hold. */
export function isAssemblyOnly({ declaration: { form, body } }: Sub): boolean {
  return (
    form === 'sub' &&
    body.every(({ kind }) => kind === 'assembly') &&
    body.some(({ span }) => linesOf(span).some(leaves))
  )
}

/** The symbols of the labels that a scope's assembly defines. */
function labelsOf(program: Program, scope: Scope): Map<string, string> {
  return program.once('labels', scope, () => {
    const labels = scope.statements.flatMap((it) => sourceLines(program, it)).flatMap(({ label }) => label ?? [])
    return new Map(
      labels.filter((it) => !isOwnLabel(it)).map((it) => [it, program.newSymbol('p8a_', `${scope.path}.${it}`)]),
    )
  })
}

function spelling(program: Program, meaning: Meaning): string {
  const options = meaning.kind === 'block' ? meaning.options : meaning.scope.block.options
  const name = meaning.name.replace('::', '_')
  if (options.has('no_symbol_prefixing') || program.moduleAt(meaning.span)?.isLibrary) return name
  return (
    (meaning.kind === 'variable' && meaning.declaration.storage === 'constant' ? 'p8c_' : prefixes[meaning.kind]) + name
  )
}

function symbolOf(program: Program, entity: Entity): string {
  if (entity.segment === undefined) return entity.symbol as string
  program.imported.add(entity)
  return program.export(entity)
}

function valueFor(program: Program, meaning: Meaning, half: string | undefined, span: Span): ReturnType<Resolver> {
  if (meaning.kind === 'sub') return { symbol: symbolOf(program, entryForAssembly(program, meaning, span)), offset: 0 }
  if (meaning.kind === 'struct') return fail(span, 'a struct is not supported in assembly')
  if (meaning.kind !== 'variable') return { symbol: dataLabel(program, meaning, span), offset: 0 }
  const storage = storageOf(program, meaning)
  const { type } = storage
  const isSplit = type.kind === 'array' && type.split
  if (!half !== !isSplit)
    fail(span, isSplit ? `'${meaning.name}' is split: add _lsb or _msb` : `'${meaning.name}' is not split`)
  const { base, offset = 0 } =
    linkConstant(storage.kind === 'constant' ? storage.value.code : startOf(storage, span)) ?? {}
  if (base?.kind === 'string' || (storage.kind === 'constant' && type.kind === 'float'))
    fail(span, 'this constant is not supported in assembly')
  return {
    symbol: base && symbolOf(program, base.entity),
    offset: offset + (isSplit && half === '_msb' ? type.length : 0),
  }
}

function resolverIn(program: Program, from: Scope): Resolver {
  const find = (scope: Scope, word: string) => {
    const label = labelsOf(program, scope).get(word)
    if (label) return { label, scope }
    for (const half of ['', /_[lm]sb$/.exec(word)?.[0] ?? '']) {
      const written = word.slice(0, word.length - half.length)
      const name = written.replace(/^p8[a-z]?_/, '')
      const meaning = [name, written, name.replace('_', '::')].map((it) => member(scope, it)).find((it) => it)
      if (
        meaning &&
        (spelling(program, meaning) === written ||
          meaning.name !== name.replace('_', meaning.name.includes('::') ? '::' : '_'))
      )
        return { meaning, half }
    }
    return undefined
  }
  return (name, span) => {
    if (Object.hasOwn(scratch, name)) return { symbol: scratch[name], offset: 0 }
    const [first, ...rest] = name.split('.')
    let found = from.outwards.reduce<ReturnType<typeof find>>((near, scope) => near ?? find(scope, first), undefined)
    for (const word of rest)
      found = found?.meaning && 'inner' in found.meaning ? find(found.meaning.inner, word) : undefined
    if (found?.meaning) return valueFor(program, found.meaning, found.half, span)
    if (found) emitScope(program, found.scope)
    const plain = from.outwards.map((scope) => member(scope, first)).find((it) => it)
    const advice = plain && spelling(program, plain) !== first ? `; in assembly, it is ${spelling(program, plain)}` : ''
    return { symbol: found?.label ?? fail(span, `'${name}' is not defined${advice}`), offset: 0 }
  }
}

function translated(program: Program, scope: Scope, statement: Statement): AssemblyText[] {
  const lines = sourceLines(program, statement)
  const exports = lines.flatMap(({ label = '', span }) => {
    const symbol = labelsOf(program, scope).get(label)
    return symbol ? { text: `.export ${symbol}`, span } : []
  })
  return [
    ...translateLines(lines, `${program.newSymbol('p8o_', scope.path)}__`, resolverIn(program, scope)),
    ...exports,
  ]
}

export function addAssembly(program: Program, symbol: string, lines: readonly string[], span: Span): void {
  program.assembly.push(
    ['.segment "CODE"', `.export ${symbol}`, `${symbol}:`, ...lines].map((text) => ({ text, span })),
  )
}

function directiveLines(program: Program, scope: Scope, directive: StatementOf<'directive'>): string[] {
  const { name, values, span } = directive
  if (name === 'align') {
    const interval = literalOf(values[0] ?? fail(span, '%align takes one value'), 0x10000)
    return interval < 2 ? fail(span, 'an interval must be from 2 to 65536') : [`.align ${interval}`]
  }
  if (name === 'jmptable') {
    return values.map((node) => {
      const meaning = node.kind === 'name' ? lookUp(scope, node.path, node.span).meaning : undefined
      return `jmp ${meaning?.kind === 'sub' ? valueFor(program, meaning, '', span).symbol : fail(node.span, 'expected a subroutine')}`
    })
  }
  const { bytes } = includedFile(program, directive)
  const offset = values[1] ? literalOf(values[1], bytes.length) : 0
  const length = values[2] ? literalOf(values[2], bytes.length - offset) : bytes.length - offset
  if (length > 0xffff) fail(span, 'this is more than 64 KB')
  return Array.from(
    { length: Math.ceil(length / 64) },
    (_, row) => `.byte ${bytes.subarray(offset + row * 64, offset + Math.min(length, row * 64 + 64)).join()}`,
  )
}

function labelFor(program: Program, meaning: Meaning): string {
  return program.once('label', meaning, () => program.newSymbol('p8_', pathOf(meaning)))
}

/** Brings in the assembly and data of a scope. */
export function emitScope(program: Program, scope: Scope): void {
  const { sub, block } = scope
  const isCode = sub && (sub.declaration.form === 'asmsub' || isAssemblyOnly(sub))
  const statements = sub && isAssemblyOnly(sub) ? sub.declaration.body : scope.data
  if (sub && !isCode) routineOf(program, sub)
  const emit = () => {
    const { span } = sub ?? block
    const lines = (texts: string[], at = span) => texts.map((text) => ({ text, span: at }))
    const label = (meaning: Meaning) =>
      lines([`.export ${labelFor(program, meaning)}`, `${labelFor(program, meaning)}:`], meaning.span)
    const body = statements.flatMap((it) => {
      if (it.kind === 'label') return label(scope.names.get(it.name) as Meaning)
      return it.kind === 'directive' && it.name !== 'asminclude'
        ? lines(directiveLines(program, scope, it), it.span)
        : translated(program, scope, it)
    })
    // `.align` would move the start of a block that has an address.
    const aligned = ({ text, span }: AssemblyText) => {
      const position = `(${block.address}+*-${labelFor(program, block)})`
      const gap = `.res (($1)-${position} .mod ($1)) .mod ($1)`
      return { text: block.address === undefined ? text : text.replace(/\.align ([^,]+)/, gap), span }
    }
    const end = isCode && (sub.declaration.inline || sub.declaration.form === 'sub') ? ['rts'] : []
    program.assembly.push([
      ...lines([`.segment "${program.segmentOf(block, 'CODE')}"`]),
      ...label(sub ?? block),
      ...body.map(aligned),
      ...lines(end),
    ])
  }
  if (isCode || statements.length > 0 || (!sub && block.address !== undefined))
    program.once('emitted', scope, () => program.later(emit))
}

export function dataLabel(program: Program, meaning: LabelName | BlockScope, span: Span): string {
  const scope = meaning.kind === 'block' ? meaning.inner : meaning.scope
  if (meaning.kind === 'block' ? scope.data.length === 0 && meaning.address === undefined : !meaning.isData)
    fail(span, `the address of '${meaning.name}' is not supported, as it does not stand before data or assembly`)
  emitScope(program, scope)
  return labelFor(program, meaning)
}

/** The symbol of an asmsub or an extsub. */
export function assemblyEntry(program: Program, sub: Sub): string {
  const { address, inline, body, span } = sub.declaration
  const symbol = labelFor(program, sub)
  if (address) {
    program.once('extsub', sub, () => {
      const value = requireConstant(coerce(evaluate(contextOf(program, sub.scope), address), uword))
      program.assembly.push([{ text: `.export ${symbol}: absolute = ${value}`, span }])
    })
    return symbol
  }
  const operations = inline ? body.flatMap((it) => sourceLines(program, it)).map(({ operation }) => operation) : []
  const count = (pattern: RegExp) => operations.filter((it) => pattern.test(it)).length
  if (count(/^ph/) !== count(/^pl/))
    fail(span, 'an inline asmsub with arguments or results that leaves the stack changed is not supported')
  emitScope(program, sub.inner)
  return symbol
}

function asStatement(context: Context, lines: readonly AssemblyLine[], span: Span): Expression[] {
  const { program, routine } = context
  routine.hasAssembly = true
  if (!routine.flags) return [assembled(lines, span)]
  const status = program.define(`${routine.entity.name}.status`, ubyte.c, span, 'BSS')
  const operand = { symbol: program.export(status), offset: 0, part: 'whole' } as const
  const keeping = ['php', 'pha', 'php', 'pla', 'sta', 'pla', 'plp'].map(
    (mnemonic): AssemblyLine =>
      mnemonic === 'sta'
        ? { kind: 'instruction', mnemonic, mode: 'absolute', operand }
        : { kind: 'instruction', mnemonic, mode: 'implied' },
  )
  return [
    assembled([...lines, ...keeping], span),
    ...flagsOfStatus(context, { type: ubyte, code: named(status, span) }),
  ]
}

function inline({ program, routine }: Context, scope: Scope, lines: readonly Line[]) {
  return inlineLines(lines, `${program.newSymbol('p8i_', routine.entity.name)}__`, resolverIn(program, scope))
}

/** The body of an `inline asmsub`, if it is plain instructions. */
export function inlineAssembly(context: Context, sub: Sub, span: Span): Expression[] | undefined {
  const written = sub.declaration.body.flatMap((it) => sourceLines(context.program, it))
  const lines = inline(context, sub.inner, written)
  if (written.some(leaves)) context.routine.entity.inline = 'never'
  return lines && asStatement(context, lines, span)
}

/** The piece takes its return address off the stack, which is then as deep as if the piece were inline. */
function outOfLine(program: Program, scope: Scope, statement: Statement): string {
  const { span } = statement
  const symbol = program.newSymbol('p8_asm_', scope.path)
  const [back, a, flags] = ['back', 'a', 'flags'].map((it) => `${symbol}__${it}`)
  const way = `sta ${a}+1,php,pla,sta ${flags}+1,pla,cld,clc,adc #1,sta ${back}+1,pla,adc #0,sta ${back}+2,${flags}: lda #0,pha,${a}: lda #0,plp`
  const body = translated(program, scope, statement)
  addAssembly(program, symbol, way.split(','), span)
  program.assembly.at(-1)?.push(...body, { text: `${back}: jmp $ffff`, span })
  return symbol
}

export function assemblyStatement(context: Context, statement: Statement): Expression[] {
  const { program, scope, routine } = context
  const written = sourceLines(program, statement)
  const exit = written.find(leaves)
  if (exit) routine.entity.inline = 'never'
  if (
    exit?.operation === 'rts' &&
    signatureOf(program, scope.sub as Sub).results.some(({ register }) => register !== 'A')
  )
    fail(
      exit.span,
      "an rts among the statements of a sub is not supported unless the sub's result is one byte, or none",
    )
  const lines = inline(context, scope, written) ?? [
    {
      kind: 'instruction',
      mnemonic: 'jsr',
      mode: 'absolute',
      operand: {
        symbol: program.once('piece', statement, () => outOfLine(program, scope, statement)),
        offset: 0,
        part: 'whole',
      },
    },
  ]
  return asStatement(context, lines, statement.span)
}

/** A `nop` for the debugger to stop at. */
export function breakpoint({ program, routine }: Context, span: Span): Expression {
  program.breakpoints.push(span)
  routine.hasAssembly = true
  return assembled([{ kind: 'instruction', mnemonic: 'nop', mode: 'implied' }], span)
}
