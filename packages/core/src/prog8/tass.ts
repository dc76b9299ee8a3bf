/** Reads the 64tass syntax of `%asm`, and writes it for our assembler or as the IR's inline assembly. */
import type { AssemblyLine, AssemblyOperand } from '../ir/ir.ts'
import { cpus } from '../isa/cpus.ts'
import { findOpcode, type Mode } from '../isa/opcodes.ts'
import type { Span } from '../source/source-file.ts'
import { encode } from './encodings.ts'
import { fail } from './failure.ts'

export interface Line {
  readonly label?: string
  /** A mnemonic, a directive, `=` or nothing. */
  readonly operation: string
  readonly operand: string
  readonly span: Span
}

/** A number, or an offset from a linker's symbol. */
export type Resolver = (name: string, span: Span) => { readonly symbol?: string; readonly offset: number }

const aliases: Record<string, string> = { bge: 'bcs', blt: 'bcc', shl: 'asl', shr: 'lsr' }
const isMnemonic = (word: string) =>
  Object.hasOwn(aliases, word) || !!cpus.get('W65C02')?.instructions.has(word.toLowerCase())

const namePattern = '[\\p{L}_][\\p{L}\\p{N}_]*'
const labelPattern = new RegExp(`^(?:([+-])(?=\\s|$)|(${namePattern})(:?))\\s*`, 'u')
const wordPattern = new RegExp(
  `"[^"]*"|'[^']*'|\\$[\\da-fA-F]+|\\d+|${namePattern}(?:\\.${namePattern})*|[=!]=|%(?![01])`,
  'gu',
)

export function linesOf({ file, start, end }: Span): Line[] {
  return [...file.text.slice(start, end).matchAll(/^([ \t]*)((?:"[^"\n]*"|'[^'\n]*'|[^;\n])*)/gm)].flatMap((match) => {
    const text = match[2].trim()
    const from = start + match.index + match[1].length
    const [all = '', anonymous, name, colon] = labelPattern.exec(text) ?? []
    const label = anonymous ?? (name && (colon || !isMnemonic(name)) ? name : undefined)
    const [, word, operand] = /^(=|[.\w]*)\s*(.*)$/s.exec(text.slice(label ? all.length : 0)) as string[]
    const operation = Object.hasOwn(aliases, word) ? aliases[word] : word.toLowerCase()
    return text ? [{ label, operation, operand, span: { file, start: from, end: from + text.length } }] : []
  })
}

export const isOwnLabel = (label: string) => /^[-+_]/.test(label)

/** Gives `+`, `-` and `_name` labels unique names, and puts those into the operands. */
function withOwnLabels(lines: readonly Line[], prefix: string): Line[] {
  let region = 0
  const regions = lines.map(({ label, operation }) =>
    label && !isOwnLabel(label) && operation !== '=' ? ++region : region,
  )
  const indexesOf = (label: string) => lines.flatMap((line, index) => (line.label === label ? index : []))
  const forwards = indexesOf('+')
  const backwards = indexesOf('-')
  return lines.map((line, here) => {
    const anonymous = (signs: string) => {
      const candidates =
        signs[0] === '+' ? forwards.filter((it) => it > here) : backwards.filter((it) => it <= here).reverse()
      return prefix + (candidates[signs.length - 1] ?? fail(line.span, `there is no label for this '${signs}'`))
    }
    const local = (name: string) => {
      const index = name[0] === '_' ? indexesOf(name).find((it) => regions[it] === regions[here]) : undefined
      return index === undefined ? name : prefix + index
    }
    const operand = line.operand
      .replace(wordPattern, local)
      .replace(/^(\++|-+)(?=$|\s*,)|\((\++|-+)\)/g, (_, bare, enclosed) => anonymous(bare ?? enclosed))
    return { ...line, operand, label: line.label && isOwnLabel(line.label) ? prefix + here : line.label }
  })
}

const itemsOf = (operand: string) =>
  (operand.match(/(?:"[^"]*"|'[^']*'|\([^)]*\)|[^,])+/g) ?? []).map((it) => it.trim())

const dataDirectives: Record<string, readonly [ours: string, mask?: string]> = {
  '.byte': ['.byte'],
  '.text': ['.byte'],
  '.null': ['.byte'],
  '.char': ['.byte', '$ff'],
  '.word': ['.word'],
  '.addr': ['.word'],
  '.sint': ['.word', '$ffff'],
  '.long': ['.faraddr'],
  '.dword': ['.dword'],
  '.dint': ['.dword'],
  '.fill': ['.res'],
  '.align': ['.align'],
  '.if': ['.if'],
  '.elsif': ['.elseif'],
  '.else': ['.else'],
  '.endif': ['.endif'],
  '.fi': ['.endif'],
  '.rept': ['.repeat'],
}

/** One line of ca65 for each. `prefix` starts the names that no other piece may have. */
export function translateLines(
  written: readonly Line[],
  prefix: string,
  resolve: Resolver,
): { text: string; span: Span }[] {
  const counters: (readonly [name: string, value: string])[] = []
  const expression = (text: string, span: Span): string => {
    // In 64tass, `<` and `>` take all that follows them.
    if (/^[<>]/.test(text)) return `${text[0]}(${expression(text.slice(1), span)})`
    return text.replace(wordPattern, (word) => {
      if (/^["']/.test(word)) return encode(word.slice(1, -1).replaceAll('\\', '\\\\'), 'petscii', span).join()
      if (/^[$\d]/.test(word) || word.startsWith(prefix)) return word
      if (/^[=!%]/.test(word)) return { '==': '=', '!=': '<>' }[word] ?? ' .mod '
      const counter = counters.findLast(([name]) => name === word)
      if (counter) return counter[1]
      if (/^[axy]$/i.test(word)) return word
      const { symbol, offset } = resolve(word, span)
      return symbol && offset === 0 ? symbol : `+(${symbol ?? 0}+${offset})`
    })
  }
  const forLoop = ({ operand, span }: Line) => {
    const parts = /^(\w+)\s*:?=([^,]+),\s*\1\s*([<>]=?|!=)([^,]+),\s*\1\s*(?:([-+])=|:?=\s*\1\s*([-+]))([^,]+)$/.exec(
      operand,
    )
    if (!parts) fail(span, 'this form of .for is not supported; write it as .for i=0, i<8, i+=1')
    const [from, to, amount] = [2, 4, 7].map((index) => `(${expression(parts[index].trim(), span)})`)
    const sign = parts[5] ?? parts[6]
    const counter = `${prefix}n${counters.length}`
    const distance = `${sign}(${to}-${from})${/[<>]=/.test(parts[3]) ? '' : '-1'}`
    counters.push([parts[1], `+(${from}${sign}${counter}*${amount})`])
    return `.repeat .max(0, (${distance}+${amount})/${amount}), ${counter}`
  }
  const statement = (line: Line): string => {
    const { operation, operand, span } = line
    if (operation === '.for') return forLoop(line)
    if (operation === '.rept') counters.push(['', ''])
    if (/^\.(next|endfor|endrept)$/.test(operation))
      return counters.pop() ? '.endrepeat' : fail(span, 'this ends no loop')
    if (operation === '.section') return `.pushseg\n.segment "${operand.startsWith('BSS') ? 'BSS' : operand}"`
    if (operation === '.send') return '.popseg'
    if (operation[0] === '.') {
      const [ours, mask] = dataDirectives[operation] ?? fail(span, `the directive ${operation} is not supported`)
      const items = itemsOf(operand).map((it) =>
        it === '?' ? '0' : mask ? `(${expression(it, span)})&${mask}` : expression(it, span),
      )
      return `${ours} ${[...items, ...(operation === '.null' ? [0] : [])].join()}`
    }
    if (operation !== '=' && operation ? !isMnemonic(operation) : !operation && operand)
      fail(
        span,
        `'${operation && line.label ? `${line.label} ${operation}` : operation || line.label || operand}' is not an instruction`,
      )
    const [first = '', ...index] = itemsOf(operand)
    const value =
      first[0] === '#' ? `#${expression(first.slice(1).trim().replace(/^[-~]/, '<$&'), span)}` : expression(first, span)
    return `${operation} ${[value, ...index.map((it) => expression(it, span))].join()}`
  }
  const lines = withOwnLabels(written, prefix)
  // A branch that is too far becomes a jump. Going forwards, that is decided by the most bytes that may lie between.
  const lengthened = (line: Line, here: number): Line => {
    if (!/^b(eq|ne|mi|pl|cs|cc|vs|vc)$/.test(line.operation) || line.operand.includes('*')) return line
    const target = lines.findIndex(({ label }) => label === line.operand)
    const isNear =
      target > here && target - here <= 43 && !lines.slice(here, target).some((it) => it.operation[0] === '.')
    return isNear ? line : { ...line, operation: `j${line.operation.slice(1)}` }
  }
  return lines.map((line, here) => {
    const { label, operation, span } = line
    const name = label?.startsWith(prefix) ? label : label && resolve(label, span).symbol
    return {
      text: `${name ?? ''}${name && operation !== '=' ? ':' : ''} ${statement(line).replace(operation, lengthened(line, here).operation)}`,
      span,
    }
  })
}

const operandForms: readonly (readonly [RegExp, ...Mode[]])[] = [
  [/^a?$/i, 'implied', 'accumulator'],
  [/^#(.+)$/, 'immediate'],
  [/^\((.+),x\)$/i, 'indirectX'],
  [/^\((.+)\),y$/i, 'indirectY'],
  [/^(.+),x$/i, 'zeroPageX', 'absoluteX'],
  [/^(.+),y$/i, 'zeroPageY', 'absoluteY'],
  [/^(.+)$/, 'relative', 'zeroPage', 'absolute'],
]

/** A sum of numbers and at most one symbol, or nothing. */
function simpleOperand(text: string, span: Span, prefix: string, resolve: Resolver): AssemblyOperand | undefined {
  const part = text[0] === '<' ? 'low' : text[0] === '>' ? 'high' : 'whole'
  let sum: ReturnType<Resolver> = { offset: 0 }
  for (const term of text.slice(part === 'whole' ? 0 : 1).split(/(?=[+-])/)) {
    const [, sign, word] = /^([+-]?)(\$[\da-f]+|%[01]+|\d+|[a-z_][\w.]*)$/i.exec(term) ?? []
    if (!word) return undefined
    const number = Number(word.replace('$', '0x').replace('%', '0b'))
    const { symbol, offset } = word.startsWith(prefix)
      ? { symbol: word, offset: 0 }
      : number >= 0
        ? { symbol: undefined, offset: number }
        : resolve(word, span)
    if (symbol && (sum.symbol || sign === '-')) return undefined
    sum = { symbol: symbol ?? sum.symbol, offset: sum.offset + (sign === '-' ? -offset : offset) }
  }
  if (sum.symbol || part === 'whole') return { ...sum, part }
  return { offset: (sum.offset >> (part === 'high' ? 8 : 0)) & 0xff, part: 'whole' }
}

/** Nothing unless each line is a plain instruction of the 6502, and each label is the piece's own. */
export function inlineLines(written: readonly Line[], prefix: string, resolve: Resolver): AssemblyLine[] | undefined {
  if (written.some(({ label, operation }) => (label && !isOwnLabel(label)) || /^[.=]/.test(operation))) return undefined
  const lines: AssemblyLine[] = []
  for (const { label, operation: mnemonic, operand: spaced, span } of withOwnLabels(written, prefix)) {
    if (label) lines.push({ kind: 'label', name: label })
    if (!mnemonic && !spaced) continue
    const text = spaced.replace(/\s+/g, '')
    const [form, ...modes] = operandForms.find(([it]) => it.test(text)) as (typeof operandForms)[number]
    const inner = form.exec(text)?.[1]
    const operand = inner ? simpleOperand(inner, span, prefix, resolve) : undefined
    const isByte =
      operand && (operand.symbol ? operand.part !== 'whole' : operand.offset >= 0 && operand.offset < 0x100)
    const suits = (mode: Mode) =>
      mode === 'relative' ? operand?.symbol?.startsWith(prefix) : isByte || !/^zero|^imm/.test(mode)
    const mode = modes.find((it) => findOpcode(mnemonic, it)?.documented && suits(it))
    if (!mode || (inner && !operand)) return undefined
    lines.push({ kind: 'instruction', mnemonic, mode, operand })
  }
  return lines
}
