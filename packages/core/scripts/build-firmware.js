import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { assemble } from '../dist/asm/assemble.js'
import { link } from '../dist/link/link.js'
import { parseConfig } from '../dist/link/parse-config.js'
import { lowerCaseSet, upperCaseSet } from '../dist/machine/commodore/character-sets.js'
import { targets } from '../dist/platforms/table.js'
import { Diagnostics, formatDiagnostic } from '../dist/source/diagnostics.js'
import { readSource } from '../dist/source/files.js'

const files = { read: (path) => (existsSync(path) ? readFileSync(path) : undefined) }
const jamOpcode = 0x02
const notice = '// Built from runtime/firmware by scripts/build-firmware.js.'

function source(name) {
  return readSource(files, fileURLToPath(new URL(`../runtime/firmware/${name}`, import.meta.url)).replaceAll('\\', '/'))
}

function buildRoms(folder) {
  const diagnostics = new Diagnostics()
  const object = assemble(source(`${folder}firmware.s`), { files, target: targets.get('none') }, diagnostics)
  const config = parseConfig(source(`${folder}firmware.cfg`), diagnostics)
  const result = diagnostics.failed ? undefined : link([object], config, {}, diagnostics)
  if (!result) throw new Error(diagnostics.list.map((diagnostic) => formatDiagnostic(diagnostic)).join('\n'))
  const entryPoints = [...result.symbols].filter(([name]) => name.startsWith('entry_')).map(([, { value }]) => value)
  return { bytes: result.files[0].bytes, entryPoints }
}

/** The eight bytes of each glyph in font.txt, by character. */
function readGlyphs() {
  const glyphs = new Map([[' ', Array(8).fill(0)]])
  for (const block of source('font.txt')
    .text.trim()
    .split(/\n\s*\n/)
    .slice(1)) {
    const [characters, ...rows] = block.split('\n').map((line) => line.trim().split(/\s+/))
    for (const [index, character] of characters.entries()) {
      const art = rows.map((row) => row[index])
      if (!/^([.#]{8},){8}$/.test(`${art},`)) throw new Error(`font.txt: the glyph ${character} is not 8 by 8`)
      glyphs.set(
        character,
        art.map((row) => Number.parseInt(row.replaceAll('.', '0').replaceAll('#', '1'), 2)),
      )
    }
  }
  return glyphs
}

function buildFont() {
  const glyphs = readGlyphs()
  return [upperCaseSet, lowerCaseSet].flatMap((set) => {
    const plain = set.flatMap((character) => {
      if (!glyphs.has(character)) throw new Error(`font.txt has no glyph for ${character}`)
      return glyphs.get(character)
    })
    return [...plain, ...plain.map((row) => row ^ 0xff)]
  })
}

/** The stretches between long runs of filler, as offsets and base64. */
function pack(bytes) {
  const filler = String.fromCharCode(jamOpcode)
  const stretches = String.fromCharCode(...bytes).matchAll(new RegExp(`[^${filler}].*?(?=${filler}{16}|$)`, 'gs'))
  return Array.from(stretches, (match) => [match.index, btoa(match[0])])
}

/** Where each computer's source is, and the size of its BASIC, which the KERNAL follows. */
const computers = { c64: { folder: '', basicSize: 0x2000 }, c128: { folder: 'c128/', basicSize: 0x8000 } }

function moduleOf({ folder, basicSize }) {
  const { bytes, entryPoints } = buildRoms(folder)
  return `${notice}
import { chargen } from './font.js'
const bytes = new Uint8Array(${bytes.length}).fill(${jamOpcode})
for (const [offset, text] of ${JSON.stringify(pack(bytes))}) {
  bytes.set(Uint8Array.from(atob(text), (character) => character.charCodeAt(0)), offset)
}
export const firmware = {
  basic: bytes.subarray(0, ${basicSize}),
  kernal: bytes.subarray(${basicSize}),
  chargen,
  entryPoints: ${JSON.stringify(entryPoints)},
}
`
}

/** It is a module of its own, since the X16 needs no ROM but this. */
function fontModule() {
  const text = JSON.stringify(Buffer.from(buildFont()).toString('base64'))
  return `${notice}\nexport const chargen = Uint8Array.from(atob(${text}), (character) => character.charCodeAt(0))\n`
}

/** Writes the font and each computer's ROMs to dist/firmware with our own assembler and linker, so `tsc` must have run. */
export function buildFirmware() {
  const folder = new URL('../dist/firmware/', import.meta.url)
  mkdirSync(folder, { recursive: true })
  writeFileSync(new URL('font.js', folder), fontModule())
  for (const [name, computer] of Object.entries(computers))
    writeFileSync(new URL(`${name}.js`, folder), moduleOf(computer))
}
