import { isShow, showTarget } from './show.ts'

/** Of the files that can be a program's entry. Here and below they are in lower case, without the dot. */
export const entryExtensions: readonly string[] = ['c', 's', 'asm', 'a65', 'mmf', 'p8']

/** Of assembly, and the files that it includes. */
export const assemblyExtensions: readonly string[] = ['s', 'asm', 'a65', 'inc', 'mac']

/** The target that an entry is built for, given the one that was asked for, if any. */
export function targetFor(entry: string, asked: string | undefined): string {
  return isShow(entry) ? showTarget : (asked ?? 'c64')
}
