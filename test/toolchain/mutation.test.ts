// Damaged input gets a diagnostic, never a crash. HOT65_MUTATIONS=20000 runs that many of each, from other seeds.
import { readdirSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { assemble } from '../../packages/core/dist/asm/assemble.js'
import { compileUnit } from '../../packages/core/dist/c/compile.js'
import { ConverterSettings } from '../../packages/core/dist/cli/converter-settings.js'
import { diskFiles } from '../../packages/core/dist/cli/disk.js'
import { UsageError } from '../../packages/core/dist/cli/usage-error.js'
import { debugFile } from '../../packages/core/dist/debug/debug-file.js'
import { FormatError } from '../../packages/core/dist/formats/format-error.js'
import { describeConfig } from '../../packages/core/dist/link/describe-config.js'
import { link } from '../../packages/core/dist/link/link.js'
import { parseConfig } from '../../packages/core/dist/link/parse-config.js'
import { labelFile, mapFile } from '../../packages/core/dist/link/reports.js'
import { listingPage } from '../../packages/core/dist/listing/listing-page.js'
import { readLinkInput, writeArchive } from '../../packages/core/dist/object/archive.js'
import { readO65 } from '../../packages/core/dist/object/o65.js'
import { writeObject } from '../../packages/core/dist/object/write-object.js'
import { targets } from '../../packages/core/dist/platforms/table.js'
import { compileModules } from '../../packages/core/dist/project/backend.js'
import { installation } from '../../packages/core/dist/project/installation.js'
import { Diagnostics, formatDiagnostic } from '../../packages/core/dist/source/diagnostics.js'
import { memoryFiles } from '../../packages/core/dist/source/files.js'
import { decodeSource } from '../../packages/core/dist/source/source-file.js'
import { sources } from './sources.ts'

const longRun = Number(process.env.HOT65_MUTATIONS)
const encode = (text) => new TextEncoder().encode(text)
const target = targets.get('sim6502')
const options = { files: diskFiles, target, debugInfo: true, includeDirectories: [installation.assemblyIncludes] }
const objectOf = (bytes, diagnostics = new Diagnostics()) => assemble(decodeSource('a.s', bytes), options, diagnostics)
const filesIn = (folder, pattern) =>
  readdirSync(folder).flatMap((name) => (pattern.test(name) ? [diskFiles.read(`${folder}/${name}`)] : []))
const plainConfig = diskFiles.read(`${installation.configs}/none.cfg`)
const assemblies = Object.values(sources).map(encode)
const objects = assemblies.map((it) => writeObject(objectOf(it)))

/** Each edit overwrites with bytes from elsewhere in the file, sets one, or cuts the file short. */
function damageBytes(bytes, edits) {
  let copy = bytes.slice()
  for (const [kind, to, from] of edits) {
    const [at, source] = [to % copy.length, from % copy.length]
    if (kind < 4) copy.copyWithin(at, source, source + 1 + kind)
    else if (kind < 9) copy[at] = [0, 0xff, copy[at] + 1, copy[at] ^ 0x80, from][kind - 4]
    else copy = copy.slice(0, at + 1)
  }
  return copy
}

const oddWords = ['0', '-1', '65536', '4294967295', '""', '\n', '\\', '\xff', '\0']

/** Each edit replaces, inserts or drops a word, which gets further into a parser than a changed byte does. */
function damageText(bytes, edits) {
  const words = Buffer.from(bytes)
    .toString('latin1')
    .match(/\s*(?:[.$#]?\w+|"[^"\n]*"|\S)/g)
  for (const [kind, to, from] of edits) {
    const at = to % words.length
    const isAlike = (word) => /\w$/.test(word) === /\w$/.test(words[at])
    const other = kind < 4 ? words.slice(from % words.length).find(isAlike) : words[from % words.length]
    const word = kind === 9 ? ` ${oddWords[from % oddWords.length]}` : other
    words.splice(at, kind === 5 || kind === 6 ? 0 : 1, ...(kind === 7 || kind === 8 || !word ? [] : [word]))
  }
  return Buffer.from(words.join(''), 'latin1')
}

/** `attempt` must end in a result, a diagnostic that can be shown, or one of the errors that are meant for the user. */
function survives(samples, damage, numRuns, attempt) {
  const place = fc.noBias(fc.nat(1e6))
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat(9)), place, place), { minLength: 1, maxLength: 3 })
  let refused = 0
  const property = fc.property(place, edits, (sample, edits) => {
    const diagnostics = new Diagnostics()
    try {
      expect(attempt(damage(samples[sample % samples.length], edits), diagnostics) || diagnostics.failed).toBeTruthy()
      for (const it of diagnostics.list)
        expect(formatDiagnostic(it)).not.toMatch(/^error: .*(undefined|NaN|too deeply)/)
      if (diagnostics.failed) refused++
    } catch (error) {
      if (!(error instanceof FormatError || error instanceof UsageError)) throw error
      refused++
    }
  })
  fc.assert(property, longRun ? { numRuns: longRun } : { seed: 6502, numRuns })
  expect(refused).toBeGreaterThan(0)
}

function linked(inputs, diagnostics, config = plainConfig, forcedImports = []) {
  const parsed = parseConfig(decodeSource('a.cfg', config), diagnostics)
  const result = !diagnostics.failed && link(inputs, parsed, { forcedImports }, diagnostics)
  return result && [mapFile(result), labelFile(result), debugFile(result)]
}

const timeout = longRun ? 0 : undefined

test('damaged C', { timeout }, () => {
  const folders = ['dialect', 'programs'].map((name) => fileURLToPath(new URL(`../c/${name}`, import.meta.url)))
  const settings = { files: diskFiles, target, unitName: 'a.c', defines: {}, includeDirectories: folders }
  const samples = folders.flatMap((folder) => filesIn(folder, /\.c$/))
  survives(samples, damageText, 120, (bytes, diagnostics) => {
    const { module } = compileUnit(
      decodeSource('a.c', bytes),
      { ...settings, systemDirectories: [installation.headers] },
      diagnostics,
    )
    return (
      !diagnostics.failed &&
      writeObject(compileModules([module], { optimise: 'none', platform: target }, diagnostics).object)
    )
  })
})

test.for([damageText, damageBytes])('damaged assembly: %$', { timeout }, (damage) => {
  survives(assemblies, damage, 200, (bytes, diagnostics) => {
    listingPage(memoryFiles({ 'a.s': bytes }), 'a.s')
    const object = objectOf(bytes, diagnostics)
    return !diagnostics.failed && linked([readLinkInput('a.o', writeObject(object))], diagnostics)
  })
})

test('a damaged cfg', { timeout }, () => {
  const object = objectOf(
    encode('.export start\nstart: jmp start\n.data\n.addr start\n.bss\n.res 9\n.zeropage\n.res 2'),
  )
  // What the cfgs import comes from libraries, which are not here.
  const standAlone = (bytes) =>
    encode(
      Buffer.from(bytes)
        .toString()
        .replace(/type *= *import/g, 'type = weak, value = 1'),
    )
  survives(filesIn(installation.configs, /\.cfg$/).map(standAlone), damageText, 400, (bytes, diagnostics) => {
    describeConfig('a.cfg', bytes)
    return linked([object], diagnostics, bytes)
  })
})

test('a damaged object', { timeout }, () => {
  survives(objects, damageBytes, 400, (bytes, diagnostics) =>
    linked([readLinkInput('a.o', bytes, diskFiles)], diagnostics),
  )
})

test('a damaged library', { timeout }, () => {
  const members = ['.export one\n.import two\none: jmp two', '.export two\n.constructor two\ntwo: rts'].map(
    (text, index) => ({ name: `${index}.o`, bytes: writeObject(objectOf(encode(text))) }),
  )
  survives([writeArchive(members)], damageBytes, 400, (bytes, diagnostics) =>
    linked([readLinkInput('a.lib', bytes)], diagnostics, plainConfig, ['one']),
  )
})

test('a damaged o65 module', { timeout }, () => {
  survives(filesIn(`${installation.home}/dist/drivers`, /joy|ram/), damageBytes, 300, (bytes, diagnostics) => {
    const text = new ConverterSettings().convert('a.o65', readO65('a.o65', bytes))
    return linked([objectOf(encode(text), diagnostics)], diagnostics)
  })
})
