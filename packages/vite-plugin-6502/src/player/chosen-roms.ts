/** ROMs that the visitor picks from their own disk. They stay in that browser, and are sent nowhere. */
import { fromBase64 } from './program-files.ts'
import type { MountOptions } from './types.ts'

export type Roms = Pick<NonNullable<MountOptions['roms']>, 'kernal' | 'basic' | 'chargen'>

const storageKey = 'hot65.roms'
const sizes = { kernal: 0x2000, basic: 0x2000, chargen: 0x1000 } as const
const kinds = Object.keys(sizes) as (keyof Roms)[]

/** Only a KERNAL ends in three vectors, of which those for reset and IRQ lead into itself. */
function kindOf(name: string, bytes: Uint8Array): keyof Roms {
  if (bytes.length === sizes.chargen) return 'chargen'
  if (bytes.length !== sizes.kernal)
    throw new Error(`${name} has ${bytes.length} bytes, but a C64 ROM has 4096 or 8192`)
  if (/kern/i.test(name) !== /basic/i.test(name)) return /kern/i.test(name) ? 'kernal' : 'basic'
  return bytes[0x1ffd] >= 0xe0 && bytes[0x1fff] >= 0xe0 ? 'kernal' : 'basic'
}

/** Adds `files` to those chosen so far, and names the ROMs that are still missing. */
export async function gatherRoms(files: readonly File[], into: Partial<Roms>): Promise<string[]> {
  for (const file of files) {
    const bytes = new Uint8Array(await file.arrayBuffer())
    Object.assign(into, { [kindOf(file.name, bytes)]: bytes })
  }
  return kinds.filter((kind) => !into[kind])
}

export function storedRoms(): Roms | undefined {
  try {
    const stored: string[] = JSON.parse(localStorage.getItem(storageKey) ?? '')
    const [kernal, basic, chargen] = stored.map(fromBase64)
    return { kernal, basic, chargen }
  } catch {
    // None are stored, or the page may not use storage.
    return undefined
  }
}

export function storeRoms(roms: Roms | undefined): void {
  try {
    if (!roms) localStorage.removeItem(storageKey)
    else localStorage.setItem(storageKey, JSON.stringify(kinds.map((it) => btoa(String.fromCharCode(...roms[it])))))
  } catch {
    // Without storage the choice lasts as long as the page.
  }
}
