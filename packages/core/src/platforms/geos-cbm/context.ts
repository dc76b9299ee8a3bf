/** What an application has set up: its vectors, menus, icons, processes and drawing state. A dialog box gets its own. */
import { Buffers, Context, iconEntrySize, most, Own, Var, Vector } from './addresses.ts'
import { setBox, wholeScreen } from './canvas.ts'
import { patternAddress } from './graphics.ts'
import { IconEntry, Selection } from './icons.ts'
import { resetInput } from './input.ts'
import type { Kernal } from './kernal.ts'
import { processRoutines, sleepers } from './processes.ts'
import { endPrompt, Vic } from './sprites.ts'
import { usePlainSystemFont } from './text.ts'

const ranges = [
  [Var.curPattern, Var.pressFlag],
  [Vector.appMain, Var.mousePicData],
  [Context.start, Context.end],
] as const

const addresses = ranges.flatMap(([start, end]) => Array.from({ length: end - start }, (_, at) => start + at))
/** With a byte for the sprites that are on. */
const savedSize = addresses.length + 1
const savedAt = (depth: number) => Own.savedContexts + savedSize * depth

const defaultVectors = { intTop: 'InterruptMain', break: 'Panic', recover: 'RecoverRectangle' } as const
const flashJiffies = 10

export function resetContext(k: Kernal): void {
  for (const address of addresses) k.ram[address] = 0
  for (const [vector, name] of Object.entries(defaultVectors))
    k.setWord(Vector[vector as keyof typeof Vector], k.addressOf(name))
  k.setWord(Var.curPattern, patternAddress(0))
  k.setByte(Var.dispBufferOn, Buffers.fore | Buffers.back)
  k.setByte(Var.selectionFlash, flashJiffies)
  k.setByte(Var.iconSelFlag, Selection.flash)
  setBox(k, Var.window, wholeScreen)
  usePlainSystemFont(k)
  endPrompt(k)
  k.withIo(() => k.setByte(Vic.enabled, 1))
  resetInput(k)
}

export function saveContext(k: Kernal): void {
  const sprites = k.withIo((board) => board.peek(Vic.enabled))
  k.setBytes(savedAt(k.ram[Own.dialogDepth]++), [...addresses.map((address) => k.byte(address)), sprites])
}

export function restoreContext(k: Kernal): void {
  const saved = k.bytes(savedAt(--k.ram[Own.dialogDepth]), savedSize)
  for (const [index, address] of addresses.entries()) k.ram[address] = saved[index]
  k.withIo(() => k.setByte(Vic.enabled, saved[addresses.length]))
}

const series = (first: number, step: number, length: number) => Array.from({ length }, (_, at) => first + step * at)

const pointers = [
  ...Object.values(Vector),
  ...[Var.string, Var.fontIndex, Var.fontData, Var.msePicPtr],
  ...[Context.icons, Context.processTable, Context.stringDone, Context.dialogCommand, Context.listResult],
  ...series(Context.menus, 2, most.menuLevels),
  ...series(Context.dialogIcons + IconEntry.first + IconEntry.bitmap, iconEntrySize, most.dialogIcons),
  ...series(Context.dialogIcons + IconEntry.first + IconEntry.routine, iconEntrySize, most.dialogIcons),
  ...processRoutines,
  ...sleepers,
]

/** Where an address of this context now is, in each one that is put aside and in the present one. */
function copiesOf(k: Kernal, address: number): number[] {
  return [...series(savedAt(0) + addresses.indexOf(address), savedSize, k.byte(Own.dialogDepth)), address]
}

/** Every word in which the kernal may hold an address of the program's. */
export function heldPointers(k: Kernal): number[] {
  return pointers.flatMap((address) => copiesOf(k, address))
}

/** Runs `action` with the application's own context in place, though a dialog box may be open. */
export function inApplication<Result>(k: Kernal, action: () => Result): Result {
  const swap = () => {
    for (const [index, address] of k.byte(Own.dialogDepth) > 0 ? addresses.entries() : [])
      [k.ram[address], k.ram[savedAt(0) + index]] = [k.ram[savedAt(0) + index], k.ram[address]]
  }
  swap()
  const result = action()
  swap()
  return result
}
