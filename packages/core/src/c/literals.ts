/** The values of number, character and string tokens. */
import type { Diagnostics } from '../source/diagnostics.ts'
import type { Target } from '../targets/targets.ts'
import { fail } from './failure.ts'
import type { Token } from './preprocess/lexer.ts'

export interface IntegerLiteral {
  readonly value: number
  readonly decimal: boolean
  readonly unsigned: boolean
  readonly long: boolean
}

export const noFloatingPoint = 'floating point is not supported; use integers or fixed point'

export function readInteger(token: Token, diagnostics: Diagnostics): IntegerLiteral {
  const match = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(u?l{0,2}|l{1,2}u)$/i.exec(token.text)
  if (!match) {
    const floating = /^(\d*\.|\d+e[+-]?\d)/i.test(token.text)
    fail(diagnostics, token, floating ? noFloatingPoint : `'${token.text}' is not a valid number`)
  }
  const [, digits, suffix] = match
  const value = /^0\d/.test(digits) ? Number.parseInt(digits, 8) : Number(digits)
  if (value > 0xffffffff) fail(diagnostics, token, `${token.text} does not fit in 32 bits`)
  return { value, decimal: digits[0] !== '0', unsigned: /u/i.test(suffix), long: /l/i.test(suffix) }
}

const escapes: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 }

export type CharacterSet = Pick<Target, 'charmap' | 'glyphs'>

/** The target's codes for what is between the quotes. As in cc65, escapes go through the character map too. */
export function readBytes(token: Token, { charmap, glyphs }: CharacterSet, diagnostics: Diagnostics): number[] {
  const body = token.text.slice(token.text[0] === 'L' ? 2 : 1, -1)
  const bytes: number[] = []
  for (const [, octal, hex, escaped, plain] of body.matchAll(/\\([0-7]{1,3})|\\[xX]([\da-fA-F]+)|\\(.)|(.)/gsu)) {
    const char = escaped ?? plain
    if (char === undefined) {
      const value = octal ? Number.parseInt(octal, 8) : Number.parseInt(hex, 16)
      if (value > 255) diagnostics.error(token, `the escape \\${octal ?? `x${hex}`} does not fit in a byte`)
      bytes.push(charmap[value & 255])
    } else if (escaped && escaped in escapes) {
      bytes.push(charmap[escapes[escaped]])
    } else {
      if (escaped && !`\\'"?`.includes(escaped)) diagnostics.warning(token, `unknown escape \\${escaped}`)
      if (char < '\x80' || token.file.encoding === 'bytes') bytes.push(charmap[char.charCodeAt(0)])
      else if (!glyphs) bytes.push(...new TextEncoder().encode(char).map((byte) => charmap[byte]))
      else
        bytes.push(glyphs.get(char) ?? fail(diagnostics, token, `the target has no '${char}'; write a code as \\xNN`))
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
