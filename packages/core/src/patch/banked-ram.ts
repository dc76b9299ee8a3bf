/** Banks of RAM are patched as a cartridge's are, but that their variables keep their values. */
import { bankSize, windowStart } from '../platforms/cx16/banks.ts'
import type { Image, ImageAtom } from './image.ts'
import { type Machine, type Running, shareInMemory } from './running.ts'

/** For a machine that has banked RAM, the image with what the cfg puts there placed by bank. */
export function withBanks(image: Image, machine: Machine): Image {
  if (!machine.bankedRam) return image
  const atoms = image.atoms.map((atom): ImageAtom => {
    const { areaBank: bank, address, size } = atom
    // The load address at the start of a bank's file is never in memory.
    if (address === windowStart - 2) return { ...atom, placement: 'startup' }
    const isBanked = bank !== undefined && address >= windowStart && address + size <= windowStart + bankSize
    return isBanked ? { ...atom, placement: 'rom', bank } : atom
  })
  return { ...image, atoms }
}

/** What memory would look like with each bank selected, for those that hold their part of the program. */
export function loadedBanks(running: Running, machine: Machine): Map<number, Uint8Array> | undefined {
  if (!machine.bankedRam) return undefined
  const { atoms } = running.image
  const loaded = new Map<number, Uint8Array>()
  for (const bank of new Set(atoms.flatMap((atom) => atom.bank ?? []))) {
    const memory = new Uint8Array(0x10000)
    memory.set(machine.bankedRam(bank), windowStart)
    let missing = 0
    for (const [index, { kind, size, bytes, bank: its }] of atoms.entries()) {
      if (its === bank && kind !== 'variable' && bytes !== '')
        missing += size * (0.75 - shareInMemory(index, running, memory))
    }
    if (missing <= 0) loaded.set(bank, memory)
  }
  return loaded
}
