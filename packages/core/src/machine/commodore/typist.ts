import { type Controls, type Key, keysFor } from './controls.ts'

/** In frames during which the program scans the keyboard. Two make sure of one whole scan. */
const holdFrames = 2
const gapFrames = 1

/** Types text on the key matrix, no faster than the program looks at it. */
export class Typist {
  text = ''
  pressed: readonly Key[] = []
  framesLeft = 0

  /** In the lower-case character set, a capital takes SHIFT. */
  endFrame(controls: Controls, lowerCase: boolean, bufferFull: boolean): void {
    if (this.framesLeft > 0 && controls.scanned) this.framesLeft--
    controls.scanned = false
    if (this.framesLeft > 0) return
    if (this.pressed.length > 0) {
      for (const key of this.pressed) controls.setKey(key, false)
      this.pressed = []
      this.framesLeft = gapFrames
    } else if (this.text !== '' && !bufferFull) {
      const keys = keysFor(this.text[0]) ?? []
      this.pressed = lowerCase && /^[A-Z]/.test(this.text) ? ['LeftShift', ...keys] : keys
      for (const key of this.pressed) controls.setKey(key, true)
      this.text = this.text.slice(1)
      this.framesLeft = holdFrames
    }
  }
}
