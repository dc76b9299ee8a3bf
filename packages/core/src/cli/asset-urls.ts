/** Finds each `new URL('./path', import.meta.url)` in a script. */

/** The ids of the modules that may hold one. */
export const scriptIds = /\.(?:[cm]?[jt]sx?|vue|svelte)(?:\?|$)/

export interface AssetUrl {
  readonly specifier: string
  /** The range of the call's arguments. */
  readonly start: number
  readonly end: number
}

/** Comments and strings are matched too, so that a call which is only quoted in one is passed over. */
const pattern = new RegExp(
  [
    /\/\/.*|\/\*[\s\S]*?\*\//,
    /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[\s\S]|\$(?!\{)|[^`\\$])*`/,
    /(\bnew\s+URL\s*\(\s*)(["'`])([^"'`\n]+)\2\s*,\s*import\.meta\.url\b(?=\s*,?\s*\))/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
)

export function findAssetUrls(code: string): AssetUrl[] {
  return [...code.matchAll(pattern)].flatMap(({ 0: whole, 1: head, 3: specifier, index }) =>
    head ? [{ specifier, start: index + head.length, end: index + whole.length }] : [],
  )
}
