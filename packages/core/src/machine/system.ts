/** How a computer is described to the player, `hot65 run`, `hot65 disasm --run` and the test API. */
import type { Computer } from './computer.ts'

/** As much of a `Program` as a machine needs. */
export interface Runnable {
  readonly format: string
  readonly bytes: Uint8Array
  /** What goes on a memory card, by name, in base 64. */
  readonly files?: Readonly<Record<string, string>>
  /** For `main`, where the system `takesArguments`. */
  readonly args?: readonly string[]
}

interface Described {
  /** Its flag in `hot65 run`, without the dashes. An option that only a page or a test can use has none. */
  readonly flag?: string
  readonly help: string
}

export type Option = Described &
  (
    | { readonly kind: 'choice'; readonly choices: readonly (string | number)[]; readonly unit?: string }
    /** True or false. */
    | { readonly kind: 'switch' }
    /** One of two words. Its flag takes no value, and gives the second. */
    | { readonly kind: 'either'; readonly choices: readonly [usual: string, other: string] }
    /** Bytes by file name. */
    | { readonly kind: 'files' }
    /** Bytes for each of `names`. */
    | {
        readonly kind: 'roms'
        readonly names: readonly string[]
        /** A page has one set of ROMs for all its players, and passes over a set for which this is true. */
        areForAnother?(roms: Readonly<Record<string, Uint8Array | undefined>>): boolean
      }
  )

/** Options with the same flag must be of the same kind in every table. */
export type OptionTable<Options> = { readonly [Name in keyof Options]-?: Option }

/** A control is the name of one of the computer's keys, or of one of `Pads.switches`. */
export type Control = string

export interface Keyboard {
  /** The keys that type a character, if any do. A letter of either case is its key alone. */
  keysFor(character: string): readonly Control[] | undefined
  readonly shift: Control
  /** Keys that act at the moment when they go down, and have no state. */
  readonly momentary?: readonly Control[]
}

export interface Pads {
  /** The port of the first gamepad, which the host's keys and the touch controls share, and then those of the others. */
  readonly ports: readonly number[]
  /** Each switch's bit in a `joystick` event. */
  readonly switches: Readonly<Record<'up' | 'down' | 'left' | 'right' | (string & {}), number>>
  /** The numbers of a gamepad's buttons, in the standard layout, that close each switch other than a direction. */
  readonly gamepadButtons: Readonly<Record<Control, readonly number[]>>
  /** Beside the direction pad, by label: small keys in the middle, and round buttons under the right thumb. */
  readonly touch: Readonly<Record<'keys' | 'buttons', Readonly<Record<string, Control>>>>
}

export interface KeyMap {
  /** What the host's keys hold down, by `KeyboardEvent.key`. Leave Tab to the page, so that the focus can move on. */
  readonly named: Readonly<Record<string, readonly Control[]>>
  /** For all other keys. A console has none. */
  readonly keyboard?: Keyboard
  readonly pads: Pads
}

/** The host's mouse, in pixels of the picture. `buttons` is 1 for left plus 2 for right. */
export interface MouseState {
  readonly x: number
  readonly y: number
  readonly dx: number
  readonly dy: number
  readonly buttons: number
}

export interface MouseWiring<Input = unknown> {
  /** A mouse that reports only movement cannot keep its pointer under the host's, so a click captures that. */
  readonly captures: boolean
  input(state: MouseState): Input
}

/** The default export of `platforms/NAME/system.ts`. */
export interface System<Options = Record<string, unknown>, Machine extends Computer = Computer> {
  /** Short, as in "the C64's keyboard". */
  readonly name: string
  /** In full, with its article. */
  readonly title: string
  /** A name from `isa/cpus.ts`. */
  readonly cpu: string
  readonly takesArguments?: boolean
  readonly options: OptionTable<Options>
  readonly keys: KeyMap
  /** Nothing if these options plug in no mouse. */
  mouse?(options: Options): MouseWiring<Parameters<Machine['input']>[0]> | undefined
  /** Throws a `MachineError` or a `FormatError`, with a message for the user, if the program cannot be started. */
  create(program: Runnable, options: Options): Machine
}

/** How a platform knows its files. It is apart from `System`, so that asking loads no machine. */
export interface Claim {
  /** Whether the content shows that the file is this platform's. It never throws for a damaged file. */
  claims(file: Runnable): boolean
  /** Where the program goes in memory, if the platform finds that otherwise than the container's reader does. */
  loadAddress?(file: Runnable): number
}
