import { closeSync, constants, openSync, readSync, writeSync } from 'node:fs'
import type { SimHost } from '../machine/sim6502/sim6502.ts'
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

function orFailure(call: () => number): number {
  try {
    return call()
  } catch {
    return -1
  }
}

/** A terminal or pipe may be non-blocking, but the program expects `read` to wait. */
function readWaiting(descriptor: number, into: Uint8Array): number {
  for (;;) {
    try {
      return readSync(descriptor, into)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return -1
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10)
    }
  }
}

/** Gives a sim6502 program the terminal and the file system. It reaches only descriptors that it opened. */
export function simHost(terminal: Terminal): SimHost & { closeAll(): void } {
  const files = new Map<number, number>()
  return {
    open: (path, flags, mode) =>
      orFailure(() => {
        const hostFlags = openFlags.reduce(
          (all, [bit, flag]) => (flags & bit ? all | flag : all),
          accessModes[flags & 3],
        )
        let descriptor = firstFile
        while (files.has(descriptor)) descriptor++
        files.set(descriptor, openSync(path, hostFlags, (mode & 1 ? 0o400 : 0) | (mode & 2 ? 0o200 : 0)))
        return descriptor
      }),
    close(descriptor) {
      const file = files.get(descriptor)
      if (file === undefined) return descriptor < firstFile ? 0 : -1
      files.delete(descriptor)
      closeSync(file)
      return 0
    },
    read(descriptor, into) {
      const file = descriptor === 0 ? 0 : files.get(descriptor)
      return file === undefined ? -1 : readWaiting(file, into)
    },
    write(descriptor, bytes) {
      if (descriptor === 1) terminal.out(bytes)
      else if (descriptor === 2) terminal.error(bytes)
      else {
        const file = files.get(descriptor)
        return file === undefined ? -1 : orFailure(() => writeSync(file, bytes))
      }
      return bytes.length
    },
    closeAll() {
      for (const file of files.values()) closeSync(file)
      files.clear()
    },
  }
}
