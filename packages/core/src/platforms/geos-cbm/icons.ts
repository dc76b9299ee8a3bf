/** Icons. A table is their number and a place for the pointer, then each one's bitmap, place, size and routine. */
import { Buffers, Context, iconEntrySize, MouseOn, r0, Var } from './addresses.ts'
import { type Box, holds, inverse, paint } from './canvas.ts'
import { drawBitmap, pictureAt, unpackedParts } from './graphics.ts'
import { pointerAt, suggestPointer } from './input.ts'
import type { Kernal, Routines } from './kernal.ts'
import { flashTime } from './menus.ts'

export const IconEntry = { first: 4, bitmap: 0, picture: 2, routine: 6 } as const
/** Bits of `iconSelFlag`. */
export const Selection = { flash: 0x80, invert: 0x40 } as const
const doubleClickFrames = 30

/** In the place of a bitmap: an icon that the kernal draws itself. With 0 there, an icon is switched off. */
export const drawnElsewhere = 1

function entriesOf(k: Kernal): number[] {
  const table = k.word(Context.icons)
  return Array.from({ length: table && k.byte(table) }, (_, index) => table + IconEntry.first + iconEntrySize * index)
}

export function iconBox(k: Kernal, entry: number): Box {
  const { x, y, width, height } = pictureAt(k, entry + IconEntry.picture)
  return { top: y, bottom: y + height - 1, left: 8 * x, right: 8 * (x + width) - 1 }
}

const drawnEntries = (k: Kernal) => entriesOf(k).filter((entry) => k.word(entry) > drawnElsewhere)

export function drawIcons(k: Kernal): void {
  for (const entry of drawnEntries(k)) drawBitmap(k, k.word(entry), pictureAt(k, entry + IconEntry.picture))
}

export function iconAppearance(k: Kernal): string {
  const looks = (entry: number) => [
    iconBox(k, entry),
    ...unpackedParts(k, k.word(entry), pictureAt(k, entry + IconEntry.picture)),
  ]
  return JSON.stringify(drawnEntries(k).map(looks))
}

export function useIcons(k: Kernal, table: number): void {
  k.setWord(Context.icons, table)
  drawIcons(k)
  k.setBits(Var.mouseOn, MouseOn.pointer | MouseOn.icons, true)
  if (k.word(table + 1) !== 0) suggestPointer(k, k.word(table + 1), k.byte(table + 3))
}

const invert = (k: Kernal, entry: number) => paint(k, iconBox(k, entry), inverse, Buffers.fore)

/** False if the click is on no icon. */
export function clickIcon(k: Kernal): boolean {
  const entries = k.byte(Var.mouseOn) & MouseOn.icons ? entriesOf(k) : []
  const index = entries.findIndex((entry) => k.word(entry) !== 0 && holds(iconBox(k, entry), ...pointerAt(k)))
  if (index < 0) return false
  const selection = k.byte(Var.iconSelFlag)
  if (selection & (Selection.flash | Selection.invert)) invert(k, entries[index])
  if (selection & Selection.flash) k.spend(flashTime(k))
  k.goTo('runIcon', index)
  return true
}

export const icons: Routines = {
  DoIcons: (k) => useIcons(k, k.word(r0)),
  /** The routine gets the icon's number in r0L, and in r0H whether this is the second of two quick clicks. */
  runIcon(k) {
    const index = k.pull()
    const entry = entriesOf(k)[index]
    if (entry === undefined) return
    if (k.byte(Var.iconSelFlag) & Selection.flash) invert(k, entry)
    const isDouble = k.byte(Var.dblClickCount) > 0
    k.setByte(Var.dblClickCount, isDouble ? 0 : doubleClickFrames)
    k.setBytes(r0, [index, isDouble ? 0xff : 0])
    k.jump(k.word(entry + IconEntry.routine))
  },
}
