import { dirname, resolve } from 'node:path'
import { type ProgramFormat, programFormats } from '@hot65/core'
import { normalizePath } from 'vite'

/** What an import such as `./main.c?d64&url&target=c64` asks for. */
export interface Request {
  readonly entry: string
  readonly format: ProgramFormat | undefined
  readonly wantsUrl: boolean
  readonly target: string | undefined
  readonly cfg: string | undefined
}

/** Nothing for a module that is not a program. `./main.c?raw` and `./main.c?url` are left to Vite. */
export function parseRequest(id: string): Request | undefined {
  const [, entry, search] = /^([^\0?]+\.(?:c|s|asm|a65))(?:\?(.*))?$/i.exec(id) ?? []
  if (entry === undefined) return undefined
  const query = new URLSearchParams(search)
  const format = programFormats.find((name) => query.has(name))
  if (!format && ['raw', 'url', 'inline'].some((name) => query.has(name))) return undefined
  const cfg = query.get('cfg') ?? undefined
  return {
    entry,
    format,
    wantsUrl: query.has('url'),
    target: query.get('target') ?? undefined,
    // A bare name may be one of the cfgs that hot65 ships.
    cfg: cfg?.startsWith('.') ? normalizePath(resolve(dirname(entry), cfg)) : cfg,
  }
}
