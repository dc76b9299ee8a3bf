/** The values of number, character and string tokens. */

import { glyphCode } from '../platforms/glyphs.ts'
import type { Target } from '../platforms/table.ts'
import type { Diagnostics } from '../source/diagnostics.ts'
import { asCount, limits } from '../source/limits.ts'
import { spanOfPart } from '../source/source-file.ts'
import { fail } from './failure.ts'
import type { Token } from './preprocess/lexer.ts'
import { largestObject } from './types.ts'
import { warnOfOldCc65 } from './warnings.ts'

export interface IntegerLiteral {
  /** It may be rounded, where `exact` is not. */
  readonly value: number
  readonly exact: bigint
  readonly decimal: boolean
  readonly unsigned: boolean
  readonly long: boolean
  /** It is written with `LL`, or needs more than 32 bits. */
  readonly longLong: boolean
}

export function readInteger(token: Token, diagnostics: Diagnostics): IntegerLiteral {
  const plain = +token.text
  if (plain >= 0 && plain <= 0xffff && `${plain | 0}` === token.text)
    return { value: plain, exact: BigInt(plain), decimal: plain > 0, unsigned: false, long: false, longLong: false }
  const match = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(u?l{0,2}|l{1,2}u)$/i.exec(token.text)
  if (!match) fail(diagnostics, token, `'${token.text}' is not a valid ${isFloating(token) ? 'integer' : 'number'}`)
  const [, digits, suffix] = match
  const spelling = digits.replace(/^0(?=\d)/, '0o')
  const value = Number(spelling)
  const exact = value > 2 ** 64 ? undefined : BigInt(spelling)
  if (exact === undefined || exact >> 64n) fail(diagnostics, token, `${token.text} does not fit in 64 bits`)
  const longLong = value > 0xffffffff || /ll/i.test(suffix)
  return { value, exact, decimal: digits[0] !== '0', unsigned: /u/i.test(suffix), long: /l/i.test(suffix), longLong }
}

export function isFloating({ text }: Token): boolean {
  return /^0x/i.test(text) ? /[.p]/i.test(text) : /[.e]/i.test(text)
}

/** The float nearest to a fraction. Going by way of a double would round twice. */
function nearestFloat(numerator: bigint, denominator: bigint): number {
  const shift = 40 + denominator.toString(2).length - numerator.toString(2).length
  const [top, bottom] =
    shift < 0 ? [numerator, denominator << BigInt(-shift)] : [numerator << BigInt(shift), denominator]
  // A lowest bit that stands for the remainder keeps a near miss from looking like a tie.
  return Math.fround(Number((top / bottom) | BigInt(top % bottom !== 0n)) * 2 ** -shift)
}

export function readFloat(token: Token, diagnostics: Diagnostics): number {
  if (token.text.length > limits.digits) fail(diagnostics, token, `a number may have ${asCount(limits.digits)} digits`)
  const hex = /^0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)p([+-]?\d+)[fl]?$/i.exec(token.text)
  const match = hex ?? /^(\d*)\.?(\d*)(?:e([+-]?\d+))?[fl]?$/i.exec(token.text)
  if (!match) fail(diagnostics, token, `'${token.text}' is not a valid number`)
  const [, whole, fraction, written = '0'] = match
  const digits = BigInt(`${hex ? '0x' : ''}${whole}${fraction}`)
  if (digits === 0n) return 0
  const farthest = 200 + 4 * token.text.length
  const exponent = Math.max(-farthest, Math.min(farthest, Number(written))) - fraction.length * (hex ? 4 : 1)
  const scale = (hex ? 2n : 10n) ** BigInt(Math.abs(exponent))
  const value = exponent < 0 ? nearestFloat(digits, scale) : nearestFloat(digits * scale, 1n)
  if (value === 0 || value === Infinity)
    diagnostics.warning(
      token,
      `${token.text} is too ${value ? 'large' : 'small'} for a float, so it is ${value ? 'infinite' : 0}`,
    )
  return value
}

const escapes: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 }

const longestEscape = '\\U00000000'.length
const pieceOfText = /\\([0-7]{1,3})|\\[xX]([\da-fA-F]+)|\\(?:u|U0000)([\da-fA-F]{4})|\\(.)|(.)/gsu

export interface CharacterSet extends Pick<Target, 'charmap' | 'glyphs'> {
  /** The byte for an escape that gives a number. By default, the character map's. */
  escaped?(value: number, token: Token): number
}

/** The target's own code for a character beyond ASCII; or else, as under cc65, its UTF-8 through the character map. */
function codesOfWide(
  char: string,
  token: Token,
  { charmap, glyphs }: CharacterSet,
  diagnostics: Diagnostics,
): number[] {
  const code = glyphs && glyphCode(glyphs, charmap, char)
  if (code !== undefined) return [code]
  const codes = Array.from(new TextEncoder().encode(char), (byte) => charmap[byte])
  if (!glyphs) return codes
  const span = spanOfPart(token, char)
  if (token.kind === 'character') fail(diagnostics, span, `the target has no '${char}'; write a code as \\xNN`)
  warnOfOldCc65(
    diagnostics,
    span,
    `the target has no '${char}', so it gets the ${codes.length} bytes of its UTF-8; write a code as \\xNN`,
  )
  return codes
}

/** The target's codes for what is between the quotes. */
export function readBytes(token: Token, characters: CharacterSet, diagnostics: Diagnostics): number[] {
  const { charmap } = characters
  const body = token.text.slice(token.text[0] === 'L' ? 2 : 1, -1)
  if (body.length > longestEscape * largestObject) fail(diagnostics, token, 'this string is larger than 64 KB')
  const bytes: number[] = []
  for (const [, octal, hex, universal, escaped, plain] of body.matchAll(pieceOfText)) {
    const char = universal ? String.fromCharCode(Number.parseInt(universal, 16)) : (escaped ?? plain)
    if (char === undefined) {
      const value = octal ? Number.parseInt(octal, 8) : Number.parseInt(hex, 16)
      if (value > 255) diagnostics.error(token, `the escape \\${octal ?? `x${hex}`} does not fit in a byte`)
      bytes.push(characters.escaped?.(value & 255, token) ?? charmap[value & 255])
    } else if (escaped && escaped in escapes) {
      bytes.push(charmap[escapes[escaped]])
    } else {
      if (escaped && !`\\'"?`.includes(escaped)) diagnostics.warning(token, `unknown escape \\${escaped}`)
      if (char < '\x80' || (token.file.encoding === 'bytes' && !universal)) bytes.push(charmap[char.charCodeAt(0)])
      else bytes.push(...codesOfWide(char, token, characters, diagnostics))
    }
  }
  return bytes
}

/** A string's content as text for the compiler itself: a file name, a segment name, a line of assembly. */
export function readText(token: Token): string {
  const body = token.text.slice(token.text[0] === 'L' ? 2 : 1, -1)
  return body.replace(/\\(.)/g, (_, char: string) => (char in escapes ? String.fromCharCode(escapes[char]) : char))
}

export function readCharacter(token: Token, characters: CharacterSet, diagnostics: Diagnostics): number {
  const bytes = readBytes(token, characters, diagnostics)
  if (bytes.length !== 1) fail(diagnostics, token, `a character constant holds one byte, but this has ${bytes.length}`)
  return bytes[0]
}
