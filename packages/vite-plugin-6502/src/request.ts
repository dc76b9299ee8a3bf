import { dirname } from 'node:path'
import { entryExtensions, type ProgramFormat, programFormats, suggestion } from '@hot65/core'
import { fromFolder } from '@hot65/core/node'
import { type Context, fail } from './hooks.ts'

/** Matches the ids that are a path with one of `extensions`, followed by what the pattern `rest` matches. */
export function idsWith(extensions: readonly string[], rest = '$'): RegExp {
  return new RegExp(`^[^\\0?]+\\.(?:${extensions.join('|')})${rest}`, 'i')
}

/** The pattern of a query that has `key`. */
export const queryWith = (key: string) => `\\?(?:.*&)?${key}(?:&|$)`

export const entryIds = idsWith(entryExtensions, '(?:\\?|$)')

/** The query keeps its question mark. */
export function splitId(id: string): [path: string, query: string] {
  const [path] = id.split('?')
  return [path, id.slice(path.length)]
}

/** What an import such as `./main.c?d64&url&target=c64` asks for. */
export interface Request {
  readonly entry: string
  readonly format: ProgramFormat | undefined
  readonly wantsUrl: boolean
  readonly target: string | undefined
  readonly cfg: string | undefined
  /** The parts of the query that mean nothing to hot65 or Vite. */
  readonly unknown: readonly string[]
}

const ownKeys = [...programFormats, 'url', 'target', 'cfg', 'html']
/** Those that choose another kind of module, when no format is given. */
const foreignKeys = ['raw', 'url', 'inline', 'html', 'o65']
const knownKeys = [...ownKeys, ...foreignKeys, 'no-inline', 'import', 't', 'v']

/** Nothing for a module that is not a program. `./main.c?raw` and `./main.c?url` are left to Vite. */
export function parseRequest(id: string): Request | undefined {
  if (!entryIds.test(id)) return undefined
  const [entry, search] = splitId(id)
  const query = new URLSearchParams(search)
  const format = programFormats.find((name) => query.has(name))
  const unknown = [...query.keys()].filter((key) => !knownKeys.includes(key))
  const isMistyped = unknown.some((key) => suggestion(key, ownKeys))
  if (!format && !isMistyped && foreignKeys.some((name) => query.has(name))) return undefined
  const cfg = query.get('cfg')?.replaceAll('\\', '/')
  return {
    entry,
    format,
    wantsUrl: query.has('url'),
    target: query.get('target') ?? undefined,
    // A bare name may be one of the cfgs that hot65 ships.
    cfg: cfg?.startsWith('.') ? fromFolder(dirname(entry), cfg) : cfg,
    unknown,
  }
}

/** A near miss is an error. Anything else may be meant for another plugin, and gets a warning. */
export function checkQuery({ unknown }: Request, context: Context): void {
  for (const key of unknown) {
    const advice = suggestion(key, knownKeys)
    if (advice) fail(context, `unknown query '${key}'${advice}`)
    context.warn(`the query '${key}' is ignored; hot65's are ${ownKeys.join(', ')}`)
  }
}
