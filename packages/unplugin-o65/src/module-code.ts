import { basename } from 'node:path'
import { fileURLToPath } from 'node:url'
import { alignmentOf, type O65Module, o65Parts } from '@hot65/core/o65'
import { normalizePath } from '@rollup/pluginutils'
import type { Embedded, Fix, SegmentName } from './runtime.ts'

const runtime = normalizePath(fileURLToPath(new URL('./runtime.js', import.meta.url)))
/** The bits of an o65 header that say it is for the 65816, or has 32-bit addresses. */
const wideModes = 0xa000

export const base64 = (bytes: Uint8Array) => Buffer.from(bytes).toString('base64')

/** JavaScript whose default export is the module. The file is parsed here, so that a bundle need not. */
export function moduleCode(path: string, module: O65Module): string {
  const segment = (name: SegmentName) => {
    const { base, size, bytes, relocations } = module.segments[name]
    const fixes = relocations.map(
      ({ offset, part, target, value }): Fix => [offset, o65Parts[part].size, o65Parts[part].shift, target, value],
    )
    return { base, size, base64: base64(bytes), fixes }
  }
  const segments = { text: segment('text'), data: segment('data'), bss: segment('bss'), zeroPage: segment('zeroPage') }
  const hasBanks = [segments.text, segments.data].some(({ fixes }) =>
    fixes.some(([, size, shift]) => size > 2 || shift > 8),
  )
  const embedded: Embedded = {
    name: basename(path),
    limit: hasBanks || module.mode & wideModes ? 0x1000000 : 0x10000,
    alignment: alignmentOf(module),
    imports: module.imports,
    exports: module.exports.map(({ name, segment, value }) => [name, { segment, value }]),
    segments,
  }
  return `import { createModule } from ${JSON.stringify(runtime)}\nexport default /* @__PURE__ */ createModule(${JSON.stringify(embedded)})\n`
}
