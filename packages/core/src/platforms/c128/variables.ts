import type { RomLayout } from '../../machine/commodore/roms.ts'

export const romSizes = { basic: 0x8000, kernal: 0x4000, chargen: 0x1000 } as const

/** The screen editor's documented variables: bit 7 of `mode` is set in 80 columns, and of `color` for lower case there. */
export const Editor = { mode: 0xd7, color: 0xf1 } as const

export const c128System: RomLayout = {
  name: 'C128',
  basicStart: 0x1c01,
  kernalStart: 0xc000,
  basicCode: [0x4000, 0x4100],
  launchPoint: 0x4010,
  garblesSecondTalk: true,
  variables: {
    sysAddress: 0x16,
    basicEnd: 0x1210,
    status: 0x90,
    loadEnd: 0xae,
    device: 0xba,
    keyCount: 0xd0,
    keyBuffer: 0x34a,
    basicLoopVector: 0x302,
  },
}
