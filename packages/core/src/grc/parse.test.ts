import { expect, test } from 'vitest'
import { Diagnostics } from '../source/diagnostics.ts'
import { memoryFiles } from '../source/files.ts'
import { decodeSource, positionOf, sourceOf } from '../source/source-file.ts'
import { parseGrc } from './parse.ts'
import { writeAssembly } from './write-assembly.ts'
import { writeHeader } from './write-header.ts'

const files = memoryFiles({ 'icon.raw': new Uint8Array(64).fill(7), 'short.raw': new Uint8Array(9) })
const head = 'HEADER APPLICATION "a" "b" "c"'

function parse(source, options = {}) {
  const diagnostics = new Diagnostics()
  const file = typeof source === 'string' ? sourceOf('a.grc', source) : decodeSource('a.grc', source)
  const resources = parseGrc(file, { system: 'geos-cbm', files, ...options }, diagnostics)
  const errors = diagnostics.list.map(
    ({ span, message }) => `${positionOf(span).line}:${positionOf(span).column} ${message}`,
  )
  return { resources, errors }
}

const whole = `; all of it
MENU sub 15,20 VERTICAL { "one" MENU_ACTION first "two" SUB_MENU|DYN_SUB_MENU second }
MENU bar 3,4 HORIZONTAL { "file" SUB_MENU sub }
HEADER APPLICATION "Name" "Class" "V1.0" {
  author "Me; myself" info "About" date 24 08 09 10 59 dostype prg mode c64only structure VLIR icon "icon.raw"
}
MEMORY { stacksize 0x200 overlaysize 4096 overlaynums 0 1 3 backbuffer no }
`

test('every field is read', () => {
  expect(parse(whole).resources).toEqual({
    header: {
      type: 'APPLICATION',
      dosName: 'Name',
      className: 'Class',
      version: 'V1.0',
      author: 'Me; myself',
      info: 'About',
      dosType: 'PRG',
      mode: 'c64only',
      structure: 'VLIR',
      date: { year: 24, month: 8, day: 9, hour: 10, minute: 59 },
      icon: { file: 'icon.raw', bytes: new Array(63).fill(7) },
    },
    menus: {
      sub: {
        name: 'sub',
        orientation: 'VERTICAL',
        left: 15,
        top: 20,
        right: 39,
        bottom: 48,
        items: [
          { text: 'one', type: 0, target: 'first' },
          { text: 'two', type: 0xc0, target: 'second' },
        ],
      },
      bar: {
        name: 'bar',
        orientation: 'HORIZONTAL',
        left: 3,
        top: 4,
        right: 22,
        bottom: 19,
        items: [{ text: 'file', type: 0x80, target: 'sub' }],
      },
    },
    memory: { stackSize: 512, overlaySize: 4096, overlayNumbers: [0, 1, 3], backBuffer: false },
  })
})

test('without a date, the stamp is the build’s time or else a fixed one', () => {
  const dateWith = (options) => Object.values(parse(`${head} {}`, options).resources.header.date)
  expect(dateWith({ time: 1700000000 })).toEqual([23, 11, 14, 22, 13])
  expect(dateWith({})).toEqual([0, 1, 1, 0, 0])
})

test('a file that Windows saved reads the same', () => {
  const bytes = Uint8Array.from(
    [...`\ufeff${whole.replaceAll('\n', '\r\n')}`].flatMap((it) => [it.charCodeAt(0), it.charCodeAt(0) >> 8]),
  )
  expect(parse(bytes)).toEqual(parse(whole))
})

test.each([
  ['\n  HEADR', "2:3 expected HEADER, MENU or MEMORY, not 'HEADR'; did you mean 'HEADER'?"],
  [`${head} {\n author Me }`, "2:9 expected the author, in quotes, not 'Me'"],
  [`${head} {\n info "oops }`, '2:7 this string has no closing quote'],
  [`${head} {\n info "café" }`, '2:11 GEOS has no character "é"'],
  [`${head} {\n date 24 13 1 0 0 }`, '2:10 the month must be from 1 to 12, not 13'],
  [`${head} {\n date 24 12 1 }`, "2:15 expected the hour, as a number, not '}'"],
  [`${head} {\n icon "none.raw" }`, "2:7 cannot find the file 'none.raw'"],
  [`${head} {\n icon "short.raw" }`, "2:7 an icon has 63 bytes, but 'short.raw' has 9"],
  [`${head} { structure VLIR }`, '1:1 a VLIR application needs a MEMORY section with overlaynums'],
  [`${head} {}\nMEMORY { overlaynums 0 1 }`, "2:1 overlays need 'structure VLIR' in the HEADER"],
  [`${head} {}\n${head} {}`, '2:1 a file has only one HEADER'],
  [
    'MEMORY { stacksize 1',
    "1:21 expected stacksize, overlaysize, backbuffer, overlaynums or '}', not the end of the file",
  ],
  ['MENU m 0,0 VERTICAL { }', "1:23 expected an item's text, in quotes, not '}'"],
  [
    'MENU m 0,0 VERTICAL { "a" SUB_MENU n }\nMENU n 0,0 VERTICAL { "b" MENU_ACTION f }',
    "1:36 the submenu 'n' must be defined before the menu that opens it",
  ],
  [`MENU m 0,0 HORIZONTAL {${' "a" MENU_ACTION f\n'.repeat(32)}}`, '32:2 a menu has at most 31 items'],
])('an error has its line and column: %s', (source, error) => {
  expect(parse(source)).toEqual({ resources: undefined, errors: [error] })
})

test('a name that is too long is cut, with a warning', () => {
  const { resources, errors } = parse('HEADER APPLICATION "seventeen letters" "" "" {}')
  expect(resources.header.dosName).toBe('seventeen letter')
  expect(errors).toEqual(["1:20 the file's name has 17 characters, and is cut to 16"])
})

test('a damaged file gives resources that can be written, or one error', () => {
  let seed = 9
  const below = (limit) => {
    seed = (seed * 48271) % 0x7fffffff
    return seed % limit
  }
  const pieces = ['', '"', '{', '}', '\n', '\0', '99999999999999999999', '|', ',', '\\', '😀', ' MENU ', '__proto__']
  let accepted = 0
  for (let round = 0; round < 1000; round++) {
    const at = below(whole.length)
    const { resources, errors } = parse(whole.slice(0, at) + pieces[below(pieces.length)] + whole.slice(at + below(12)))
    expect(errors.filter((it) => !it.includes('is cut to'))).toHaveLength(resources ? 0 : 1)
    if (resources) expect(writeHeader(resources) + writeAssembly(resources, 'geos-cbm')).not.toMatch(/undefined|NaN/)
    accepted += +!!resources
  }
  expect(accepted).toBeGreaterThan(30)
})
