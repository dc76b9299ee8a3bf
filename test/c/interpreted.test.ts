import { readdirSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { compileUnit } from '../../packages/core/src/c/compile.ts'
import { interpret } from '../../packages/core/src/ir/interpret.ts'
import { verify } from '../../packages/core/src/ir/verify.ts'
import { targets } from '../../packages/core/src/platforms/table.ts'
import { Diagnostics, formatDiagnostic } from '../../packages/core/src/source/diagnostics.ts'
import { readSource } from '../../packages/core/src/source/files.ts'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const files = {
  read(path) {
    try {
      return readFileSync(path)
    } catch {
      return undefined
    }
  },
}

describe.each(['programs', '../kernels'])('under the IR interpreter, in %s', (folder) => {
  test.each(readdirSync(here(folder)).filter((name) => name.endsWith('.c')))('%s passes its own checks', (name) => {
    const diagnostics = new Diagnostics()
    const options = {
      files,
      target: targets.get('sim6502'),
      unitName: name,
      includeDirectories: [],
      systemDirectories: [here('../../packages/core/runtime/include')],
      defines: {},
    }
    const { module } = compileUnit(readSource(files, here(`${folder}/${name}`)), options, diagnostics)
    expect(diagnostics.list.map((it) => formatDiagnostic(it))).toEqual([])
    for (const fn of module.functions.values()) verify(fn)
    expect(interpret([module])).toBe(0)
  })
})
