/** Menus. A table is a box, a byte of flags and the number of items, then each item's text, type and target. */
import { Context, MouseOn, most, r0, r2, Var, Vector } from './addresses.ts'
import { type Box, boxAt, frame, grown, holds, ink, inverse, overlay, paint, paper, setBox } from './canvas.ts'
import { pointerAt, startMouse, suggestPointer } from './input.ts'
import type { Kernal, Routines } from './kernal.ts'
import { measure, usePlainSystemFont, write } from './text.ts'

const Flag = { vertical: 0x80, constrained: 0x40, count: 0x1f } as const
const Type = { submenu: 0x80, dynamic: 0x40 } as const
const Table = { flags: 6, items: 7, itemSize: 5 } as const
/** In pixels. */
const Layout = { margin: 4, row: 14, baseline: 10, slack: 6 } as const

interface Item {
  readonly text: number
  readonly type: number
  readonly target: number
  /** With the lines around it. */
  readonly box: Box
}

const levelOf = (k: Kernal) => k.byte(Var.menuNumber) % most.menuLevels
const tableAt = (k: Kernal, level: number) => k.word(Context.menus + 2 * level)

function itemsOf(k: Kernal, table: number): Item[] {
  const menu = boxAt(k, table)
  const flags = k.byte(table + Table.flags)
  const items: Item[] = []
  overlay(k, () => {
    usePlainSystemFont(k)
    let style = 0
    let edge = flags & Flag.vertical ? menu.top : menu.left
    for (let index = 0; index < (flags & Flag.count); index++) {
      const entry = table + Table.items + Table.itemSize * index
      const size = measure(k, k.string(k.word(entry)), style)
      const start = edge
      const isLast = index === (flags & Flag.count) - 1
      edge += flags & Flag.vertical ? Layout.row : size.width + 2 * Layout.margin
      style = size.style
      const box =
        flags & Flag.vertical
          ? { ...menu, top: start, bottom: isLast ? menu.bottom : Math.min(edge, menu.bottom) }
          : { ...menu, left: start, right: isLast ? menu.right : Math.min(edge, menu.right) }
      items.push({ text: k.word(entry), type: k.byte(entry + 2), target: k.word(entry + 3), box })
    }
  })
  return items
}

const highlight = (k: Kernal, item: Item | undefined) =>
  overlay(k, () => item && paint(k, grown(item.box, -1), inverse))

/** Every open menu, since closing one may have rubbed out a part of its parents. */
export function drawMenus(k: Kernal, from = 0): void {
  for (let level = from; level <= levelOf(k) && tableAt(k, level) !== 0; level++) {
    const menu = boxAt(k, tableAt(k, level))
    const items = itemsOf(k, tableAt(k, level))
    overlay(k, () => {
      usePlainSystemFont(k)
      paint(k, menu, paper)
      setBox(k, Var.window, menu)
      for (const { text, box } of items) {
        write(k, text, box.left + Layout.margin, box.top + Layout.baseline)
        paint(k, box.left > menu.left ? { ...box, right: box.left } : { ...box, bottom: box.top }, ink)
      }
      frame(k, menu)
    })
    if (level < levelOf(k)) highlight(k, items[k.byte(Context.chosenItems + level)])
  }
}

function enable(k: Kernal, from: number): void {
  drawMenus(k, from)
  k.setBits(Var.mouseOn, MouseOn.pointer | MouseOn.menus, true)
}

function open(k: Kernal, level: number, table: number, firstItem: number): void {
  if (level === most.menuLevels) {
    k.stop(`menus are nested more than ${most.menuLevels} deep`)
    return
  }
  k.setByte(Var.menuNumber, level)
  k.setWord(Context.menus + 2 * level, table)
  enable(k, level)
  const { top, bottom, left, right } = itemsOf(k, table)[firstItem]?.box ?? boxAt(k, table)
  suggestPointer(k, (left + right) >> 1, (top + bottom) >> 1)
}

/** The program may have its own way of putting back what a box covered. */
export function recoverThen(k: Kernal, box: Box, next: string, ...locals: number[]): void {
  setBox(k, r2, box)
  k.call(k.word(Vector.recover), next, ...locals)
}

/** Closes one menu and goes on with the routine `again`, or runs `next` once none is open above `level`. */
function closeAbove(k: Kernal, level: number, again: string, next: () => void): void {
  const present = levelOf(k)
  if (present <= level) {
    next()
    return
  }
  const box = boxAt(k, tableAt(k, present))
  k.setWord(Context.menus + 2 * present, 0)
  k.setByte(Var.menuNumber, present - 1)
  recoverThen(k, box, again, level)
}

/** The highest level whose menu is under the pointer, or -1. */
function levelUnderPointer(k: Kernal, slack = 0): number {
  let level = k.byte(Var.mouseOn) & MouseOn.menus && tableAt(k, 0) !== 0 ? levelOf(k) : -1
  while (level >= 0 && !holds(grown(boxAt(k, tableAt(k, level)), slack), ...pointerAt(k))) level--
  return level
}

/**
 * Whether a submenu is to close because the pointer has left. GEOS puts the pointer into a submenu, but the host's
 * cannot be moved, so here its parents count as inside too.
 */
export function hasLeftMenu(k: Kernal): boolean {
  if (levelOf(k) === 0 || !(k.byte(Var.mouseOn) & MouseOn.menus)) return false
  const isConstrained = k.byte(tableAt(k, levelOf(k)) + Table.flags) & Flag.constrained
  return !isConstrained && levelUnderPointer(k, Layout.slack) < 0
}

/** False if the click is on no menu. */
export function clickMenu(k: Kernal): boolean {
  const level = levelUnderPointer(k)
  if (level < 0) return false
  const index = itemsOf(k, tableAt(k, level)).findIndex(({ box }) => holds(box, ...pointerAt(k)))
  if (index < 0) return false
  k.setByte(Context.chosenItems + level, index)
  if (level < levelOf(k)) k.call(k.addressOf('closeToChosen'), 'flashItem')
  else k.goTo('flashItem')
  return true
}

const openTables = (k: Kernal) =>
  Array.from({ length: tableAt(k, 0) ? levelOf(k) + 1 : 0 }, (_, level) => tableAt(k, level))

/** All that is drawn of the open menus. */
export function menuAppearance(k: Kernal): string {
  return JSON.stringify(openTables(k).map((table) => itemsOf(k, table).map(({ text, box }) => [k.string(text), box])))
}

export const openMenuBoxes = (k: Kernal) => openTables(k).map((table) => boxAt(k, table))

export function flashTime(k: Kernal): number {
  const { cyclesPerLine, lines } = k.board.timing
  return (k.byte(Var.selectionFlash) * cyclesPerLine * lines) / 2
}

const chosenIndex = (k: Kernal) => k.byte(Context.chosenItems + levelOf(k))
const chosenItem = (k: Kernal): Item | undefined => itemsOf(k, tableAt(k, levelOf(k)))[chosenIndex(k)]

export const menus: Routines = {
  DoMenu(k) {
    k.ram.fill(0, Context.menus, Context.chosenItems)
    startMouse(k)
    open(k, 0, k.word(r0), k.cpu.a)
  },
  ReDoMenu: (k) => enable(k, levelOf(k)),
  DoPreviousMenu: (k) => k.goTo('closeMenus', Math.max(0, levelOf(k) - 1)),
  GotoFirstMenu: (k) => k.goTo('closeMenus', 0),
  closeToChosen: (k) => k.goTo('closeMenus', Math.max(0, levelUnderPointer(k))),
  closeMenus: (k) => closeAbove(k, k.pull(), 'closeMenus', () => enable(k, 0)),
  RecoverMenu(k) {
    setBox(k, r2, boxAt(k, tableAt(k, levelOf(k))))
    if (tableAt(k, levelOf(k)) !== 0) k.jump(k.word(Vector.recover))
  },
  RecoverAllMenus: (k) => k.goTo('recoverMenus', 0),
  recoverMenus: (k) => closeAbove(k, k.pull(), 'recoverMenus', () => k.goTo('RecoverMenu')),

  flashItem(k) {
    const item = chosenItem(k)
    if (!item) return
    highlight(k, item)
    k.cpu.a = chosenIndex(k)
    if (item.type & Type.dynamic) k.call(item.target, 'openDynamicMenu')
    else if (item.type & Type.submenu) open(k, levelOf(k) + 1, item.target, 0)
    else {
      k.spend(flashTime(k))
      k.goTo('runItem')
    }
  },
  /** The item's routine has put a menu in r0, or 0 for none. */
  openDynamicMenu(k) {
    if (k.word(r0) === 0) enable(k, levelOf(k))
    else open(k, levelOf(k) + 1, k.word(r0), 0)
  },
  runItem(k) {
    const item = chosenItem(k)
    highlight(k, item)
    k.cpu.a = chosenIndex(k)
    k.jump(item?.target ?? 0)
  },
}
