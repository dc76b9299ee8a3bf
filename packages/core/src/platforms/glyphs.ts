/** The codes that targets have for characters beyond ASCII. */

export type Glyphs = ReadonlyMap<string, number>

/** Each text holds the characters of consecutive codes. A space passes over one. */
function glyphsFrom(runs: readonly (readonly [first: number, text: string])[]): Glyphs {
  const all = runs.flatMap(([first, text]) => [...text].map((glyph, index) => [glyph, first + index] as const))
  return new Map([['\u00a0', 0x20], ...all.filter(([glyph]) => glyph !== ' ')])
}

export const plainGlyphs = glyphsFrom([])

/** Those from $C1 to $DA show only in the upper-case set, where the lower-case set has its capitals. */
export const petsciiGlyphs = glyphsFrom([
  [0x5c, '£ ↑←'],
  [0xa1, '▌▄▔▁▏▒▕🮏◤🮇├▗└┐▂┌┴┬┤▎▍🮈🮂🮃▃🭿▖▝┘▘▚'],
  [0xc0, '─♠🭲🭸🭷🭶🭺🭱🭴╮╰╯🭼╲╱🭽🭾●🭻♥🭰╭╳○♣🭵♦┼🮌│π◥'],
  [0xa9, '🮙'],
  [0xba, '✓'],
  [0xde, '🮖🮘'],
  [0xd1, '•'],
])

export const atasciiGlyphs = glyphsFrom([
  [0x00, '♥├🮇┘┤┐╱╲◢▗◣▝▘🮂▂▖♣┌─┼●▄▎┬┴▌└ ↑↓←→'],
  [0x60, '♦'],
  [0x7b, '♠│'],
  [0x95, '▀   ▐'],
  [0xa0, '█'],
])

export const oricGlyphs = glyphsFrom([[0x5f, '£©']])

/** PETSCII has no codes for these, but the screen shows them as other characters in reverse. */
const reversedScreenCodes = glyphsFrom([
  [0xa0, '█'],
  [0xdf, '◣ ▐▀'],
  [0xe9, '◢  ▛'],
  [0xfb, '▜▙ ▟▞'],
])

/** A program whose character map gives a Commodore's screen codes, where `a` or `A` is 1, gets those here too. */
export function glyphCode(glyphs: Glyphs, charmap: Uint8Array | undefined, glyph: string): number | undefined {
  const code = glyphs.get(glyph)
  if (glyphs !== petsciiGlyphs || (charmap?.[0x61] !== 1 && charmap?.[0x41] !== 1)) return code
  if (code === undefined) return reversedScreenCodes.get(glyph)
  return code < 0x40 ? code : code - (code < 0xc0 ? 0x40 : 0x80)
}

/** The warning for an escape whose byte the target's character map changes. */
export function remappedEscape(written: number, code: number): string {
  const [from, to] = [written, code].map((it) => it.toString(16).toUpperCase().padStart(2, '0'))
  return `the character map turns the escape for $${from} into $${to}`
}
