/** Of the programs that were built elsewhere. They are in lower case, without the dot. */
export const prebuiltExtensions: readonly string[] = ['prg', 'p00', 'd64', 'd71', 'd81', 'crt', 'cvt']
