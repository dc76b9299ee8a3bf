import type { Program as Built } from '@hot65/core'
import type { MachineOf, OptionsOf, Stop, SystemName } from '@hot65/core/systems'
import type { BigValue, NewValue, Value } from '@hot65/core/variables'

/** What importing `./main.c?prg` gives. Where the import names no target, `Target` is any string. */
export interface Program<Target extends string = string> {
  readonly name: string
  /** Tells its saves from those of other programs of the same name. It is the same from build to build. */
  readonly id?: string
  readonly target: Target
  readonly format: Built['format']
  readonly bytes: Uint8Array
  readonly loadAddress: number
  readonly symbols: Readonly<Record<string, number>>
  /** For `read` and `write`: the types of the C variables. */
  readonly types?: Readonly<Record<string, string>>
  /** For an X16's PRG: the files of its card, by name, in base 64. */
  readonly files?: Readonly<Record<string, string>>
}

type AllOf<Union> = (Union extends unknown ? (it: Union) => void : never) extends (it: infer All) => void ? All : never

/** Each computer takes those that it has. Under a target's name, as in `c128: { ram: 256 }`, they are for that alone. */
type MachineOptions = AllOf<OptionsOf<SystemName>> & { readonly [Name in SystemName]?: OptionsOf<Name> }

export interface MountOptions extends MachineOptions {
  /** False for silence. */
  readonly sound?: boolean
  /** False for no touch controls. */
  readonly touch?: boolean
}

export interface PlayerEvents {
  /** A saved edit has reached the program, or `restart` or `replay` has finished. */
  update: { readonly kind: 'patched' | 'replayed' | 'restarted'; readonly reason?: string }
  /** The machine has stopped for good. */
  stop: Stop
}

/** By default, that of a C64. */
export interface Player<Machine = MachineOf<string>> {
  /** A restart makes a new one, so read this afresh. */
  readonly machine: Machine
  /** Gives a function that ends the subscription. */
  on<Name extends keyof PlayerEvents>(event: Name, listener: (detail: PlayerEvents[Name]) => void): () => void
  /** A variable's value, by its C type, or by a `type` such as `i16` or `u8[40]`. A label has one byte. */
  read<Read extends Value | BigValue = Value>(name: string, type?: string): Read
  write(name: string, value: NewValue, type?: string): void
  pause(): void
  resume(): void
  /** Starts the program again on a fresh machine. */
  restart(): void
  /** Starts it on a fresh machine too, then feeds that the input so far, at full speed, up to the present frame. */
  replay(): Promise<void>
  /** Gives up a replay that is under way. The machine goes on as it was, with the build that it had. */
  cancelReplay(): void
  /** Stops the machine, and takes back all that `mount` did to the page. */
  destroy(): void
}

/** `<hot65-player>`. Its attributes are `src`, `target`, `muted` and the computer's options; its events, `load` and `error`. */
export interface PlayerElement extends HTMLElement {
  program: Program | undefined
  /** To use instead of hot65's firmware, unless the visitor has chosen others. */
  roms: MountOptions['roms']
  /** There is one while the element is in the page and has a program, from its `load` event on. */
  readonly player: Player | undefined
}

declare global {
  interface HTMLElementTagNameMap {
    'hot65-player': PlayerElement
  }
}
