import { writeDebugFile } from '../link/debug-file.ts'
import type { LinkResult } from '../link/link.ts'
import { cDebugInfo } from './c-debug-info.ts'

/** ld65's debug file. C that was compiled for this link is compiled once more, traced, for its lines and symbols. */
export const debugFile = (result: LinkResult): string => writeDebugFile(result, cDebugInfo)
