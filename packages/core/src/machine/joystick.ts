import type { Pads } from './system.ts'

export const Joystick = { up: 1, down: 2, left: 4, right: 8, fire: 16 } as const

/** Two joysticks with one button each. Most games read port 2, and ask for no keys but these two. */
export const joysticks: Pads = {
  ports: [2, 1],
  switches: Joystick,
  // The four face buttons, the shoulders and the triggers.
  gamepadButtons: { fire: [0, 1, 2, 3, 4, 5, 6, 7] },
  touch: { keys: { Space: 'Space', Return: 'Return' }, buttons: { Fire: 'fire' } },
}
