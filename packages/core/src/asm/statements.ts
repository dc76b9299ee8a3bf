import { cpus } from '../isa/cpus.ts'
import { suggestion } from '../source/near-name.ts'
import type { Span } from '../source/source-file.ts'
import type { Assembler } from './assembler.ts'
import { conditionalDirectives } from './directives/conditionals.ts'
import { callMacro } from './directives/macros.ts'
import { setOrigin } from './directives/segments.ts'
import { directives } from './directives/table.ts'
import { parseConstant, parseExpression } from './expressions.ts'
import { assembleInstruction } from './instructions.ts'
import { entryOf, type Name, parseName } from './names.ts'
import type { SymbolEntry } from './symbols.ts'
import { endsLine, type Token } from './token.ts'

function unknownWord(assembler: Assembler, token: Token): never {
  const word = token.text.toLowerCase()
  const other = [...cpus.values()].find((cpu) => cpu.instructions.has(word))
  if (other)
    assembler.fail(token, `the ${assembler.cpu.name} has no '${token.text}'; .setcpu "${other.name}" allows it`)
  const near = suggestion(token.text, assembler.macros.keys()) || suggestion(word, assembler.cpu.instructions.keys())
  return assembler.fail(token, `'${token.text}' is not an instruction or a macro${near || ", and a label needs a ':'"}`)
}

/** Assembles the instruction or macro call in hand. False if the identifier is neither. */
function tryOperation(assembler: Assembler): boolean {
  const { text } = assembler.token
  const { macros, instructions } = assembler
  const macro = macros.get(text)
  const instruction = text.length <= 4 && (instructions.get(text) ?? instructions.get(text.toLowerCase()))
  if (macro && (!instruction || assembler.syntax.features.has('ubiquitous_idents'))) callMacro(assembler, macro)
  else if (instruction) {
    const { section } = assembler
    const start = section.length
    let span: Span = assembler.token
    for (let at = assembler.expansion; at; at = at.parent) span = at.call
    assembleInstruction(assembler, instruction)
    section.instructions.push(start, section.length)
    section.instructionSources.files.push(span.file)
    section.instructionSources.starts.push(span.start)
  } else return false
  return true
}

function runDirective(assembler: Assembler): void {
  const keyword = assembler.token
  const conditional = conditionalDirectives.get(keyword.text)
  if (conditional) {
    conditional(assembler, keyword)
    return
  }
  const directive = directives.get(keyword.text)
  if (!directive) {
    assembler.fail(keyword, `'${keyword.text}' is not a directive${suggestion(keyword.text, directives.keys())}`)
  }
  if (directive.readsRaw) assembler.nextRaw()
  else assembler.next()
  directive.run(assembler, keyword)
}

/** operation = directive | instruction | macro call | '*' '=' expression */
function parseOperation(assembler: Assembler): void {
  const { token } = assembler
  if (token.kind === 'directive') runDirective(assembler)
  else if (token.kind === 'identifier') {
    if (!tryOperation(assembler)) unknownWord(assembler, token)
  } else if (token.kind === '*' || token.kind === '$') {
    if (!assembler.syntax.features.has('pc_assignment')) {
      assembler.fail(token, "assigning to '*' needs .feature pc_assignment; .org does the same")
    }
    assembler.next()
    assembler.expect('=')
    setOrigin(assembler)
  } else if (token.kind === 'a:' || token.kind === 'a' || token.kind === 'x' || token.kind === 'y') {
    assembler.fail(token, `'${token.kind[0]}' is a register, so it cannot name a symbol`)
  } else if (!endsLine(token)) assembler.unexpected('a label, an instruction or a directive')
}

function labelOperation(assembler: Assembler, symbol: SymbolEntry, token: Token): void {
  const { section } = assembler
  const start = section.length
  assembler.defineLabel(symbol, token)
  parseOperation(assembler)
  symbol.size = section.length - start
}

/** definition = name ('=' | ':=' | '.set') expression | name ':' [operation] */
function parseDefinition(assembler: Assembler, name: Name): void {
  const { token } = name
  if (assembler.at('=') || assembler.at(':=')) {
    const symbol = entryOf(assembler, name)
    symbol.isLabel = assembler.next().kind === ':='
    assembler.define(symbol, parseExpression(assembler), token)
    symbol.place = assembler.placed
  } else if (assembler.at('directive') && assembler.token.text === '.set') {
    assembler.next()
    const value = parseConstant(assembler)
    assembler.define(entryOf(assembler, name), value, token, true)
  } else {
    const inFirstColumn = token.start === 0 || token.file.text[token.start - 1] === '\n'
    const colonOptional = inFirstColumn && assembler.syntax.features.has('labels_without_colons')
    if (!assembler.accept(':') && !colonOptional) unknownWord(assembler, token)
    labelOperation(assembler, entryOf(assembler, name), token)
  }
}

/** Passes over tokens up to the next conditional directive, and runs that. */
function skipInactive(assembler: Assembler): void {
  for (let { token } = assembler; !endsLine(token); token = assembler.nextRaw()) {
    const conditional = token.kind === 'directive' && conditionalDirectives.get(token.text)
    if (!conditional) continue
    conditional(assembler, token)
    return
  }
}

/** line = [':'] (definition | [operation]). It leaves the line's end in hand. */
export function parseLine(assembler: Assembler): void {
  if (assembler.skipping) {
    while (assembler.skipping && !endsLine(assembler.token)) skipInactive(assembler)
  } else {
    if (assembler.at(':')) {
      assembler.symbols.defineUnnamed(assembler.here(), assembler.fixedPlace())
      assembler.next()
    }
    const { token } = assembler
    if (token.kind === 'identifier') {
      if (!tryOperation(assembler)) parseDefinition(assembler, parseName(assembler))
    } else if (token.kind === 'cheap' || token.kind === '::') parseDefinition(assembler, parseName(assembler))
    else if (token.kind === 'z:' || token.kind === 'f:') {
      labelOperation(assembler, assembler.symbols.entry(token.text), assembler.next())
    } else parseOperation(assembler)
  }
  assembler.requireEndOfLine()
}
