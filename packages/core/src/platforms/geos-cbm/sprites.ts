/** Sprites, of which the first is the pointer and the second the text prompt; and `GetString`, which shows that. */
import { Context, r0, r1, r2, r3, r4, r5, r11, Var, Vector } from './addresses.ts'
import type { Kernal, Routines } from './kernal.ts'
import { erase, measure, movePen, put, write } from './text.ts'

export const Vic = { position: 0xd000, highX: 0xd010, enabled: 0xd015, tall: 0xd017, colors: 0xd027 } as const
export const Sprite = { pointer: 0, prompt: 1 } as const
const Origin = { x: 24, y: 50 } as const
const spriteRows = 21
const spriteSize = 64
/** Bits of `alphaFlag`. */
const Prompt = { blinks: 0x80, shown: 0x40, timer: 0x3f } as const
const blinkFrames = 30
const Key = { left: 8, enter: 13, insert: 28, delete: 29, right: 30 } as const

function setSpriteBit(k: Kernal, register: number, sprite: number, on: boolean): void {
  const bit = 1 << (sprite & 7)
  k.withIo((board) => board.poke(register, on ? board.peek(register) | bit : board.peek(register) & ~bit))
}

export const showSprite = (k: Kernal, sprite: number, on: boolean) => setSpriteBit(k, Vic.enabled, sprite, on)

export function placeSprite(k: Kernal, sprite: number, x: number, y: number): void {
  k.withIo(() => k.setBytes(Vic.position + 2 * (sprite & 7), [x + Origin.x, y + Origin.y]))
  setSpriteBit(k, Vic.highX, sprite, ((x + Origin.x) & 0x100) !== 0)
}

export function drawSprite(k: Kernal, sprite: number, picture: readonly number[]): void {
  k.setBytes(Var.spritePictures + spriteSize * (sprite & 7), picture)
}

function initPrompt(k: Kernal, height: number): void {
  const isTall = height > spriteRows
  const rows = isTall ? Math.ceil(height / 2) : height
  drawSprite(
    k,
    Sprite.prompt,
    Array.from({ length: 3 * spriteRows }, (_, at) => (at % 3 === 0 && at < 3 * rows ? 0x80 : 0)),
  )
  setSpriteBit(k, Vic.tall, Sprite.prompt, isTall)
  k.setBits(Var.alphaFlag, Prompt.blinks, true)
}

function showPrompt(k: Kernal, on: boolean): void {
  k.setByte(Var.alphaFlag, (k.byte(Var.alphaFlag) & Prompt.blinks) | (on ? Prompt.shown : 0) | blinkFrames)
  if (on) placeSprite(k, Sprite.prompt, k.word(Var.stringX), k.byte(Var.stringY))
  showSprite(k, Sprite.prompt, on)
}

/** Call once a frame. */
export function blinkPrompt(k: Kernal): void {
  const flags = k.byte(Var.alphaFlag)
  if (!(flags & Prompt.blinks)) return
  if (flags & Prompt.timer) k.setByte(Var.alphaFlag, flags - 1)
  else showPrompt(k, !(flags & Prompt.shown))
}

export function endPrompt(k: Kernal): void {
  k.setByte(Var.alphaFlag, 0)
  showSprite(k, Sprite.prompt, false)
}

function followPen(k: Kernal): void {
  k.setWord(Var.stringX, k.word(r11))
  showPrompt(k, true)
}

/** Edits the string at `buffer` until RETURN, which calls what `keyVector` now holds. */
export function getString(k: Kernal, buffer: number, limit: number, x: number, top: number): void {
  k.setWord(Var.string, buffer)
  k.setByte(Context.stringLimit, limit)
  k.setWord(Context.stringDone, k.word(Vector.key))
  k.setWord(Vector.key, k.addressOf('editString'))
  k.setByte(Var.stringY, top)
  const given = k.string(buffer, limit)
  k.setByte(buffer + given.length, 0)
  write(k, given, x, top + k.byte(Var.baseline))
  initPrompt(k, k.byte(Var.fontHeight))
  followPen(k)
}

export const sprites: Routines = {
  DrawSprite(k) {
    drawSprite(k, k.byte(r3), k.bytes(k.word(r4), 3 * spriteRows))
    k.spend(1000)
  },
  PosSprite: (k) => placeSprite(k, k.byte(r3), k.word(r4), k.byte(r5)),
  EnablSprite: (k) => showSprite(k, k.byte(r3), true),
  DisablSprite: (k) => showSprite(k, k.byte(r3), false),
  InitTextPrompt: (k) => initPrompt(k, k.cpu.a),
  PromptOn: (k) => showPrompt(k, true),
  PromptOff: (k) => showPrompt(k, false),
  GetString: (k) => getString(k, k.word(r0), k.byte(r2), k.word(r11), k.byte(r1 + 1)),
  editString(k) {
    const key = k.byte(Var.keyData)
    const buffer = k.word(Var.string)
    const typed = k.string(buffer)
    if (key === Key.enter) {
      endPrompt(k)
      k.setWord(Vector.key, 0)
      return k.jump(k.word(Context.stringDone))
    }
    movePen(k, k.word(Var.stringX), k.byte(Var.stringY) + k.byte(Var.baseline))
    if ((Object.values(Key) as number[]).includes(key) && typed.length > 0) {
      erase(k, measure(k, typed.slice(-1), k.byte(Var.currentMode)).width)
      k.setByte(buffer + typed.length - 1, 0)
    } else if (key >= 0x20 && key < 0x7f && typed.length < k.byte(Context.stringLimit) && put(k, key))
      k.setBytes(buffer + typed.length, [key, 0])
    followPen(k)
  },
}
