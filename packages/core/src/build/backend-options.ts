export interface BackendOptions {
  readonly optimise: 'none' | 'speed'
  /** Given when the modules are all of the program's C. Without it, any exported name may be used from outside. */
  readonly wholeProgram?: {
    /** Every name that the program's other objects or its cfg import. `_main` need not be among them. */
    readonly foreignImports: ReadonlySet<string>
    /** Every name that the program's other objects export. */
    readonly foreignExports: ReadonlySet<string>
    /** Every name that a member of a linked library imports: the program may be supplying it. */
    readonly libraryImports: ReadonlySet<string>
    /** Bytes that the ZEROPAGE segment can still grow by, after cc65's 26 and the other objects' own. */
    readonly spareZeroPage: number
  }
}
