import { closeSync, constants, fstatSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs'
import type { SimHost } from '../machine/simulator.ts'
import type { Terminal } from './command.ts'

/** The bits of cc65's `fcntl.h`, and the host's for each. */
const accessModes = [constants.O_RDONLY, constants.O_RDONLY, constants.O_WRONLY, constants.O_RDWR]
const openFlags = [
  [0x10, constants.O_CREAT],
  [0x20, constants.O_TRUNC],
  [0x40, constants.O_APPEND],
  [0x80, constants.O_EXCL],
]

const firstFile = 3

/** Node cannot seek, so the position is kept here. A pipe or a device has none. */
interface OpenFile {
  readonly handle: number
  readonly appends: boolean
  position: number | null
}

function advance(file: OpenFile, count: number): number {
  if (file.position !== null && count > 0) file.position += count
  return count
}

function orFailure(call: () => number): number {
  try {
    return call()
  } catch {
    return -1
  }
}

/** A terminal or pipe may be non-blocking, but the program expects `read` to wait. */
function readWaiting(descriptor: number, into: Uint8Array, position: number | null): number {
  for (;;) {
    try {
      return readSync(descriptor, into, 0, into.length, position)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return -1
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10)
    }
  }
}

/** Gives a sim6502 program the terminal and the file system. It reaches only descriptors that it opened. */
export function simHost(terminal: Terminal): SimHost & { closeAll(): void } {
  const files = new Map<number, OpenFile>()
  return {
    open: (path, flags, mode) =>
      orFailure(() => {
        const hostFlags = openFlags.reduce(
          (all, [bit, flag]) => (flags & bit ? all | flag : all),
          accessModes[flags & 3],
        )
        let descriptor = firstFile
        while (files.has(descriptor)) descriptor++
        const handle = openSync(path, hostFlags, (mode & 1 ? 0o400 : 0) | (mode & 2 ? 0o200 : 0))
        const appends = (hostFlags & constants.O_APPEND) !== 0
        files.set(descriptor, { handle, appends, position: fstatSync(handle).isFile() ? 0 : null })
        return descriptor
      }),
    close(descriptor) {
      const file = files.get(descriptor)
      if (file === undefined) return descriptor < firstFile ? 0 : -1
      files.delete(descriptor)
      closeSync(file.handle)
      return 0
    },
    read(descriptor, into) {
      if (descriptor === 0) return readWaiting(0, into, null)
      const file = files.get(descriptor)
      return file ? advance(file, readWaiting(file.handle, into, file.position)) : -1
    },
    seek(descriptor, offset, whence) {
      const file = files.get(descriptor)
      if (!file || file.position === null) return -1
      const position = [file.position, fstatSync(file.handle).size, 0][whence] + offset
      if (!(position >= 0)) return -1
      file.position = position
      return position
    },
    remove: (path) =>
      orFailure(() => {
        unlinkSync(path)
        return 0
      }),
    write(descriptor, bytes) {
      if (descriptor === 1) terminal.out(bytes)
      else if (descriptor === 2) terminal.error(bytes)
      else {
        const file = files.get(descriptor)
        if (!file) return -1
        if (file.appends && file.position !== null) file.position = fstatSync(file.handle).size
        return advance(
          file,
          orFailure(() => writeSync(file.handle, bytes, 0, bytes.length, file.position)),
        )
      }
      return bytes.length
    },
    closeAll() {
      for (const file of files.values()) closeSync(file.handle)
      files.clear()
    },
  }
}
