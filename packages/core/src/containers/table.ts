/** The table of containers that a program can be written as. `readers.ts` has those that can be read. */
import type { Platform } from '../platforms/platform.ts'
import { targets } from '../platforms/table.ts'
import { bin } from './bin.ts'
import type { Container } from './container.ts'
import { crt } from './crt.ts'
import { cvt, geosDisk } from './cvt.ts'
import { d64 } from './d64.ts'
import { prg, prgOnCard } from './prg.ts'

/** Two may have one name, where platforms fill the same kind of file in different ways. */
const containers = { prg, 'prg-on-card': prgOnCard, d64, 'geos-disk': geosDisk, crt, cvt, bin }

export type ContainerId = keyof typeof containers

export type ProgramFormat = (typeof containers)[ContainerId]['name']

export const programFormats: readonly ProgramFormat[] = [...new Set(Object.values(containers).map(({ name }) => name))]

/** The linker's output as it is, which any program can be. */
export const rawFormat = bin.name

/** The usual one comes first. */
export function containersFor(platform: Platform): Container<ProgramFormat>[] {
  return platform.containers.map((id) => containers[id])
}

export function containersOf(target: string): readonly ProgramFormat[] {
  const platform = targets.get(target)
  return platform ? containersFor(platform).map(({ name }) => name) : []
}
