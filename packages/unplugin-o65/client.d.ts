// The types of unplugin-o65's imports. A pattern can have only one `*`, so `o65` must end the query.

declare module '*.o65' {
  const module: import('unplugin-o65/runtime').O65
  export default module
}

declare module '*?o65' {
  const module: import('unplugin-o65/runtime').O65
  export default module
}

declare module '*&o65' {
  const module: import('unplugin-o65/runtime').O65
  export default module
}
