/** After the last line: settles what each name means, fills in what is now known, and leaves the rest to the linker. */
import type { Assertion, Export, Expression, Import, ObjectFile, Relocation, Section } from '../object/object-file.ts'
import { addressSizes } from '../object/operators.ts'
import { limits } from '../source/limits.ts'
import { suggestion } from '../source/near-name.ts'
import type { Span } from '../source/source-file.ts'
import type { Assembler } from './assembler.ts'
import { debugInfo } from './debug-info.ts'
import type { SectionBuilder } from './section-builder.ts'
import type { SymbolEntry } from './symbols.ts'
import type { Site } from './token.ts'
import { simplify, type Value, ValueError, widthOf, withPlaces } from './values.ts'

const plainSpan = ({ file, start, end }: Span): Span => ({ file, start, end })

function* visibleNames(symbol: SymbolEntry): Iterable<string> {
  for (let { scope } = symbol; scope; scope = scope.parent) {
    for (const other of scope.symbols.values()) if (other.meaning()) yield other.name
  }
}

function undefinedMessage(symbol: SymbolEntry, wantsAdvice: boolean): string {
  if (symbol.name === ':') return 'there is no such unnamed label'
  if (!symbol.scope) return `'${symbol.name}' is not defined between the ordinary symbols around it`
  let { scope } = symbol
  while (scope.parent?.kind === 'promised') scope = scope.parent
  if (scope.kind === 'promised') {
    const advice =
      suggestion(scope.name, scope.parent?.children.keys() ?? []) ||
      '; one that is defined further on needs its full name, from ::'
    return `there is no scope '${scope.name}'${advice}`
  }
  const what = symbol.linkage === 'export' ? 'is exported but never defined' : 'is not defined'
  return `'${symbol.name}' ${what}${wantsAdvice ? suggestion(symbol.name, visibleNames(symbol)) : ''}`
}

function settleSymbols(assembler: Assembler): void {
  const open = assembler.symbols.all.filter((symbol) => symbol.value === undefined)
  for (const symbol of open) if (symbol.linkage === 'global') symbol.linkage = 'import'
  for (const symbol of open) {
    const site = symbol.uses?.[0] ?? symbol.site
    if (!site || symbol.linkage === 'import') continue
    const meaning = symbol.meaning()
    if (meaning) meaning.uses = [...(meaning.uses ?? []), ...(symbol.uses ?? [])].slice(0, 8)
    else if (assembler.autoImport && symbol.scope && symbol.scope.kind !== 'promised' && !symbol.linkage)
      symbol.linkage = 'import'
    else assembler.report('error', site, undefinedMessage(symbol, assembler.diagnostics.wantsAdvice))
  }
}

const meaningOf = (symbol: SymbolEntry) => symbol.meaning()

function toExpression(whole: Value): Expression {
  let nodes = 0
  const convert = (value: Value): Expression => {
    if (++nodes > limits.linkerTerms) throw new ValueError('the expression is too complex')
    if (typeof value === 'number') return { kind: 'number', value }
    if (value.kind === 'section')
      return { kind: 'section', section: value.section, offset: value.offset, anchor: value.anchor }
    if (value.kind === 'symbol') return { kind: 'import', name: value.symbol.name }
    if (value.kind === 'binary') return { ...value, left: convert(value.left), right: convert(value.right) }
    return { ...value, operand: convert(value.operand) }
  }
  return convert(whole)
}

/** The last word on a value. Where it has none, that is reported. */
function settle(assembler: Assembler, value: Value, site: Site): Expression {
  try {
    return toExpression(simplify(value, meaningOf))
  } catch (error) {
    if (!(error instanceof ValueError || error instanceof RangeError)) throw error
    assembler.report('error', site, error instanceof ValueError ? error.message : 'the expression is too complex')
    return { kind: 'number', value: 0 }
  }
}

/** A symbol that nothing uses may have no value, and that is no error. */
function valueOrZero(symbol: SymbolEntry): Expression {
  try {
    return toExpression(simplify(symbol.term, meaningOf))
  } catch (error) {
    if (!(error instanceof ValueError || error instanceof RangeError)) throw error
    return { kind: 'number', value: 0 }
  }
}

/** What a value would have been without `.org`, if that is no number. */
function unfixed(value: Value): Expression | undefined {
  try {
    const placed = withPlaces(value)
    const expression = placed === undefined ? undefined : toExpression(simplify(placed, meaningOf))
    return expression?.kind === 'number' ? undefined : expression
  } catch (error) {
    if (!(error instanceof ValueError || error instanceof RangeError)) throw error
    return undefined
  }
}

function fixedAddressesOf({ fixups, fixedAddresses }: SectionBuilder, relocations: readonly Relocation[]) {
  const byOffset = new Map([...fixups, ...fixedAddresses].map((fixup) => [fixup.offset, fixup]))
  for (const { offset } of relocations) byOffset.delete(offset)
  return [...byOffset.values()].flatMap(({ offset, size, signed, value: written }): Relocation[] => {
    const value = signed ? undefined : unfixed(written)
    return value ? [{ offset, size, signed, value }] : []
  })
}

function finishSection(assembler: Assembler, section: SectionBuilder, hasOrigin: boolean): Section {
  const relocations: Relocation[] = []
  for (const fixup of section.fixups) {
    const { offset, size, signed, span, expansion } = fixup
    const value = settle(assembler, fixup.value, fixup)
    if (value.kind === 'number') assembler.store(section, offset, size, signed, value.value, span, expansion)
    else relocations.push({ offset, size, signed, value, span: plainSpan(span) })
  }
  const { segment, alignment, gaps, labels, instructions, instructionSources, origin } = section
  const bytes = section.bytes.slice(0, section.length)
  const span = section.span && plainSpan(section.span)
  return {
    segment,
    addressSize: addressSizes[section.width - 1],
    alignment,
    bytes,
    gaps,
    relocations,
    labels,
    instructions,
    instructionSources,
    origin,
    fixedAddresses: hasOrigin ? fixedAddressesOf(section, relocations) : undefined,
    records: section.records.length > 0 ? section.records : undefined,
    span,
  }
}

function collectImports(assembler: Assembler): Import[] {
  const imports = new Map<string, Import>()
  for (const { name, linkage, uses, forced, site, width } of assembler.symbols.all) {
    if (linkage !== 'import' || !(uses || forced)) continue
    const spans = (uses ?? (site ? [site] : [])).map((use) => plainSpan(use.span))
    const addressSize = addressSizes[(width || 2) - 1]
    imports.set(name, { name, addressSize, spans: [...(imports.get(name)?.spans ?? []), ...spans] })
  }
  return [...imports.values()]
}

const textOf = (value: Expression) => JSON.stringify(value, (key, part) => (key === 'anchor' ? undefined : part))

function collectExports(assembler: Assembler): Export[] {
  const exports = new Map<string, Export>()
  for (const symbol of assembler.symbols.all) {
    const { name, linkage, site, tables } = symbol
    const meaning = symbol.meaning()
    if (!site || !meaning || (linkage !== 'export' && linkage !== 'global')) continue
    const value = settle(assembler, meaning.term, site)
    const earlier = exports.get(name)
    if (earlier && textOf(earlier.value) !== textOf(value)) {
      assembler.report('error', site, `'${name}' is exported twice`, { message: 'first here', span: earlier.span })
    }
    const width = symbol.declaredWidth || meaning.width || (value.kind === 'number' ? widthOf(value.value) : 2)
    const addressSize = addressSizes[width - 1]
    const place = value.kind === 'number' ? unfixed(meaning.term) : undefined
    exports.set(name, {
      name,
      addressSize,
      value,
      place,
      tables: tables ?? earlier?.tables,
      span: plainSpan(site.span),
    })
  }
  return [...exports.values()]
}

function checkAssertions(assembler: Assembler): Assertion[] {
  return assembler.assertions.flatMap((assertion) => {
    const { severity, message } = assertion
    const condition = settle(assembler, assertion.condition, assertion)
    if (condition.kind === 'number' && condition.value !== 0) return []
    if (condition.kind !== 'number' || assertion.linkerOnly) {
      return [{ condition, severity, message, span: plainSpan(assertion.span) }]
    }
    assembler.report(severity, assertion, message)
    return []
  })
}

function warnOfGuesses(assembler: Assembler): void {
  for (const guess of assembler.guesses) {
    if (widthOf(simplify(guess.value, meaningOf), guess.value) !== 1) continue
    assembler.report('warning', guess, 'this zero-page address is defined further on, so absolute addressing was used')
  }
}

export function finish(assembler: Assembler, name: string): ObjectFile {
  const errorsBefore = assembler.diagnostics.errorCount
  for (const { site } of assembler.conditionals) assembler.report('error', site, 'this conditional has no .endif')
  for (const { site } of assembler.openScopes) assembler.report('error', site, 'this scope is never closed')
  settleSymbols(assembler)
  const builders = [...assembler.sections.values()]
  const hasOrigin = builders.some(({ origin }) => origin !== undefined)
  const sections = builders.map((section) => finishSection(assembler, section, hasOrigin))
  const exports = collectExports(assembler)
  const assertions = checkAssertions(assembler)
  if (assembler.diagnostics.errorCount === errorsBefore) warnOfGuesses(assembler)
  const { trace, keepsDebugInfo, diagnostics } = assembler
  const debug =
    trace && keepsDebugInfo && diagnostics.errorCount === errorsBefore
      ? debugInfo(assembler, trace, valueOrZero)
      : undefined
  return {
    name,
    sections,
    imports: collectImports(assembler),
    exports,
    assertions,
    debug,
    outlines: assembler.layouts.outlines(),
    included: assembler.paths.size > 0 ? [...assembler.paths] : undefined,
  }
}
