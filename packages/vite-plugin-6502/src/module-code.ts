import type { Program } from '@hot65/core'

export const base64 = (bytes: Uint8Array) => Buffer.from(bytes).toString('base64')

/** A module whose default export is `program`, with its bytes embedded. */
export function embed({ bytes, ...rest }: Program): string {
  const decoded = `Uint8Array.from(atob(${JSON.stringify(base64(bytes))}), (character) => character.charCodeAt(0))`
  return `export default { ...JSON.parse(${JSON.stringify(JSON.stringify(rest))}), bytes: ${decoded} }\n`
}

/** As the result of `load`. It has no lines that map to the source. */
export function javaScript(code: string) {
  return { code, moduleType: 'js', map: { mappings: '' } } as const
}
