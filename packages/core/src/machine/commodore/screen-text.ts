import { Register, readVideo } from '../chips/vic-registers.ts'
import type { CommodoreBoard } from './board.ts'
import { lowerCaseSet, upperCaseSet } from './character-sets.ts'

const columns = 40
const rows = 25

/** The ROM's second set is the lower-case one. A set in RAM is read as upper case. */
export function showsLowerCase({ vic, memory }: CommodoreBoard): boolean {
  const characters = (vic.registers[Register.memory] & 0x0e) << 10
  return memory.showsChargen(characters) && (characters & 0x800) !== 0
}

/** Reversed characters read as plain ones, so that text can be found wherever it is highlighted. */
export function screenText(board: CommodoreBoard): string {
  const set = showsLowerCase(board) ? lowerCaseSet : upperCaseSet
  const screen = (board.vic.registers[Register.memory] & 0xf0) << 6
  const line = (row: number) =>
    Array.from({ length: columns }, (_, column) => set[readVideo(board.memory, screen + row * columns + column) & 0x7f])
  return Array.from({ length: rows }, (_, row) => line(row).join('')).join('\n')
}
