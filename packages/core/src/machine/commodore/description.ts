/** What the systems of the C64, the C128 and GEOS have in common. */
import { reuSizes } from '../chips/reu.ts'
import { type Joystick, joysticks } from '../joystick.ts'
import type { KeyMap, MouseWiring, OptionTable } from '../system.ts'
import type { CommodoreOptions, Input } from './commodore.ts'
import { type Key, keysFor } from './controls.ts'
import type { Roms } from './roms.ts'

export interface CommodoreSettings extends Pick<CommodoreOptions, 'standard' | 'reu'> {
  /** To use instead of hot65's firmware. */
  readonly roms?: Roms
  /** True for a 1351 mouse in port 1. GEOS has a mouse unless this is false. */
  readonly mouse?: boolean
}

export const commodoreOptions = {
  standard: { kind: 'either', choices: ['pal', 'ntsc'], flag: 'ntsc', help: 'be an NTSC machine instead of a PAL one' },
  reu: { kind: 'choice', choices: reuSizes, unit: 'KB', flag: 'reu', help: 'plug in a RAM expansion' },
  roms: {
    kind: 'roms',
    names: ['kernal', 'basic', 'chargen'],
    flag: 'roms',
    help: "use the files kernal, basic and chargen in DIR instead of hot65's firmware",
  },
  mouse: { kind: 'switch', help: "follow the host's mouse" },
} satisfies OptionTable<CommodoreSettings>

const named: Record<string, readonly (Key | keyof typeof Joystick)[]> = {
  ArrowUp: ['RightShift', 'CursorDown', 'up'],
  ArrowDown: ['CursorDown', 'down'],
  ArrowLeft: ['RightShift', 'CursorRight', 'left'],
  ArrowRight: ['CursorRight', 'right'],
  ' ': ['Space', 'fire'],
  Control: ['Control', 'fire'],
  Shift: ['LeftShift'],
  Alt: ['Commodore'],
  Enter: ['Return'],
  Backspace: ['Delete'],
  Delete: ['Delete'],
  Insert: ['LeftShift', 'Delete'],
  Home: ['Home'],
  Escape: ['Stop'],
  PageUp: ['Restore'],
  F1: ['F1'],
  F2: ['LeftShift', 'F1'],
  F3: ['F3'],
  F4: ['LeftShift', 'F3'],
  F5: ['F5'],
  F6: ['LeftShift', 'F5'],
  F7: ['F7'],
  F8: ['LeftShift', 'F7'],
}

export const commodoreKeys: KeyMap = {
  named,
  keyboard: { keysFor, shift: 'LeftShift', momentary: ['Restore'] },
  pads: joysticks,
}

export function mouse1351({ mouse }: CommodoreSettings): MouseWiring<Input> | undefined {
  if (!mouse) return undefined
  return { captures: true, input: ({ dx, dy, buttons }) => ({ type: 'mouse', port: 1, dx, dy, buttons }) }
}
