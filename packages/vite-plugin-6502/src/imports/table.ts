import { entryIds, parseRequest } from '../request.ts'
import { cfgImport } from './cfg.ts'
import type { DataImport } from './data-import.ts'
import { disasmImport } from './disasm.ts'
import { grcImport } from './grc.ts'
import { htmlImport } from './html.ts'
import { prebuiltImport } from './prebuilt.ts'

const dataImports: readonly DataImport[] = [htmlImport, disasmImport, cfgImport, grcImport, prebuiltImport]

export const dataImportOf = (id: string) => dataImports.find(({ ids }) => ids.test(id))

/** Whether hot65 loads this path and query. */
export const isOurs = (id: string) => Boolean(dataImportOf(id) ?? parseRequest(id))

/** Matches all that `isOurs` accepts, and a little more. */
export const candidateIds = new RegExp(
  [entryIds, ...dataImports.map(({ ids }) => ids)].map(({ source }) => source).join('|'),
  'i',
)
