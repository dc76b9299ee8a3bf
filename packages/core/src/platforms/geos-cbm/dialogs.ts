/** Dialog boxes. One runs the main loop inside the call that opened it, with a context of its own. */
import { Buffers, Context, iconEntrySize, most, nameEntrySize, Own, r0, r5, r7, r10, Var, Vector } from './addresses.ts'
import { type Box, boxAt, frame, grown, holds, ink, inverse, overlay, paint, paper, setBox, tiled } from './canvas.ts'
import { resetContext, restoreContext, saveContext } from './context.ts'
import { namesOfKind } from './directory.ts'
import { attempt } from './disk.ts'
import { patternAddress } from './graphics.ts'
import { drawnElsewhere, IconEntry, iconBox, useIcons } from './icons.ts'
import { pointerAt } from './input.ts'
import { codesOf, type Kernal, type Routines } from './kernal.ts'
import { recoverThen } from './menus.ts'
import { getString } from './sprites.ts'
import { measure, Style, usePlainSystemFont, write } from './text.ts'

const buttons = ['', 'OK', 'Cancel', 'Yes', 'No', 'Open', 'Disk']
const Answer = { ok: 1, open: 5, string: 13, click: 14 } as const
const Position = { standard: 0x80, shadow: 0x1f } as const
export const standardBox: Box = { top: 32, bottom: 127, left: 64, right: 255 }
const shadowOffset = 8
const Button = { width: 6, height: 16, baseline: 10 } as const
const List = { width: 124, rows: 5, row: 14, arrows: 18 } as const
const enterKey = 13

const dialogBox = (k: Kernal) => boxAt(k, Context.dialogBox)

function shadowOf({ top, bottom, left, right }: Box): Box {
  const dx = shadowOffset
  const dy = shadowOffset
  return { top: top + dy, bottom: Math.min(0xff, bottom + dy), left: left + dx, right: right + dx }
}

export function drawPanel(k: Kernal, box: Box, shadow: number): void {
  if (shadow !== 0) paint(k, shadowOf(box), tiled(k, patternAddress(shadow)))
  paint(k, box, paper)
  frame(k, box)
}

export function writeCentred(k: Kernal, label: readonly number[], { left, right }: Box, baseline: number): void {
  write(k, label, (left + right + 1 - measure(k, label, k.byte(Var.currentMode)).width) >> 1, baseline)
}

/** Gives its entry. `x` is in cards, and both are from the box's corner. */
function addIcon(k: Kernal, bitmap: number, [x, y, width, height]: number[], routine: number, answer: number): number {
  const { left, top } = dialogBox(k)
  const index = Math.min(k.byte(Context.dialogIcons), most.dialogIcons - 1)
  const entry = Context.dialogIcons + IconEntry.first + iconEntrySize * index
  k.setByte(Context.dialogIcons, index + 1)
  k.setByte(Context.dialogAnswers + index, answer)
  k.setWord(entry, bitmap)
  k.setBytes(entry + IconEntry.picture, [(left >> 3) + (x & 0x7f), top + y, width, height])
  k.setWord(entry + IconEntry.routine, routine)
  return entry
}

function addButton(k: Kernal, answer: number, x: number, y: number): void {
  const box = iconBox(
    k,
    addIcon(k, drawnElsewhere, [x, y, Button.width, Button.height], k.addressOf('pressButton'), answer),
  )
  overlay(k, () => {
    paint(k, box, paper)
    paint(k, { ...box, top: box.top + 1, left: box.left + 1 }, ink)
    drawPanel(k, { ...box, bottom: box.bottom - 1, right: box.right - 1 }, 0)
    usePlainSystemFont(k)
    k.setByte(Var.currentMode, Style.bold)
    writeCentred(k, codesOf(buttons[answer]), box, box.top + Button.baseline)
  })
  if (answer === Answer.ok && k.word(Vector.key) === 0) k.setWord(Vector.key, k.addressOf('acceptByKey'))
}

function listParts(k: Kernal) {
  const box = boxAt(k, Context.listBox)
  const rowAt = (row: number) => ({ ...box, top: box.top + List.row * row, bottom: box.top + List.row * (row + 1) })
  const foot = { ...box, top: rowAt(List.rows).top }
  const middle = (box.left + box.right) >> 1
  const rows = Array.from({ length: List.rows }, (_, row) => rowAt(row))
  return { box, rows, up: { ...foot, right: middle }, down: { ...foot, left: middle } }
}

/** Also gives the program the name that is chosen. */
function showList(k: Kernal): void {
  const { box, rows, up, down } = listParts(k)
  const [length, first, chosen] = k.bytes(Context.listLength, 3)
  const nameOf = (index: number) => (index < length ? k.string(Own.fileNames + nameEntrySize * index) : [])
  k.setBytes(k.word(Context.listResult), [...nameOf(chosen), 0])
  overlay(k, () => {
    usePlainSystemFont(k)
    drawPanel(k, box, 0)
    for (const [row, place] of rows.entries()) {
      write(k, nameOf(first + row), place.left + 4, place.top + 10)
      if (first + row === chosen && length > 0) paint(k, grown(place, -1), inverse)
    }
    for (const arrow of length > List.rows ? [up, down] : []) {
      const centre = (arrow.left + arrow.right) >> 1
      const tip = arrow === up ? arrow.top + 5 : arrow.bottom - 5
      frame(k, arrow)
      paint(k, grown(arrow, -5), (x, y) => Math.abs(x - centre) <= Math.abs(y - tip))
    }
  })
}

/** The program gives the kind of file in r7L, a class in r10, and in r5 the place for the name. */
function addList(k: Kernal, x: number, y: number): void {
  const left = dialogBox(k).left + x
  const top = dialogBox(k).top + y
  setBox(k, Context.listBox, {
    top,
    bottom: top + List.rows * List.row + List.arrows - 1,
    left,
    right: left + List.width,
  })
  k.setWord(Context.listResult, k.word(r5))
  attempt(k, () => {
    const names = namesOfKind(k, k.byte(r7), k.word(r10)).slice(0, most.dialogFiles)
    for (const [index, name] of names.entries()) k.setBytes(Own.fileNames + nameEntrySize * index, [...name, 0])
    k.setByte(Context.listLength, names.length)
  })
  k.setWord(Vector.otherPress, k.addressOf('clickList'))
  showList(k)
}

function close(k: Kernal, answer: number): void {
  k.setByte(Var.sysDBData, answer)
  k.goTo('RstrFrmDialogue')
}

interface Command {
  /** How many bytes follow it. */
  readonly size: number
  /** Gives a routine that is to be called before the next command. */
  run(k: Kernal, at: number, x: number, y: number): unknown
}

/** `x` and `y` are the screen's coordinates for the first two bytes. */
const commands: Record<number, Command> = {
  11: { size: 4, run: (k, at, x, y) => write(k, k.word(at + 2), x, y) },
  12: { size: 3, run: (k, at, x, y) => write(k, k.word(k.byte(at + 2)), x, y) },
  13: {
    size: 4,
    run(k, at, x, y) {
      k.setWord(Vector.key, k.addressOf('acceptString'))
      getString(k, k.word(k.byte(at + 2)), k.byte(at + 3), x, y)
    },
  },
  14: { size: 0, run: (k) => k.setWord(Vector.otherPress, k.addressOf('closeByClick')) },
  15: {
    size: 2,
    run(k, at) {
      k.setWord(r0, k.word(at))
      return k.addressOf('GraphicsString')
    },
  },
  16: { size: 2, run: (k, at) => addList(k, k.byte(at), k.byte(at + 1)) },
  17: { size: 2, run: (k, at) => k.setWord(Vector.otherPress, k.word(at)) },
  18: {
    size: 4,
    run(k, at) {
      const icon = k.word(at + 2)
      addIcon(k, k.word(icon), [...k.bytes(at, 2), ...k.bytes(icon + 4, 2)], k.word(icon + IconEntry.routine), 0)
    },
  },
  19: { size: 2, run: (k, at) => k.word(at) },
}

const isPress = (k: Kernal) => k.byte(Var.mouseData) === 0

export const dialogs: Routines = {
  DoDlgBox(k) {
    const table = k.word(r0)
    const isStandard = k.byte(table) & Position.standard
    if (k.byte(Own.dialogDepth) === most.dialogs) return k.stop('dialog boxes are nested too deeply')
    saveContext(k)
    resetContext(k)
    k.setByte(Var.dispBufferOn, Buffers.fore)
    k.setByte(Var.sysDBData, 0)
    k.setByte(Context.dialogStack, k.cpu.s)
    k.setByte(Context.dialogShadow, k.byte(table) & Position.shadow)
    k.setWord(Context.dialogCommand, table + (isStandard ? 1 : 7))
    setBox(k, Context.dialogBox, isStandard ? standardBox : boxAt(k, table + 1))
    drawPanel(k, dialogBox(k), k.byte(Context.dialogShadow))
    k.goTo('runDialogCommand')
  },
  runDialogCommand(k) {
    const at = k.word(Context.dialogCommand) + 1
    const [code, x, y] = k.bytes(at - 1, 3)
    if (code === 0) {
      k.setWord(Context.dialogCommand, 0)
      if (k.byte(Context.dialogIcons) > 0) useIcons(k, Context.dialogIcons)
      return k.goTo('MainLoop')
    }
    const command: Command | undefined = buttons[code]
      ? { size: 2, run: () => addButton(k, code, x, y) }
      : commands[code]
    if (!command) return k.stop(`a dialog box has the command ${code}, which GEOS does not know`)
    k.setWord(Context.dialogCommand, at + command.size)
    k.call(Number(command.run(k, at, dialogBox(k).left + x, dialogBox(k).top + y) ?? 0), 'runDialogCommand')
  },
  pressButton: (k) => close(k, k.byte(Context.dialogAnswers + k.byte(r0))),
  acceptString: (k) => close(k, Answer.string),
  acceptByKey(k) {
    if (k.byte(Var.keyData) === enterKey) close(k, Answer.ok)
  },
  closeByClick(k) {
    if (isPress(k)) close(k, Answer.click)
  },
  clickList(k) {
    const { rows, up, down } = listParts(k)
    const [length, first] = k.bytes(Context.listLength, 2)
    const isOn = (box: Box) => isPress(k) && holds(box, ...pointerAt(k))
    const row = rows.findIndex(isOn)
    if (row >= 0 && first + row < length) k.setByte(Context.listChosen, first + row)
    else if (isOn(up) && first > 0) k.setByte(Context.listFirst, first - 1)
    else if (isOn(down) && first + List.rows < length) k.setByte(Context.listFirst, first + 1)
    else return
    showList(k)
  },

  /** It returns from `DoDlgBox`, with `sysDBData` in r0L, whatever has been called since. */
  RstrFrmDialogue(k) {
    if (k.byte(Own.dialogDepth) === 0) return k.stop('RstrFrmDialogue is called, but no dialog box is open')
    const box = dialogBox(k)
    const hasShadow = k.byte(Context.dialogShadow) !== 0
    const place = k.bytes(Context.dialogBox, 6).reverse()
    k.cpu.s = k.byte(Context.dialogStack)
    restoreContext(k)
    recoverThen(k, hasShadow ? shadowOf(box) : box, 'recoverDialog', k.byte(Var.sysDBData), ...place)
  },
  recoverDialog(k) {
    const box = boxAt(k, 0x101 + k.cpu.s)
    k.cpu.s += 6
    recoverThen(k, box, 'leaveDialog')
  },
  leaveDialog: (k) => k.setByte(r0, k.pull()),
}
