/** A program that starts from BASIC takes its arguments from a remark: `RUN:REM ONE "TWO WORDS"`. */
import { MachineError } from '../machine-error.ts'

/** Where BASIC keeps the line that was typed, on the C64, the C128 and the X16. */
export const lineBuffer = 0x200

const Token = { run: 0x8a, remark: 0x8f } as const
/** With `SYS49152:REM`, that fills a line of the C64's screen. */
const longestRemark = 67
/** As many as the C library's start-up takes. */
const mostArguments = 9

function written(argument: string): string {
  const missing = /[^ -[\]]/.exec(argument.replace(/[a-z]/g, 'A'))?.[0]
  if (missing) throw new MachineError(`an argument cannot hold ${JSON.stringify(missing)}, which PETSCII lacks`)
  if (/^[^ "][^ ]*$/.test(argument)) return argument
  if (argument.includes('"')) throw new MachineError(`the argument '${argument}' needs quotes, so it cannot hold one`)
  return `"${argument}"`
}

/** Letters are as in a C program's strings: small ones are the keys alone, and capitals are shifted. */
function petscii(character: string): number {
  return character.toUpperCase().charCodeAt(0) | (/[A-Z]/.test(character) ? 0x80 : 0)
}

/** What follows REM. Throws a `MachineError` for arguments that cannot be written there. */
export function remarkOf(args: readonly string[]): number[] {
  const text = args.map((argument) => ` ${written(argument)}`).join('')
  if (args.length > mostArguments)
    throw new MachineError(`a program takes ${mostArguments} arguments, not ${args.length}`)
  if (text.length > longestRemark)
    throw new MachineError(
      `the arguments take ${text.length} characters, and BASIC's line has room for ${longestRemark}`,
    )
  return Array.from(text, petscii)
}

/** What BASIC leaves in `lineBuffer` as it runs the program. */
export function runLine(args: readonly string[]): number[] {
  return args.length === 0 ? [] : [Token.run, ':'.charCodeAt(0), Token.remark, ...remarkOf(args), 0]
}
