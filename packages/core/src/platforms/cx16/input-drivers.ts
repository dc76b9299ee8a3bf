import { Register, Video } from '../../machine/chips/vera.ts'
import { spriteAttributes } from '../../machine/chips/vera-layers.ts'
import type { Board } from './board.ts'
import { Controls } from './controls.ts'
import type { Editor } from './editor.ts'
import { type Routines, Service } from './service.ts'

const bufferSize = 10
const stopKey = 3
const spriteImages = 0x13000
const inFront = 0x0c
/** White, and a black that is not transparent. */
const arrowColours: Readonly<Record<string, number>> = { o: 1, '#': 16 }
const arrow = '# ## #o# #oo# #ooo# #oooo# #ooooo# #oooooo# #oooo#### #o#oo# ##.#oo# #..#oo# ....##'.split(' ')

const clamp = (value: number, limit: number) => Math.max(0, Math.min(limit - 1, Math.floor(value)))

/** The KERNAL's keyboard buffer, joysticks, mouse and sprites. */
export class InputDrivers extends Service {
  readonly controls = new Controls()
  buffer: readonly number[] = []
  readonly joysticks = new Int32Array(5).fill(0xffffff)
  mouseOn = false
  mouseX = 0
  mouseY = 0
  mouseWidth = 640
  mouseHeight = 480
  buttons = 0
  offsetX = 0
  offsetY = 0
  readonly #editor: Editor

  constructor(board: Board, editor: Editor) {
    super(board)
    this.#editor = editor
  }

  routines(): Routines {
    const { cpu } = this
    const nothing = () => {}
    return {
      kbd_scan: () => this.#scanKeys(),
      kbdbuf_peek: () => {
        cpu.a = this.buffer[0] ?? 0
        cpu.x = cpu.result = this.buffer.length
      },
      kbdbuf_get: () => this.give(this.take()),
      kbdbuf_put: () => this.#append(cpu.a),
      kbdbuf_clear: () => (this.buffer = []),
      kbdbuf_get_modifiers: () => this.give(this.controls.modifiers),
      STOP: () => {
        cpu.result = +!this.controls.held.includes('Stop')
        if (cpu.result === 0) this.buffer = this.buffer.filter((code) => code !== stopKey)
      },
      ps2data_fetch: nothing,
      led_update: nothing,
      joystick_scan: () => this.#scanJoysticks(),
      joystick_get: () => {
        const bits = this.joysticks[cpu.a] ?? 0xffffff
        cpu.x = (bits >> 8) & 0xff
        cpu.y = bits & 0xff
        this.give(bits >> 16)
      },
      mouse_config: () => this.#configureMouse(),
      mouse_scan: () => this.#scanMouse(),
      mouse_get: () => {
        this.setWord(cpu.x, this.mouseX)
        this.setWord(cpu.x + 2, this.mouseY)
        cpu.x = 0
        this.give(this.buttons)
      },
      mouse_set_position: () => this.#moveMouse(this.word(cpu.x), this.word(cpu.x + 2)),
      mouse_sprite_offset: () => {
        if (!cpu.carry) [this.offsetX, this.offsetY] = [this.r(0), this.r(1)]
        this.setR(0, this.offsetX)
        this.setR(1, this.offsetY)
      },
      sprite_set_position: () => {
        this.#placeSprite(cpu.a & 31, this.r(0), this.r(1))
        this.#showSprite(cpu.a & 31, this.r(0) < 0x8000)
      },
    }
  }

  /** What the default interrupt handler does. */
  scan(): void {
    this.#scanMouse()
    this.#scanJoysticks()
    this.#scanKeys()
  }

  /** The next key, or 0. */
  take(): number {
    if (this.buffer.length === 0) return 0
    const [code, ...rest] = this.buffer
    this.buffer = rest
    return code
  }

  #append(code: number): void {
    if (this.buffer.length < bufferSize) this.buffer = [...this.buffer, code]
  }

  #scanKeys(): void {
    const code = this.controls.scan(this.#editor.iso, this.#editor.lowerCase, this.buffer.length === 0)
    if (code) this.#append(code)
  }

  #scanJoysticks(): void {
    for (let number = 0; number < this.joysticks.length; number++)
      this.joysticks[number] = this.controls.joystick(number)
  }

  #configureMouse(): void {
    const { a, x, y } = this.cpu
    const { vera } = this.board
    this.mouseOn = a !== 0
    this.offsetX = this.offsetY = 0
    if (x && y) [this.mouseWidth, this.mouseHeight, this.mouseX, this.mouseY] = [8 * x, 8 * y, 4 * x, 4 * y]
    if (a === 1) {
      for (let at = 0; at < 256; at++) vera.store(spriteImages + at, arrowColours[arrow[at >> 4]?.[at & 15]] ?? 0)
      // Eight bits a pixel, and 16 by 16.
      vera.store(spriteAttributes, (spriteImages >> 5) & 0xff)
      vera.store(spriteAttributes + 1, 0x80 | (spriteImages >> 13))
      vera.store(spriteAttributes + 7, 0x50)
    }
    this.#moveMouse(this.mouseX, this.mouseY)
    this.#showSprite(0, this.mouseOn)
  }

  #scanMouse(): void {
    const { controls } = this
    const { pointer, moveX, moveY } = controls
    const { registers } = this.board.vera
    if (!this.mouseOn) return
    this.buttons = controls.buttons
    if (pointer) {
      const x = ((pointer.x - 4 * registers[Register.left]) * registers[Register.scaleX]) / 128
      this.#moveMouse(x, ((pointer.y - 2 * registers[Register.top]) * registers[Register.scaleY]) / 128)
    }
    if (moveX || moveY) this.#moveMouse(this.mouseX + moveX, this.mouseY + moveY)
    controls.pointer = undefined
    controls.moveX = controls.moveY = 0
  }

  #moveMouse(x: number, y: number): void {
    this.mouseX = clamp(x, this.mouseWidth)
    this.mouseY = clamp(y, this.mouseHeight)
    this.#placeSprite(0, this.mouseX + this.offsetX, this.mouseY + this.offsetY)
  }

  #placeSprite(number: number, x: number, y: number): void {
    for (const [index, value] of [x & 0xff, (x >> 8) & 3, y & 0xff, (y >> 8) & 3].entries())
      this.board.vera.store(spriteAttributes + 8 * number + 2 + index, value)
  }

  #showSprite(number: number, isShown: boolean): void {
    const { vera } = this.board
    vera.store(spriteAttributes + 8 * number + 6, isShown ? inFront : 0)
    if (isShown) vera.set(Register.video, vera.registers[Register.video] | Video.sprites)
  }
}
