import { existsSync } from 'node:fs'
import { sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Program } from '@hot65/core'

/** Generated modules import from here by path, since the package may be installed under either of two names. */
export const ownFolder = fileURLToPath(new URL('.', import.meta.url)).replaceAll(sep, '/')

export const base64 = (bytes: Uint8Array) => Buffer.from(bytes).toString('base64')

/** Without `<`, so that it stays text in a script that is inlined into a page. */
export const stringLiteral = (text: string) => JSON.stringify(text).replaceAll('<', '\\u003c')

/** In an object literal, a key `__proto__` would set the prototype. */
export const dataLiteral = (data: unknown) => `JSON.parse(${stringLiteral(JSON.stringify(data))})`

/** A module whose default export is the program that `expression` gives, with its machine if that is not the C64. */
export function programModule(target: string, expression: string): string {
  const path = `${ownFolder}player/machines/${target}.js`
  if (target === 'c64' || !/^[\w-]+$/.test(target) || !existsSync(path)) return `export default ${expression}\n`
  const withMachine = `Object.defineProperty(${expression}, Symbol.for('hot65.machine'), { value: machine, enumerable: true })`
  return `import machine from ${JSON.stringify(path)}\nexport default ${withMachine}\n`
}

/** A module whose default export is `program`, with its bytes embedded. */
export function embed({ bytes, ...rest }: Program): string {
  const decoded = `Uint8Array.from(atob(${JSON.stringify(base64(bytes))}), (character) => character.charCodeAt(0))`
  return programModule(rest.target, `{ ...${dataLiteral(rest)}, bytes: ${decoded} }`)
}

/** As the result of `load`. It has no lines that map to the source. */
export function javaScript(code: string) {
  return { code, moduleType: 'js', map: { mappings: '' } } as const
}
