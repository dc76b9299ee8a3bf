/** Starting and ending an application, and the main loop. */
import { Entry, Info, Kind } from '../../formats/cvt.ts'
import { nameAt } from '../../formats/sector-disk.ts'
import { hex } from '../../machine/hex.ts'
import { MouseOn, Own, Press, r0, r2, r3, r6, r7, r9, screenHeight, Var, Vector } from './addresses.ts'
import { fontRecord, patterns, pointerPicture } from './artwork.ts'
import { overlay, paint, tiled, wholeScreen } from './canvas.ts'
import { resetContext } from './context.ts'
import { drawPanel, standardBox, writeCentred } from './dialogs.ts'
import { findFile, nameIn } from './directory.ts'
import { attempt, driveNumber, openDisk } from './disk.ts'
import { entryAt, infoWord, loadFile } from './files.ts'
import { patternAddress } from './graphics.ts'
import { clickIcon, drawIcons } from './icons.ts'
import { takeKey } from './input.ts'
import { codesOf, ioVisible, type Kernal, type Routines } from './kernal.ts'
import { clickMenu, hasLeftMenu } from './menus.ts'
import { Vic } from './sprites.ts'
import { usePlainSystemFont } from './text.ts'

const Port = { onlyRam: 0x30, kernalAndIo: 0x36 } as const
const Color = { black: 0, blue: 6, darkGrey: 11, lightGrey: 15 } as const
/** Bits of r0L, for `GetFile` and `StartAppl`. */
const Load = { atAddress: 0x01, withData: 0xc0 } as const
/** Bits of `staleTables`. */
export const Stale = { menus: 1, icons: 2 } as const
const rasterInterrupts = 0xd01a
const serialNumber = 0x6502
const greyPattern = 2
const cyclesPerPass = 300

/** The chips as GEOS has them: a bitmap at $A000, its colours at $8C00, and one interrupt a frame, from the raster. */
const chipSettings = [
  [0xdc0d, 0x7f],
  [0xdd0d, 0x7f],
  [0xdd00, 0x05],
  [0xd011, 0x3b],
  [0xd012, 0xfb],
  [0xd016, 0x08],
  [0xd018, 0x38],
  [0xd019, 0x0f],
  [rasterInterrupts, 0x01],
  [0xd020, Color.black],
  [Vic.colors, Color.blue],
  [Vic.colors + 1, Color.blue],
] as const
const cia1Interrupts = 0xdc0d

function firstInit(k: Kernal): void {
  k.withIo((board) => {
    for (const [register, value] of chipSettings) board.poke(register, value)
    board.read(cia1Interrupts)
  })
  k.setByte(Var.screenColors, (Color.darkGrey << 4) | Color.lightGrey)
  k.setBytes(Var.colorMatrix, new Uint8Array(1000).fill(k.byte(Var.screenColors)))
  k.setBytes(
    Var.spritePointers,
    Array.from({ length: 8 }, (_, sprite) => ((Var.spritePictures & 0x3fff) >> 6) + sprite),
  )
  k.setBytes(Var.mousePicData, pointerPicture)
  k.setBytes(Var.maxMouseSpeed, [127, 30, 127])
  resetContext(k)
}

/** Drops all that is on the stack, and all that the last application set up. */
function clearOut(k: Kernal): void {
  k.cpu.s = 0xff
  k.cpu.interruptMask = 0
  k.setByte(1, Port.onlyRam)
  for (const address of [Own.dialogDepth, Own.staleTables, Own.recordIndex]) k.setByte(address, 0)
  resetContext(k)
}

/** The names in r2 and r3 are the caller's, so they are taken before anything is loaded over them. */
function takeDataNames(k: Kernal): void {
  if (!(k.byte(r0) & Load.withData)) return
  for (const [register, buffer] of [
    [r2, Var.dataDiskName],
    [r3, Var.dataFileName],
  ]) {
    k.setBytes(buffer, [...k.bytes(k.word(register), 16), 0])
    k.setWord(register, buffer)
  }
}

function start(k: Kernal, address: number): void {
  takeDataNames(k)
  k.setBytes(Own.programName, [...nameAt(entryAt(k, Var.dirEntryBuf), Entry.name), 0])
  clearOut(k)
  k.call(address, 'MainLoop')
}

/** Gives where to start it, or 0 if it is only to be loaded. */
function load(k: Kernal, entry: Uint8Array): number {
  const isPlaced = k.byte(r0) & Load.atAddress
  loadFile(k, entry, isPlaced ? k.word(r7) : undefined)
  const runs = entry[Entry.kind] === Kind.application || entry[Entry.kind] === Kind.autoExec
  return runs && !isPlaced ? infoWord(k, Var.fileHeader, Info.start) : 0
}

function loadAndStart(k: Kernal, find: () => Uint8Array): void {
  attempt(k, () => {
    const entry = find()
    if (entry[Entry.kind] === Kind.deskAccessory) return k.goTo('LdDeskAcc')
    takeDataNames(k)
    const address = load(k, entry)
    if (address !== 0) k.goTo('startLoaded', address >> 8, address & 0xff)
  })
}

/** Brings a C64 to the first instruction of an application on its disk. Gives a disk's status, or 0. */
export function boot(k: Kernal, name: Uint8Array, expansionBanks: number): number {
  k.setBytes(0, [0x2f, ioVisible])
  k.setBytes(Own.patterns, patterns)
  k.setBytes(Own.font, fontRecord())
  k.setBytes(Var.bootName, codesOf('GEOS BOOT'))
  k.setByte(Var.version, 0x20)
  k.setBytes(Var.date, [0, 1, 1, 12, 0, 0])
  k.setBytes(Var.mouseData, [0x80, 0xff])
  for (const address of [Var.curDrive, Var.curDevice, Var.interleave]) k.setByte(address, driveNumber)
  k.setByte(Var.numDrives, 1)
  k.setByte(Var.firstBoot, 0xff)
  k.setByte(Var.ramExpSize, Math.min(0xff, expansionBanks))
  k.setWord(0xfffa, k.addressOf('resume'))
  k.setWord(0xfffe, k.addressOf('interrupt'))
  firstInit(k)
  paint(k, wholeScreen, tiled(k, patternAddress(greyPattern)))
  k.setByte(r0, 0)
  attempt(k, () => {
    openDisk(k)
    const { entry } = findFile(k, name)
    loadFile(k, entry)
    k.setWord(r7, infoWord(k, Var.fileHeader, Info.start))
  })
  const status = k.cpu.x
  if (status === 0) k.run('StartAppl')
  return status
}

function announce(k: Kernal, text: readonly number[], box = standardBox): void {
  overlay(k, () => {
    usePlainSystemFont(k)
    drawPanel(k, box, 0)
    writeCentred(k, text, box, ((box.top + box.bottom) >> 1) + 3)
  })
}

/** Calls a vector if a bit of `pressFlag` is set, and clears that. */
function polling(flag: number, vector: number, next: string): Routines[string] {
  return (k) => {
    const isDue = k.byte(Var.pressFlag) & flag
    k.setBits(Var.pressFlag, flag, false)
    if (isDue && flag === Press.key) k.setByte(Var.keyData, takeKey(k))
    k.cpu.a = k.byte(flag === Press.key ? Var.keyData : Var.mouseData)
    k.call(isDue ? k.word(vector) : 0, next)
  }
}

export const system: Routines = {
  MainLoop: polling(Press.input, Vector.input, 'pollButton'),
  pollButton: polling(Press.button, Vector.mouse, 'pollKeyboard'),
  pollKeyboard: polling(Press.key, Vector.key, 'pollEdges'),
  pollEdges: (k) => k.call(k.byte(Var.faultData) ? k.word(Vector.mouseFault) : 0, 'tendMenus'),
  tendMenus(k) {
    const stale = k.byte(Own.dialogDepth) === 0 ? k.byte(Own.staleTables) : 0
    k.setByte(Var.faultData, 0)
    k.setBits(Own.staleTables, stale, false)
    if (stale & Stale.icons) drawIcons(k)
    const routine = stale & Stale.menus ? 'renewMenus' : hasLeftMenu(k) ? 'DoPreviousMenu' : undefined
    k.call(routine ? k.addressOf(routine) : 0, 'runProcesses', 0)
  },
  runApplication: (k) => k.call(k.word(Vector.appMain), 'endPass'),
  endPass(k) {
    k.cpu.interruptMask = 0
    k.spend(cyclesPerPass)
    k.goTo('MainLoop')
  },
  /** What `mouseVector` starts as. */
  dispatchClick(k) {
    const isPress = k.byte(Var.mouseData) === 0
    if (isPress && !(k.byte(Var.mouseOn) & MouseOn.pointer)) return
    if (!isPress || !(clickMenu(k) || clickIcon(k))) k.jump(k.word(Vector.otherPress))
  },

  FirstInit: firstInit,
  GetSerialNumber: (k) => k.setWord(r0, serialNumber),
  CallRoutine: (k) => k.jump(k.cpu.a | (k.cpu.x << 8)),
  /** It goes to `returnAddress` plus A, with the flags that were pushed. */
  DoInlineReturn(k) {
    k.cpu.status = k.pull()
    k.jump(k.word(Var.returnAddress) + k.cpu.a)
  },
  InitForIO(k) {
    const saved = [k.cpu.interruptMask, k.board.memory.portData]
    k.cpu.interruptMask = 1
    k.setByte(1, Port.kernalAndIo)
    k.setBytes(Own.ioState, [...saved, k.board.peek(Vic.enabled)])
    for (const register of [Vic.enabled, rasterInterrupts]) k.setByte(register, 0)
    k.spend(200)
  },
  DoneWithIO(k) {
    const [mask, port, sprites] = k.bytes(Own.ioState, 3)
    k.withIo(() => {
      k.setByte(Vic.enabled, sprites)
      k.setByte(rasterInterrupts, 1)
    })
    k.setByte(1, port)
    k.cpu.interruptMask = mask
  },

  GetFile: (k) => loadAndStart(k, () => findFile(k, nameIn(k, k.word(r6))).entry),
  LdApplic: (k) => loadAndStart(k, () => entryAt(k, k.word(r9))),
  startLoaded: (k) => start(k, k.pull() | (k.pull() << 8)),
  StartAppl: (k) => start(k, k.word(r7)),
  /** There is no desktop. The last picture stays, under a notice. */
  EnterDeskTop(k) {
    clearOut(k)
    announce(k, [...k.string(Own.programName), ...codesOf(' has ended.')], { ...wholeScreen, top: screenHeight - 15 })
    k.goTo('MainLoop')
  },
  /** A BRK has pushed its own address plus two, and so has a JSR. */
  Panic(k) {
    const place = `$${hex((k.afterCall - 3) & 0xffff, 4)}`
    announce(k, codesOf(`System error near ${place}`))
    k.stop(`the program ran into a BRK, or called Panic, at ${place}`)
  },
}
