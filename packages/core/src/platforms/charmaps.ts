/** The code that each character set has for a source byte. */

export const asciiCharmap = Uint8Array.from({ length: 256 }, (_, code) => code)

/** Besides the letters, the codes that cc65 moves, and where it moves them. */
const movedInPetscii = {
  '\b': 0x14,
  '\n': 0x0d,
  '\v': 0x11,
  '\f': 0x93,
  '\r': 0x0a,
  '\x11': 0x0b,
  '\x14': 0x08,
  '\x93': 0x0c,
  '\\': 0xbf,
  _: 0xa4,
  '`': 0xad,
  '{': 0xb3,
  '|': 0xdd,
  '}': 0xab,
  '~': 0xb1,
  '\x7f': 0xdf,
  '\xc0': 0x60,
  '\xdb': 0x7b,
  '\xdc': 0x7c,
  '\xdd': 0x7d,
  '\xde': 0x7e,
  '\xdf': 0x7f,
}

function petscii(): Uint8Array {
  const map = asciiCharmap.slice()
  for (let letter = 0; letter < 26; letter++) {
    map[0x41 + letter] = 0xc1 + letter
    map[0x61 + letter] = 0x41 + letter
    map[0xc1 + letter] = 0x61 + letter
  }
  for (const [from, to] of Object.entries(movedInPetscii)) map[from.charCodeAt(0)] = to
  return map
}

/** PETSCII in its lower-case mode. */
export const petsciiCharmap = petscii()

/** ATASCII has its own codes for the bell, the tab, the end of a line and clearing the screen. */
export const atasciiCharmap = Object.assign(asciiCharmap.slice(), { 7: 0xfd, 9: 0x7f, 10: 0x9b, 12: 0x7d })
