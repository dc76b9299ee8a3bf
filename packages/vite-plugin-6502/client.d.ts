// The types of hot65's imports. A pattern can have only one `*`, so a query is typed by how it ends.

declare module '*.c' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

declare module '*.s' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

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

declare module '*&bin' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

declare module '*target=c64' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

declare module '*target=sim6502' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

declare module '*.cfg' {
  const program: import('vite-plugin-6502/player').Program
  export default program
}

declare module '*&url' {
  const url: string
  export default url
}
