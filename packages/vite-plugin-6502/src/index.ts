import type { Plugin } from 'vite'
import { buildPlugin } from './build.ts'
import { cfgPlugin } from './cfg-import.ts'
import { htmlPlugin } from './html-import.ts'
import { checkOptions, type Options } from './options.ts'
import { prebuiltPlugin } from './prebuilt-import.ts'
import { servePlugin } from './serve.ts'

export type { LinkerConfig } from '@hot65/core'
export type { Options, ProgramOptions } from './options.ts'

/** Makes C and assembly files importable as 6502 programs. */
export default function hot65(options: Options = {}): Plugin[] {
  checkOptions(options)
  return [servePlugin(options), buildPlugin(options), cfgPlugin(), htmlPlugin(), prebuiltPlugin()]
}
