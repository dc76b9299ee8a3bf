/** The interrupt, and what it reads: the keyboard, and the host's pointer or a joystick. */

import { breakFlag } from '../../machine/cpu/cpu.ts'
import { Joystick } from '../../machine/joystick.ts'
import { MouseOn, most, Own, Press, r0, r11, registerBytes, Var, Vector } from './addresses.ts'
import { boxAt, givenBox, holds, setBox, wholeScreen } from './canvas.ts'
import { codesOf, ioVisible, type Kernal, type Routines } from './kernal.ts'
import { countDownTimers } from './processes.ts'
import { blinkPrompt, drawSprite, placeSprite, Sprite, showSprite } from './sprites.ts'

/** GEOS's code for each key of the matrix, plain and with SHIFT. A modifier has 0. */
const [plainKeys, shiftedKeys] = [
  '\x1d\r\x1e\x0e\x01\x03\x05\x113wa4zse\x005rd6cftx7yg8bhuv9ij0mkon+pl-.:@,\x18*;\x12\0=^/1\x14\x002 \0q\x16',
  '\x1c\r\x08\x0f\x02\x04\x06\x10#WA$ZSE\0%RD&CFTX\'YG(BHUV)IJ0MKON+PL_>[@<\x18*]\x13\0=^?!\x14\0" \0Q\x17',
].map(codesOf)
const Modifier = { leftShift: 15, rightShift: 52, control: 58, commodore: 61 } as const
const Repeat = { first: 25, next: 4 } as const
const released = 0x80
/** Bits of `faultData`. */
const Fault = { top: 0x80, bottom: 0x40, left: 0x20, right: 0x10 } as const
const vicInterrupts = 0xd019
const randomModulus = 65521
const cyclesPerInterrupt = 1500

function enqueueKey(k: Kernal, code: number): void {
  const count = k.byte(Own.keyCount)
  if (count === most.keys) return
  k.setByte(Own.keys + count, code)
  k.setByte(Own.keyCount, count + 1)
  k.setBits(Var.pressFlag, Press.key, true)
}

/** 0 if there is none. */
export function takeKey(k: Kernal): number {
  const [first = 0, ...rest] = k.bytes(Own.keys, k.byte(Own.keyCount))
  k.setBytes(Own.keys, rest)
  k.setByte(Own.keyCount, rest.length)
  k.setBits(Var.pressFlag, Press.key, rest.length > 0)
  return first
}

function scanKeyboard(k: Kernal): void {
  const { controls } = k.board
  const isDown = (key: number) => ((controls.held[key >> 3] >> (key & 7)) & 1) !== 0
  const press = (key: number, frames: number) => {
    const code = (isDown(Modifier.leftShift) || isDown(Modifier.rightShift) ? shiftedKeys : plainKeys)[key]
    const isLetter = /[a-z]/i.test(String.fromCharCode(code))
    enqueueKey(k, (isDown(Modifier.control) && isLetter ? code & 0x1f : code) | (isDown(Modifier.commodore) ? 0x80 : 0))
    k.setBytes(Own.repeatedKey, [key, frames])
  }
  for (const [key, code] of plainKeys.entries())
    if (code !== 0 && isDown(key) && !((k.byte(Own.heldKeys + (key >> 3)) >> (key & 7)) & 1)) press(key, Repeat.first)
  const repeated = k.byte(Own.repeatedKey)
  if (isDown(repeated) && k.byte(Own.keyCount) === 0 && --k.ram[Own.repeatTimer] === 0) press(repeated, Repeat.next)
  k.setBytes(Own.heldKeys, controls.held)
  // Text that is typed for the user waits while the program is not reading.
  controls.scanned = k.byte(Own.keyCount) < most.keys / 2
}

export const pointerAt = (k: Kernal) => [k.word(Var.mouseX), k.byte(Var.mouseY)] as const

/** The program may move the pointer, unless it is following the host's. */
export function suggestPointer(k: Kernal, x: number, y: number): void {
  if (k.board.pointer) return
  k.setWord(Var.mouseX, x)
  k.setByte(Var.mouseY, y)
}

/** Keeps the pointer within `mouseWindow`, and reports the edges that it has hit. */
function movePointer(k: Kernal, x: number, y: number): void {
  const { top, bottom, left, right } = boxAt(k, Var.mouseWindow)
  const faults =
    +(y < top) * Fault.top + +(y > bottom) * Fault.bottom + +(x < left) * Fault.left + +(x > right) * Fault.right
  k.setBits(Var.faultData, faults, true)
  k.setWord(Var.mouseX, Math.max(0, left, Math.min(x, right, wholeScreen.right)))
  k.setByte(Var.mouseY, Math.max(top, Math.min(y, bottom, wholeScreen.bottom)))
}

/** As in GEOS, the joystick is the one in port 1. It speeds up while it is held. */
function readPointer(k: Kernal): void {
  const { pointer, controls } = k.board
  const { joysticks } = controls
  const before = pointerAt(k)
  const axis = (less: number, more: number) => +((joysticks[0] & more) !== 0) - +((joysticks[0] & less) !== 0)
  const dx = axis(Joystick.left, Joystick.right)
  const dy = axis(Joystick.up, Joystick.down)
  const frames = dx || dy ? Math.min(24, k.byte(Own.stickFrames) + 1) : 0
  k.setByte(Own.stickFrames, frames)
  movePointer(k, before[0] + dx * (1 + (frames >> 3)), before[1] + dy * (1 + (frames >> 3)))
  if (pointer) {
    const seen = [pointer.x, pointer.x >> 8, pointer.y, pointer.y >> 8, 0x80 | pointer.buttons].map((it) => it & 0xff)
    if (`${seen}` !== `${k.bytes(Own.hostPointer, seen.length)}`) movePointer(k, pointer.x, pointer.y)
    k.setBytes(Own.hostPointer, seen)
  }
  if (`${pointerAt(k)}` !== `${before}`) k.setBits(Var.pressFlag, Press.input, true)
  const button = (pointer?.buttons ?? 0) & 1 || joysticks[0] & Joystick.fire ? 0 : released
  if (button !== k.byte(Var.mouseData)) k.setBits(Var.pressFlag, Press.button, true)
  k.setByte(Var.mouseData, button)
}

/** The date is its year, month, day, hour, minute and second. */
function advanceClock(k: Kernal): void {
  const { clockRate, cyclesPerLine, lines } = k.board.timing
  if (++k.ram[Own.jiffies] < Math.round(clockRate / cyclesPerLine / lines)) return
  k.setByte(Own.jiffies, 0)
  const [year, month, day, hour, minute, second] = k.bytes(Var.date, 6)
  const at = new Date(Date.UTC(2000 + year, month - 1, day, hour, minute, second + 1))
  const time = [at.getUTCHours(), at.getUTCMinutes(), at.getUTCSeconds()]
  k.setBytes(Var.date, [at.getUTCFullYear() % 100, at.getUTCMonth() + 1, at.getUTCDate(), ...time])
}

const nextRandom = (k: Kernal) => k.setWord(Var.random, (2 * (k.word(Var.random) + 1)) % randomModulus)

export function startMouse(k: Kernal): void {
  k.setWord(Vector.mouse, k.addressOf('dispatchClick'))
  k.setByte(Var.faultData, 0)
  k.setBits(Var.mouseOn, MouseOn.pointer, true)
}

export function resetInput(k: Kernal): void {
  k.setBytes(Var.mouseOn, [0, Var.mousePicData & 0xff, Var.mousePicData >> 8])
  k.setBits(Var.pressFlag, Press.input | Press.button, false)
  setBox(k, Var.mouseWindow, wholeScreen)
  startMouse(k)
}

function hidePointer(k: Kernal, modes: number): void {
  k.setBits(Var.mouseOn, modes, false)
  showSprite(k, Sprite.pointer, false)
}

export const input: Routines = {
  interrupt(k) {
    const { cpu, board } = k
    if (k.byte(0x101 + cpu.s) & breakFlag) {
      k.pull()
      return k.jump(k.word(Vector.break))
    }
    k.push(cpu.a, cpu.x, cpu.y, board.memory.portData, ...k.bytes(r0, registerBytes), ...k.bytes(Var.returnAddress, 2))
    k.setByte(1, ioVisible)
    k.setByte(vicInterrupts, 1)
    cpu.decimal = 0
    k.call(k.word(Vector.intTop), 'interruptBottom')
  },
  interruptBottom: (k) => k.call(k.word(Vector.intBottom), 'leaveInterrupt'),
  leaveInterrupt(k) {
    const { cpu } = k
    const pulled = (count: number) => Array.from({ length: count }, () => k.pull()).reverse()
    k.setBytes(Var.returnAddress, pulled(2))
    k.setBytes(r0, pulled(registerBytes))
    k.setByte(1, k.pull())
    ;[cpu.a, cpu.x, cpu.y] = pulled(3)
    k.spend(60)
    k.goTo('resume')
  },
  /** An RTI. */
  resume(k) {
    k.cpu.status = k.pull()
    k.jump(k.pull() | (k.pull() << 8))
  },
  InterruptMain(k) {
    scanKeyboard(k)
    readPointer(k)
    if (k.byte(Var.mouseOn) & MouseOn.pointer) {
      drawSprite(k, Sprite.pointer, k.bytes(k.word(Var.msePicPtr), 63))
      placeSprite(k, Sprite.pointer, ...pointerAt(k))
      showSprite(k, Sprite.pointer, true)
    }
    k.setByte(Var.dblClickCount, Math.max(0, k.byte(Var.dblClickCount) - 1))
    for (const tick of [blinkPrompt, countDownTimers, advanceClock, nextRandom]) tick(k)
    k.spend(cyclesPerInterrupt)
  },
  GetNextChar: (k) => k.answer(takeKey(k)),
  GetRandom(k) {
    nextRandom(k)
    k.answer(k.byte(Var.random))
  },
  StartMouseMode(k) {
    if (k.cpu.carry && k.word(r11) !== 0) suggestPointer(k, k.word(r11), k.cpu.y)
    startMouse(k)
  },
  ClearMouseMode: (k) => hidePointer(k, 0xff),
  MouseUp: (k) => k.setBits(Var.mouseOn, MouseOn.pointer, true),
  MouseOff: (k) => hidePointer(k, MouseOn.pointer),
  IsMseInRegion: (k) => k.answer(holds(givenBox(k), ...pointerAt(k)) ? 0xff : 0),
  InitMouse: (k) => suggestPointer(k, 8, 8),
  SlowMouse: (k) => k.setByte(Own.stickFrames, 0),
  UpdateMouse: readPointer,
}
