import { Board } from '../c64/board.ts'

/** Where the host's pointer is, in pixels of GEOS's screen. `buttons` is 1 for left plus 2 for right. */
export interface Pointer {
  readonly x: number
  readonly y: number
  readonly buttons: number
}

/** A C64's board, with a way for the stand-in to take over at the addresses of its routines. */
export class GeosBoard extends Board {
  pointer: Pointer | undefined = undefined
  #serve: ((address: number) => boolean) | undefined

  /** `serve` tells whether the address was one of its own. */
  onTrap(serve: (address: number) => boolean): void {
    this.#serve = serve
  }

  override trap(address: number): boolean {
    return this.#serve?.(address) || super.trap(address)
  }
}
