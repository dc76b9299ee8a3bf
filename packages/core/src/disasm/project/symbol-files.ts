/** Platform symbols (`.sym65`), and VICE's label files. */
import type { Diagnostics } from '../../source/diagnostics.ts'
import type { SourceFile, Span } from '../../source/source-file.ts'
import { type Definition, isLabelName } from './annotations.ts'

/** With no value, it takes back an earlier file's symbol. */
export type PlatformSymbol = Definition | { readonly name: string; readonly value: undefined }

const highestAddress = 0xffffff

function* linesOf(file: SourceFile): Iterable<[text: string, span: Span]> {
  for (const { 0: line, index } of file.text.matchAll(/^.*\S.*$/gm))
    yield [line.trim(), { file, start: index + line.search(/\S/), end: index + line.length }]
}

/** A bank may be set apart: `$02/c030`. */
function numberIn(written = ''): number {
  const text = written.replace(/^(\$[\da-f]+)\//i, '$1')
  return /^(\d+|\$[\da-f]+|%[01]+)$/i.test(text) ? Number(text.replace('$', '0x').replace('%', '0b')) : Number.NaN
}

function mirrorIn(words: readonly string[]): Definition['mirror'] | string {
  const [compareMask, compareValue, addressMask] = words.map((it) => numberIn(it))
  if (words.length !== 3 || !(Math.max(compareMask, compareValue, addressMask) <= highestAddress))
    return '*MULTI_MASK takes three numbers of up to 24 bits, or none'
  if (compareMask & addressMask || compareValue & ~compareMask)
    return 'the second number must lie within the first mask, and the third outside it'
  return { compareMask, compareValue, addressMask }
}

function symbolIn(line: string, mirror: Definition['mirror']): PlatformSymbol | string {
  const [, name = '', kind, text, size = '1', comment = ''] =
    /^(\w+)\s*([=@<>])\s*([^\s;]+)\s*([^\s;]+)?\s*(?:;(.*))?$/.exec(line) ?? []
  if (!isLabelName(name)) return 'expected a name, one of = @ < >, a value and perhaps a width'
  if (text.toLowerCase() === 'erase') return { name, value: undefined }
  const value = numberIn(text)
  const width = numberIn(size)
  const isConstant = kind === '='
  if (!(value <= (isConstant ? 0xffffffff : highestAddress))) return `'${text}' is not a number that fits`
  if (!(width >= 1 && width <= 0x10000)) return 'a width is from 1 to 65536'
  const isMirrored = (address: number) => !mirror || (address & mirror.compareMask) === mirror.compareValue
  if (!isConstant && !(isMirrored(value) && isMirrored(value + width - 1)))
    return `${name} does not fit the *MULTI_MASK`
  const style = text[0] === '$' ? 'hex' : text[0] === '%' ? 'binary' : 'decimal'
  const direction = kind === '<' ? 'read' : kind === '>' ? 'write' : undefined
  return {
    name,
    value,
    isConstant,
    width,
    comment: comment.trim(),
    style,
    direction,
    mirror: isConstant ? undefined : mirror,
  }
}

/** A line that cannot be read is left out, with a warning. */
export function readSym65(file: SourceFile, diagnostics: Diagnostics): PlatformSymbol[] {
  const symbols: PlatformSymbol[] = []
  let mirror: Definition['mirror']
  for (const [line, span] of linesOf(file)) {
    const [command, ...words] = line.replace(/\s*;.*/, '').split(/\s+/)
    if (['', '*SYNOPSIS', '*TAG'].includes(command)) continue
    const found =
      command !== '*MULTI_MASK'
        ? symbolIn(line.replaceAll('\u00a0', ' '), mirror)
        : words.length > 0
          ? mirrorIn(words)
          : undefined
    if (typeof found === 'string') diagnostics.warning(span, found)
    else if (found && 'name' in found) symbols.push(found)
    else mirror = found
  }
  return symbols
}

/** Lines such as `al C:0810 .start`. The monitor's other commands are passed over. */
export function readViceLabels(file: SourceFile, diagnostics: Diagnostics): { name: string; address: number }[] {
  return [...linesOf(file)].flatMap(([line, span]) => {
    if (!/^(al|add_label)\s/i.test(line)) return []
    const [, digits, written] = /^\w+\s+(?:\w+:)?\$?([\da-f]{1,6})\s+\.(\S+)$/i.exec(line) ?? []
    const name = written?.replace(/\W/g, '_').padEnd(2, '_')
    if (name && isLabelName(name)) return { name, address: Number.parseInt(digits, 16) }
    diagnostics.warning(span, "expected a label such as 'al C:0810 .start'")
    return []
  })
}
