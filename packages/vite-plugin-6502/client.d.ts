// The types of hot65's imports. A pattern can have only one `*`, so a query is typed by how it ends, and of two
// patterns that fit, the first counts. test/plugin/types.test.ts holds this file to core's tables.

// Sources.

declare module '*.c' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

declare module '*.s' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

declare module '*.asm' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

declare module '*.a65' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

declare module '*.mmf' {
  const program: import('vite-plugin-6502/player').Program<'c128'>
  export default program
}

declare module '*.p8' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

// Programs that were built elsewhere.

declare module '*.prg' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

declare module '*.p00' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

declare module '*.d64' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

declare module '*.d71' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

declare module '*.d81' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

declare module '*.crt' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

declare module '*.cvt' {
  const program: import('vite-plugin-6502/player').Program<'geos-cbm'>
  export default program
}

// Targets.

declare module '*target=c64' {
  const program: import('vite-plugin-6502/player').Program<'c64'>
  export default program
}

declare module '*target=c128' {
  const program: import('vite-plugin-6502/player').Program<'c128'>
  export default program
}

declare module '*target=sim6502' {
  const program: import('vite-plugin-6502/player').Program<'sim6502'>
  export default program
}

declare module '*target=sim65c02' {
  const program: import('vite-plugin-6502/player').Program<'sim65c02'>
  export default program
}

declare module '*target=cx16' {
  const program: import('vite-plugin-6502/player').Program<'cx16'>
  export default program
}

declare module '*target=geos-cbm' {
  const program: import('vite-plugin-6502/player').Program<'geos-cbm'>
  export default program
}

declare module '*target=nes' {
  const program: import('vite-plugin-6502/player').Program<'nes'>
  export default program
}

declare module '*target=none' {
  const program: import('vite-plugin-6502/player').Program<'none'>
  export default program
}

declare module '*target=module' {
  const program: import('vite-plugin-6502/player').Program<'module'>
  export default program
}

declare module '*target=apple2' {
  const program: import('vite-plugin-6502/player').Program<'apple2'>
  export default program
}

declare module '*target=apple2enh' {
  const program: import('vite-plugin-6502/player').Program<'apple2enh'>
  export default program
}

declare module '*target=atari' {
  const program: import('vite-plugin-6502/player').Program<'atari'>
  export default program
}

declare module '*target=atmos' {
  const program: import('vite-plugin-6502/player').Program<'atmos'>
  export default program
}

declare module '*target=c16' {
  const program: import('vite-plugin-6502/player').Program<'c16'>
  export default program
}

declare module '*target=cbm510' {
  const program: import('vite-plugin-6502/player').Program<'cbm510'>
  export default program
}

declare module '*target=cbm610' {
  const program: import('vite-plugin-6502/player').Program<'cbm610'>
  export default program
}

declare module '*target=geos-apple' {
  const program: import('vite-plugin-6502/player').Program<'geos-apple'>
  export default program
}

declare module '*target=lunix' {
  const program: import('vite-plugin-6502/player').Program<'lunix'>
  export default program
}

declare module '*target=lynx' {
  const program: import('vite-plugin-6502/player').Program<'lynx'>
  export default program
}

declare module '*target=pet' {
  const program: import('vite-plugin-6502/player').Program<'pet'>
  export default program
}

declare module '*target=plus4' {
  const program: import('vite-plugin-6502/player').Program<'plus4'>
  export default program
}

declare module '*target=supervision' {
  const program: import('vite-plugin-6502/player').Program<'supervision'>
  export default program
}

declare module '*target=vic20' {
  const program: import('vite-plugin-6502/player').Program<'vic20'>
  export default program
}

// A container after something that names a machine other than the C64.

declare module '*target=c128&prg' {
  const program: import('vite-plugin-6502/player').Program<'c128'>
  export default program
}

declare module '*target=c128&d64' {
  const program: import('vite-plugin-6502/player').Program<'c128'>
  export default program
}

declare module '*target=c128&bin' {
  const program: import('vite-plugin-6502/player').Program<'c128'>
  export default program
}

declare module '*target=cx16&prg' {
  const program: import('vite-plugin-6502/player').Program<'cx16'>
  export default program
}

declare module '*target=cx16&d64' {
  const program: import('vite-plugin-6502/player').Program<'cx16'>
  export default program
}

declare module '*target=cx16&bin' {
  const program: import('vite-plugin-6502/player').Program<'cx16'>
  export default program
}

declare module '*target=geos-cbm&cvt' {
  const program: import('vite-plugin-6502/player').Program<'geos-cbm'>
  export default program
}

declare module '*target=geos-cbm&d64' {
  const program: import('vite-plugin-6502/player').Program<'geos-cbm'>
  export default program
}

declare module '*target=geos-cbm&bin' {
  const program: import('vite-plugin-6502/player').Program<'geos-cbm'>
  export default program
}

declare module '*.mmf?prg' {
  const program: import('vite-plugin-6502/player').Program<'c128'>
  export default program
}

declare module '*.mmf?d64' {
  const program: import('vite-plugin-6502/player').Program<'c128'>
  export default program
}

declare module '*.mmf?bin' {
  const program: import('vite-plugin-6502/player').Program<'c128'>
  export default program
}

// Any other container.

declare module '*?prg' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

declare module '*?d64' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

declare module '*?crt' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

declare module '*?cvt' {
  const program: import('vite-plugin-6502/player').Program<'geos-cbm'>
  export default program
}

declare module '*?bin' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

declare module '*&prg' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

declare module '*&d64' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

declare module '*&crt' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

declare module '*&cvt' {
  const program: import('vite-plugin-6502/player').Program<'geos-cbm'>
  export default program
}

declare module '*&bin' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

// No pattern can tell `./game.cfg` from `./main.c?prg&cfg=./game.cfg`, so the default export has both their types.
declare module '*.cfg' {
  type LinkerConfig = import('@hot65/core').LinkerConfig
  export const memory: LinkerConfig['memory']
  export const segments: LinkerConfig['segments']
  export const symbols: LinkerConfig['symbols']
  const configOrProgram: LinkerConfig & import('vite-plugin-6502/player').Program
  export default configOrProgram
}

declare module '*.grc' {
  type Resources = import('@hot65/core').GeosResources
  export const header: Resources['header']
  export const menus: Resources['menus']
  export const memory: Resources['memory']
  const resources: Resources
  export default resources
}

declare module '*?disasm' {
  const disassembly: {
    readonly name: string
    readonly syntax: string
    readonly source: string
    /** For ca65's syntax. */
    readonly cfg?: string
    readonly labels: Readonly<Record<string, number>>
  }
  export default disassembly
}
declare module '*?html' {
  const page: string
  export default page
}

declare module '*&url' {
  const url: string
  export default url
}
