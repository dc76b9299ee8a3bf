/** Finds the files that `#include` and `#embed` name. */

import { type Diagnostics, visibleName } from '../../source/diagnostics.ts'
import { resolvePath } from '../../source/files.ts'
import { findFile, unlessRefused } from '../../source/find-file.ts'
import { asCount, limits } from '../../source/limits.ts'
import { decodeSource, type Span } from '../../source/source-file.ts'
import { abort } from '../failure.ts'
import type { CompileOptions } from '../options.ts'
import { spell, type Token, tokenize } from './lexer.ts'

export interface HeaderName {
  readonly name: string
  readonly quoted: boolean
  readonly span: Span
  /** What follows it on the line. */
  readonly rest: readonly Token[]
}

export interface Header {
  readonly path: string
  readonly bytes: Uint8Array
  readonly system: boolean
}

export function readHeaderName(tokens: readonly Token[]): HeaderName | undefined {
  const quoted = tokens[0]?.kind === 'string'
  const last = quoted ? 0 : tokens.findIndex(({ text }) => text === '>')
  const name = /^(?:"(.+)"|<(.+)>)$/.exec(spell(tokens.slice(0, last + 1)))
  if (!name) return undefined
  const span = { file: tokens[0].file, start: tokens[0].start, end: tokens[last].end }
  return { name: name[1] ?? name[2].trim(), quoted, span, rest: tokens.slice(last + 1) }
}

/** Tokens never change, so all units and builds share those of a header for as long as its bytes stay the same. */
const tokenised = new Map<string, { readonly bytes: Uint8Array; readonly tokens: readonly Token[] }>()
const mostTokenised = 500
/** A larger header would hold on to too much memory. */
const mostTokensShared = 20_000

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a === b || a.length !== b.length) return a === b
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false
  return true
}

export class Headers {
  private readonly options: CompileOptions
  private readonly diagnostics: Diagnostics
  private readonly found = new Map<string, Header | undefined>()
  private readonly unshared = new Map<string, readonly Token[]>()

  constructor(options: CompileOptions, diagnostics: Diagnostics) {
    this.options = options
    this.diagnostics = diagnostics
  }

  private directories({ quoted }: HeaderName, beside: readonly string[]): string[] {
    const { includeDirectories, systemDirectories } = this.options
    return [...new Set([...(quoted ? beside : []), ...includeDirectories, ...systemDirectories])]
  }

  find(header: HeaderName, beside: readonly string[]): Header | undefined {
    const { name } = header
    const directories = this.directories(header, beside)
    const key = [name, ...directories].join('\n')
    if (!this.found.has(key)) {
      if (this.found.size >= limits.entries)
        abort(this.diagnostics, header.span, `a unit may ask for ${asCount(limits.entries)} different files`)
      const file = unlessRefused(
        () => findFile(this.options.files, name, directories),
        (message) => abort(this.diagnostics, header.span, message),
      )
      const system = this.options.systemDirectories.some((directory) => resolvePath(directory, name) === file?.path)
      this.found.set(key, file && { ...file, system })
    }
    return this.found.get(key)
  }

  require(header: HeaderName, beside: readonly string[]): Header {
    const found = this.find(header, beside)
    if (found) return found
    const notes = [`looked in ${this.directories(header, beside).join(', ')}`, this.options.missingHeaderAdvice]
    return abort(
      this.diagnostics,
      header.span,
      `cannot find '${visibleName(header.name)}'`,
      ...notes.flatMap((message) => (message ? { message } : [])),
    )
  }

  tokensOf({ path, bytes, system }: Header): readonly Token[] {
    const isC89 = this.options.standard === 'c89' && !system
    const own = this.unshared.get(path)
    if (own) return own
    const earlier = tokenised.get(path)
    if (earlier && !isC89 && sameBytes(earlier.bytes, bytes)) return earlier.tokens
    const errorsBefore = this.diagnostics.errorCount
    const tokens = tokenize(decodeSource(path, bytes), this.diagnostics, isC89)
    if (tokenised.size >= mostTokenised) tokenised.clear()
    if (this.diagnostics.errorCount > errorsBefore || isC89 || tokens.length > mostTokensShared)
      this.unshared.set(path, tokens)
    else tokenised.set(path, { bytes, tokens })
    return tokens
  }
}
