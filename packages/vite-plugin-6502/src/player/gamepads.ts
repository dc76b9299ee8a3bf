import type { Pads } from '@hot65/core/systems'

const stickThreshold = 0.5

/** The numbers of the direction pad's buttons, in the standard layout. */
const directionButtons = { up: [12], down: [13], left: [14], right: [15] }

function direction(axis: number | undefined = 0, negative: number, positive: number): number {
  if (axis < -stickThreshold) return negative
  return axis > stickThreshold ? positive : 0
}

function stateOf({ axes, buttons }: Gamepad, { switches, gamepadButtons }: Pads): number {
  let state = direction(axes[0], switches.left, switches.right) | direction(axes[1], switches.up, switches.down)
  for (const [name, numbers] of Object.entries({ ...directionButtons, ...gamepadButtons })) {
    if (numbers.some((number) => buttons[number]?.pressed)) state |= switches[name]
  }
  return state
}

function connectedPads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => pad !== null)
  } catch {
    // An insecure page, or a frame whose policy forbids gamepads.
    return []
  }
}

/** The switches that each of the host's gamepads closes. */
export function gamepadStates(pads: Pads): number[] {
  return connectedPads().map((gamepad) => stateOf(gamepad, pads))
}
