import { sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { installation, type Program } from '@hot65/core'
import { hasSystem } from '@hot65/core/systems'

/** Generated modules import from here by path, since the package may be installed under either of two names. */
export const ownFolder = fileURLToPath(new URL('.', import.meta.url)).replaceAll(sep, '/')

export const base64 = (bytes: Uint8Array) => Buffer.from(bytes).toString('base64')

/** Without `<`, so that it stays text in a script that is inlined into a page. */
export const stringLiteral = (text: string) => JSON.stringify(text).replaceAll('<', '\\u003c')

/** In an object literal, a key `__proto__` would set the prototype. */
export const jsonLiteral = (json: string) => `JSON.parse(${stringLiteral(json)})`
export const dataLiteral = (data: unknown) => jsonLiteral(JSON.stringify(data))

/**
 * A module whose default export is the program that `expression` gives. It brings the program's system, if there is one,
 * and leaves it where `player/systems.ts` looks. A system imports only by path, so no bundler needs help to follow it.
 */
export function programModule(target: string, expression: string): string {
  const program = `export default ${expression}\n`
  if (!hasSystem(target)) return program
  const path = `${installation.home}/dist/platforms/${target}/system.js`
  const systems = "globalThis[Symbol.for('hot65.systems')]"
  const registration = `${systems} ??= new Map()\n${systems}.set(${JSON.stringify(target)}, system)`
  return `import system from ${JSON.stringify(path)}\n${registration}\n${program}`
}

/** A module whose default export is `program`, with its bytes embedded. */
export function embed({ bytes, ...rest }: Program & { readonly id?: string }): string {
  const decoded = `Uint8Array.from(atob(${JSON.stringify(base64(bytes))}), (character) => character.charCodeAt(0))`
  return programModule(rest.target, `{ ...${dataLiteral(rest)}, bytes: ${decoded} }`)
}

/** As the result of `load`. It has no lines that map to the source. */
export function javaScript(code: string) {
  return { code, moduleType: 'js', map: { mappings: '' } } as const
}
