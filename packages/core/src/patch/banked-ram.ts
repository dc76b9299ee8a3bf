/** Banks of RAM are patched as a cartridge's are, but that their variables keep their values. */
import type { Image, ImageAtom } from './image.ts'
import { type Machine, type Running, shareInMemory } from './running.ts'

/** For a machine that has banked RAM, the image with what the cfg puts there placed by bank. */
export function withBanks(image: Image, machine: Machine): Image {
  const window = image.bankedRam
  if (!window || !machine.bankedRam) return image
  const atoms = image.atoms.map((atom): ImageAtom => {
    const { areaBank: bank, address, size } = atom
    // The load address at the start of a bank's file is never in memory.
    if (address === window.start - 2) return { ...atom, placement: 'startup' }
    const isBanked = bank !== undefined && address >= window.start && address + size <= window.end
    return isBanked ? { ...atom, placement: 'rom', bank } : atom
  })
  return { ...image, atoms }
}

/** What memory would look like with each bank selected, for those that hold their part of the program. */
export function loadedBanks(running: Running, machine: Machine): Map<number, Uint8Array> | undefined {
  const { atoms, bankedRam: window } = running.image
  if (!window || !machine.bankedRam) return undefined
  const loaded = new Map<number, Uint8Array>()
  for (const bank of new Set(atoms.flatMap((atom) => atom.bank ?? []))) {
    const memory = new Uint8Array(0x10000)
    memory.set(machine.bankedRam(bank), window.start)
    let missing = 0
    for (const [index, { kind, size, bytes, bank: its }] of atoms.entries()) {
      if (its === bank && kind !== 'variable' && bytes !== '')
        missing += size * (0.75 - shareInMemory(index, running, memory))
    }
    if (missing <= 0) loaded.set(bank, memory)
  }
  return loaded
}
