import { encode } from 'fast-png'

export interface Picture {
  readonly width: number
  readonly height: number
  readonly rgba: Uint8Array
}

export function writePng({ width, height, rgba }: Picture): Uint8Array {
  return encode({ width, height, data: rgba })
}
