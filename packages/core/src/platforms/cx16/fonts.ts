import { lowerCaseSet } from '../../machine/commodore/character-sets.ts'

export const fontSize = 0x800

/** ISO 8859-15, with the reversed letters that the X16 has among the control codes. */
export const isoSet = Array.from({ length: 256 }, (_, code) => {
  const changed = '¤¦¨´¸¼½¾'.indexOf(String.fromCharCode(code))
  if (changed >= 0) return '€ŠšŽžŒœŸ'[changed]
  if (code === 0x7f || code === 0x9f || code === 0xa0 || code === 0xad) return ' '
  return String.fromCharCode(code & 0x60 ? code : code < 0x80 ? code + 0x40 : code - 0x20)
})

/** What ASCII has and PETSCII lacks. */
const extraGlyphs: Readonly<Record<string, readonly number[]>> = {
  '\\': [0xc0, 0x60, 0x30, 0x18, 0x0c, 0x06, 0x03, 0],
  '^': [0x18, 0x3c, 0x66, 0, 0, 0, 0, 0],
  _: [0, 0, 0, 0, 0, 0, 0, 0xff],
  '`': [0x30, 0x18, 0x0c, 0, 0, 0, 0, 0],
  '{': [0x0e, 0x18, 0x18, 0x70, 0x18, 0x18, 0x0e, 0],
  '|': [0x18, 0x18, 0x18, 0x18, 0x18, 0x18, 0x18, 0],
  '}': [0x70, 0x18, 0x18, 0x0e, 0x18, 0x18, 0x70, 0],
  '~': [0, 0, 0x3b, 0x6e, 0, 0, 0, 0],
}
const box = [0, 0x7e, 0x42, 0x42, 0x42, 0x42, 0x7e, 0]

/** Made from the PETSCII sets. A letter loses its accent, and another sign beyond ASCII is a box. */
export function isoFont(chargen: Uint8Array): Uint8Array {
  const glyphs = isoSet.flatMap((character, code) => {
    const index = lowerCaseSet.indexOf(character.normalize('NFD')[0])
    const rows = index < 0 ? (extraGlyphs[character] ?? box) : chargen.subarray(fontSize + 8 * index).subarray(0, 8)
    return Array.from(rows, (row) => (code & 0x60 ? row : row ^ 0xff))
  })
  return Uint8Array.from(glyphs)
}
