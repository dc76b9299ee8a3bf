/** How the characters of a string become bytes. */

import { glyphCode, remappedEscape } from '../platforms/glyphs.ts'
import { spanOfPart } from '../source/source-file.ts'
import type { Assembler } from './assembler.ts'
import type { Token } from './token.ts'

/** A byte above 127, from an escape or an 8-bit file, is held in this private-use page, apart from real characters. */
const rawBytePage = 0xf700

export function rawByte(byte: number): string {
  return String.fromCharCode(byte < 0x80 ? byte : rawBytePage + byte)
}

/** A string as a message or a file name. */
export function plainText(text: string): string {
  return text.replace(/[\uf780-\uf7ff]/g, (raw) => String.fromCharCode(raw.charCodeAt(0) - rawBytePage))
}

/** A program that has set the entry itself knows what it does. */
function checkEscapes(assembler: Assembler, token: Token, charmap: Uint8Array): void {
  const own = assembler.options.target.charmap
  const written = token.file.text.slice(token.start, token.end)
  const values = Array.from(written.matchAll(/\\(?:x(..)|.)/g), ([, digits]) => Number.parseInt(digits, 16))
  const value = values.find((it) => it >= 0 && own[it] !== it && own[it] === charmap[it])
  if (value === undefined) return
  const note = { message: 'a number outside the string, or .literal, keeps the byte as it is written' }
  assembler.report('warning', assembler.siteOf(token), remappedEscape(value, own[value]), note)
}

/** The bytes of a string or character token, through `charmap` if one is given. */
export function encodeText(assembler: Assembler, token: Token, charmap?: Uint8Array): number[] {
  const { glyphs, name } = assembler.options.target
  const bytes: number[] = []
  if (!assembler.readsFile) assembler.spend(token.text.length, token)
  if (charmap && assembler.syntax.features.has('string_escapes')) checkEscapes(assembler, token, charmap)
  for (const character of token.text) {
    const code = character.charCodeAt(0)
    if (code < 0x80 || (code & 0xff00) === rawBytePage) bytes.push(charmap ? charmap[code & 0xff] : code & 0xff)
    else {
      const own = glyphs && glyphCode(glyphs, charmap, character)
      const utf8 = Array.from(new TextEncoder().encode(character), (byte) => (charmap ? charmap[byte] : byte))
      bytes.push(...(own === undefined ? utf8 : [own]))
      if (!glyphs || own !== undefined) continue
      const span = spanOfPart(token, character)
      const lack = `the ${name} has no character '${character}'`
      if (token.kind !== 'string') assembler.fail(span, lack)
      assembler.report('warning', assembler.siteOf(span), `${lack}, so it gets the ${utf8.length} bytes of its UTF-8`)
    }
  }
  return bytes
}
