import { chargen } from '../../../runtime/firmware/font.js'
import { bytesOf } from '../../machine/drive/directory.ts'
import { joysticks } from '../../machine/joystick.ts'
import type { KeyMap, Runnable, System } from '../../machine/system.ts'
import { keyFor } from './controls.ts'
import { bankCounts, Cx16, type Cx16Options } from './cx16.ts'

export interface Cx16Settings extends Pick<Cx16Options, 'files' | 'banks'> {
  /** False for no mouse. */
  readonly mouse?: boolean
}

const functionKeys = Array.from({ length: 10 }, (_, index) => `F${index + 1}`)

/** The KERNAL makes a joystick of the keyboard itself, so the cursor keys close no switch. */
const keys: KeyMap = {
  named: {
    ArrowUp: ['CursorUp'],
    ArrowDown: ['CursorDown'],
    ArrowLeft: ['CursorLeft'],
    ArrowRight: ['CursorRight'],
    ' ': ['Space', 'fire'],
    Shift: ['LeftShift'],
    Control: ['Control'],
    Alt: ['Alt'],
    Enter: ['Return'],
    Escape: ['Stop'],
    Backspace: ['Delete'],
    Delete: ['ForwardDelete'],
    Insert: ['Insert'],
    Home: ['Home'],
    End: ['End'],
    PageUp: ['PageUp'],
    PageDown: ['PageDown'],
    ...Object.fromEntries(functionKeys.map((key) => [key, [key]])),
  },
  keyboard: {
    keysFor(character) {
      const key = keyFor(character)
      return key === undefined ? undefined : [key]
    },
    shift: 'LeftShift',
  },
  pads: joysticks,
}

function cardOf({ files = {} }: Runnable): Record<string, Uint8Array> {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [name, bytesOf(atob(text))]))
}

const system: System<Cx16Settings, Cx16> = {
  name: 'X16',
  title: 'a Commander X16',
  cpu: '65C02',
  takesArguments: true,
  options: {
    files: { kind: 'files', flag: 'file', help: 'put FILE on the SD card, which is otherwise empty' },
    banks: { kind: 'choice', choices: bankCounts, flag: 'banks', help: 'the banks of RAM, by default 64' },
    mouse: { kind: 'switch', help: "follow the host's mouse" },
  },
  keys,
  mouse({ mouse }) {
    if (mouse === false) return undefined
    return { captures: false, input: ({ x, y, buttons }) => ({ type: 'pointer', x, y, buttons }) }
  },
  create: (program, { files, banks }) =>
    new Cx16({ chargen, program, args: program.args, files: { ...cardOf(program), ...files }, banks }),
}

export default system
