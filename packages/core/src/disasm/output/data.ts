/** Items of data as statements. */
import type { Analysis } from '../analysis/analyse.ts'
import { numberAt } from '../analysis/references.ts'
import { characterOf } from '../analysis/text.ts'
import type { Encoding, Format } from '../project/annotations.ts'
import type { Operands } from './operands.ts'
import { hexNumber, type Statement } from './syntaxes.ts'

/** A statement, and how many bytes it makes. */
export type Part = readonly [Statement, number]

const longestText = 60

export function byteParts(bytes: Uint8Array, perLine: number, { syntax }: Operands): Part[] {
  const parts: Part[] = []
  for (let at = 0; at < bytes.length; at += perLine) {
    const texts = Array.from(bytes.subarray(at, at + perLine), (byte) => hexNumber(byte))
    const isHex = syntax.name === 'merlin32' && texts.length > 4
    parts.push([
      isHex ? ['hex', texts.join('').replaceAll('$', '')] : [syntax.numbers[0], texts.join(',')],
      texts.length,
    ])
  }
  return parts
}

/** Quoted runs, with any other byte as a number between them. `asNumber` picks those that are no part of the text. */
function textParts(
  bytes: Uint8Array,
  encoding: Encoding,
  asNumber: (at: number) => boolean,
  { syntax }: Operands,
): Part[] {
  const isMerlin = syntax.name === 'merlin32'
  const quote = isMerlin && encoding === 'ascii' ? "'" : '"'
  const flips = syntax.name === 'acme' && encoding === 'highAscii'
  const parts: Part[] = []
  for (let at = 0; at < bytes.length; ) {
    const start = at
    let line = ''
    let isOpen = false
    for (; at < bytes.length && line.length < longestText; at++) {
      const character = asNumber(at) ? undefined : characterOf(bytes[at], encoding)
      const isText = character !== undefined && character !== quote && (isMerlin || character !== '\\')
      if (isOpen && !isText) line += quote
      if (line && !(isOpen && isText)) line += ','
      line += isText ? (isOpen ? '' : quote) + character : hexNumber(bytes[at] ^ (flips ? 0x80 : 0)).slice(+isMerlin)
      isOpen = isText
    }
    if (isOpen) line += quote
    parts.push([flips ? ['!xor', `$80 { ${syntax.text} ${line} }`] : [syntax.text, line], at - start])
  }
  return parts
}

function stringParts(bytes: Uint8Array, { encoding = 'ascii', form }: Format, operands: Operands): Part[] | undefined {
  if (!operands.use(encoding)) return undefined
  const lead = form === 'length16' ? 2 : +(form === 'length8')
  const asNumber = (at: number) => at < lead || (at === bytes.length - 1 && (form === 'terminated' || form === 'dci'))
  const own =
    operands.syntax.name === 'merlin32' &&
    { length8: 'str', length16: 'strl', dci: 'dci', reversed: 'rev' }[form as string]
  if (own && bytes.length > lead) {
    const text = bytes.slice(lead)
    if (form === 'dci') text[text.length - 1] ^= 0x80
    const [[[, operand = ''], length]] = textParts(
      form === 'reversed' ? text.reverse() : text,
      encoding,
      () => false,
      operands,
    )
    if (length === text.length && operand.length === length + 2 && /^['"]/.test(operand))
      return [[[own, operand], bytes.length]]
  }
  return textParts(bytes, encoding, asNumber, operands)
}

export function dataParts(
  offset: number,
  format: Format,
  analysis: Analysis,
  operands: Operands,
  perLine: number,
): Part[] {
  const { syntax } = operands
  const { kind, length, alignment = 0 } = format
  const bytes = analysis.bytes.subarray(offset, offset + length)
  const directive =
    kind === 'little' || (kind === 'big' && length === 1)
      ? syntax.numbers[length - 1]
      : kind === 'big' && length === 2 && syntax.bigWord
  if (directive) {
    const value = numberAt(analysis.bytes, offset, format)
    const reference = analysis.references.operands.get(offset)
    return [
      [
        [directive, reference ? operands.symbolic(reference, value, length) : operands.literal(value, length, format)],
        length,
      ],
    ]
  }
  if (kind === 'include') return [[syntax.include(format.path as string), length]]
  if (/^(fill|junk|uninitialised)$/.test(kind) && bytes.every((byte) => byte === bytes[0])) {
    const end = (analysis.regions.addressOf(offset) ?? Number.NaN) + length
    const aligned =
      length < alignment && end % alignment === 0 && end <= syntax.addressMask
        ? syntax.align?.(alignment, hexNumber(bytes[0]))
        : undefined
    return [[aligned ?? syntax.fill(length, hexNumber(bytes[0])), length]]
  }
  return (kind === 'string' && stringParts(bytes, format, operands)) || byteParts(bytes, perLine, operands)
}
