import { Joystick } from '@hot65/core/machine/c64'

const stickThreshold = 0.5
const { up, down, left, right, fire } = Joystick

/** By button, in the standard layout: four face buttons, shoulders and triggers, and last the direction pad. */
const buttonBits = [fire, fire, fire, fire, fire, fire, fire, fire, 0, 0, 0, 0, up, down, left, right]

function direction(axis: number | undefined = 0, negative: number, positive: number): number {
  return axis < -stickThreshold ? negative : axis > stickThreshold ? positive : 0
}

function joystickOf(pad: Gamepad | undefined): number {
  if (!pad) return 0
  const stick = direction(pad.axes[0], left, right) | direction(pad.axes[1], up, down)
  return pad.buttons.reduce(
    (state, button, index) => (button.pressed ? state | (buttonBits[index] ?? 0) : state),
    stick,
  )
}

function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => pad !== null)
  } catch {
    // An insecure page, or a frame whose policy forbids gamepads.
    return []
  }
}

/** The states of ports 1 and 2. The first gamepad is in port 2, which most games read. */
export function gamepadJoysticks(): [number, number] {
  const [first, second] = connectedPads()
  return [joystickOf(second), joystickOf(first)]
}
