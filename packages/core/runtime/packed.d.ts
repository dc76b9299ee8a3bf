// `scripts/pack-runtime.js` writes the module that this describes.
import type { Files } from '@hot65/core'

/**
 * hot65's headers, cfgs and loaders, with the libraries and drivers of `targets` (by default, c64), as files in memory
 * at the paths of `installation`. Rejects if a target is unknown.
 */
export declare function loadRuntime(...targets: string[]): Promise<Files>
