import { type DiskFile, readD64, writeD64 } from '../formats/d64.ts'

const sameBytes = (a: Uint8Array, b: Uint8Array) => a.length === b.length && a.every((byte, index) => byte === b[index])

/** The `mounted` disk with the files that differ between two builds replaced. What the program has saved stays. */
export function replaceDiskFiles(mounted: Uint8Array, oldBuild: Uint8Array, newBuild: Uint8Array): Uint8Array {
  const [disk, old, fresh] = [mounted, oldBuild, newBuild].map((image) => readD64(image))
  const namesake = (files: readonly DiskFile[], { name }: DiskFile) => files.find((file) => sameBytes(file.name, name))
  const kept = disk.files.flatMap((file) => {
    const [before, after] = [namesake(old.files, file), namesake(fresh.files, file)]
    if (!after) return before ? [] : file
    return before && sameBytes(before.bytes, after.bytes) ? file : after
  })
  const added = fresh.files.filter((file) => !namesake(disk.files, file) && !namesake(old.files, file))
  return writeD64({ ...disk, files: [...kept, ...added] })
}
