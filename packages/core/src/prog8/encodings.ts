import { petsciiCharmap as charmap } from '../platforms/charmaps.ts'
import { glyphCode, petsciiGlyphs } from '../platforms/glyphs.ts'
import type { Span } from '../source/source-file.ts'
import { fail } from './failure.ts'

type Encoder = (character: string) => number | undefined

/** All that `glyphCode` needs to see in a map of screen codes. */
const screenMap = Object.assign(new Uint8Array(256), { 97: 1 })
const carriageReturn = 13

const petscii: Encoder = (character) => {
  const code = character.codePointAt(0) as number
  if (character === '\n') return carriageReturn
  if (code < 0x20 || (code >= 0x80 && code < 0xa0)) return code
  return code < 0x80 ? charmap[code] : petsciiGlyphs.get(character)
}

const screenCode: Encoder = (character) => {
  if (character > '\x7f') return glyphCode(petsciiGlyphs, screenMap, character)
  const code = petscii(character) as number
  return code < 0x20 ? code + 0x80 : code < 0x40 ? code : code - (code < 0xc0 ? 0x40 : 0x80)
}

/** ASCII, then the characters from `first` on. */
function extended(first: number, upper: () => string): Encoder {
  return (character) => {
    if (character === '\n') return carriageReturn
    const code = character.codePointAt(0) as number
    if (code < first) return code
    const index = upper().indexOf(character)
    return index < 0 ? undefined : first + index
  }
}

const upperHalf = Uint8Array.from({ length: 0x60 }, (_, index) => 0xa0 + index)
const standard = (label: string) => extended(0xa0, () => new TextDecoder(label).decode(upperHalf))

const encoders: Record<string, Encoder> = {
  default: petscii,
  petscii,
  sc: screenCode,
  iso: standard('iso-8859-15'),
  iso5: standard('iso-8859-5'),
  iso16: extended(
    0xa0,
    () => '\xa0ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ',
  ),
  cp437: extended(
    0x80,
    () =>
      'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0',
  ),
}

const escapes: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\\': '\\', '"': '"', "'": "'" }

export function encode(text: string, encoding: string, span: Span): number[] {
  if (!Object.hasOwn(encoders, encoding))
    fail(span, `the encoding '${encoding}' is not supported; use one of ${Object.keys(encoders).join(', ')}`)
  return [...text.matchAll(/\\x([\da-fA-F]{2})|\\u([\da-fA-F]{4})|\\(.)|./gsu)].map(([all, byte, unicode, escaped]) => {
    if (byte) return Number.parseInt(byte, 16)
    const character = unicode ? String.fromCharCode(Number.parseInt(unicode, 16)) : escaped ? escapes[escaped] : all
    if (!character) fail(span, `there is no escape ${all}`)
    return encoders[encoding](character) ?? fail(span, `the encoding ${encoding} has no code for '${character}'`)
  })
}
