import fc from 'fast-check'
import { expect, test } from 'vitest'
import { assemble } from '../../packages/core/src/asm/assemble.ts'
import { installation } from '../../packages/core/src/build/installation.ts'
import { diskFiles } from '../../packages/core/src/cli/disk.ts'
import { FormatError } from '../../packages/core/src/formats/format-error.ts'
import { link } from '../../packages/core/src/link/link.ts'
import { parseConfig } from '../../packages/core/src/link/parse-config.ts'
import { readLinkInput, writeArchive } from '../../packages/core/src/object/archive.ts'
import { writeObject } from '../../packages/core/src/object/write-object.ts'
import { Diagnostics } from '../../packages/core/src/source/diagnostics.ts'
import { decodeSource } from '../../packages/core/src/source/source-file.ts'
import { targetNamed } from '../../packages/core/src/targets/targets.ts'
import { sources } from './sources.ts'

const encode = (text) => new TextEncoder().encode(text)
const options = { files: diskFiles, target: targetNamed('none') }
const objectOf = (bytes, diagnostics = new Diagnostics()) => assemble(decodeSource('a.s', bytes), options, diagnostics)
const configBytes = diskFiles.read(`${installation.configs}/none.cfg`)
const source = encode(sources['scopes and labels'])
const objectBytes = writeObject(objectOf(source), { labels: true })

/** Each edit copies a few bytes of the file over another place in it. */
const damaged = (bytes) =>
  fc
    .array(fc.tuple(fc.nat(bytes.length), fc.nat(bytes.length), fc.nat(6)), { minLength: 1, maxLength: 4 })
    .map((edits) => {
      const copy = bytes.slice()
      for (const [to, from, length] of edits) copy.copyWithin(to, from, from + length)
      return copy
    })

function linksOrExplains(readInput, config = configBytes) {
  const diagnostics = new Diagnostics()
  try {
    const [input, parsed] = [readInput(diagnostics), parseConfig(decodeSource('a.cfg', config), diagnostics)]
    if (!diagnostics.failed) expect(link([input], parsed, {}, diagnostics) ?? diagnostics.failed).toBeTruthy()
  } catch (error) {
    expect(error).toBeInstanceOf(FormatError)
  }
}

const check = (bytes, attempt) => fc.assert(fc.property(damaged(bytes), attempt), { seed: 6502, numRuns: 150 })

test.for(['scopes and labels', 'macros and token functions', 'structs and enums', 'features'])(
  'damaged assembly gets diagnostics, not a crash: %s',
  (name) => check(encode(sources[name]), (bytes) => linksOrExplains((diagnostics) => objectOf(bytes, diagnostics))),
)

test('a damaged cfg gets diagnostics, not a crash', () => {
  check(configBytes, (bytes) => linksOrExplains(() => objectOf(source), bytes))
})

test('a damaged object or library gets a message, not a crash', () => {
  for (const file of [objectBytes, writeArchive([{ name: 'a.o', bytes: objectBytes }])]) {
    check(file, (bytes) => linksOrExplains(() => readLinkInput('a', bytes)))
  }
})
