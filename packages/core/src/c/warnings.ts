import { Diagnostics, type Note } from '../source/diagnostics.ts'
import type { Span } from '../source/source-file.ts'

/** The names that `-W` and `#pragma warn` take, and whether each starts on. */
export const warningDefaults = {
  'asm-input': true,
  'const-comparison': true,
  'const-overflow': true,
  'delay-loop': true,
  error: false,
  'no-effect': true,
  'old-cc65': true,
  overrun: true,
  'pointer-sign': false,
  'pointer-types': true,
  'remap-escape': true,
  'remap-zero': true,
  'return-type': true,
  'struct-param': false,
  'unknown-attribute': true,
  'unknown-pragma': true,
  'unreachable-code': true,
  unsequenced: true,
  'unused-func': true,
  'unused-label': true,
  'unused-param': true,
  'unused-var': true,
}

export type WarningName = keyof typeof warningDefaults

/** These are about code that cc65 builds without a word. `error` leaves them warnings, so that its Makefiles work. */
const aboutPorting: ReadonlySet<WarningName> = new Set([
  'asm-input',
  'delay-loop',
  'old-cc65',
  'overrun',
  'unsequenced',
])

export function isWarningName(name: string): name is WarningName {
  return Object.hasOwn(warningDefaults, name)
}

/** One unit's diagnostics, under the switches that are in force. */
export class UnitDiagnostics extends Diagnostics {
  /** The stack of each switch. The last value is in force. */
  readonly switches: Record<WarningName, boolean[]>

  constructor(given: Partial<Record<WarningName, boolean>> = {}) {
    super()
    const stacks = Object.entries({ ...warningDefaults, ...given }).map(([name, on]) => [name, [on]])
    this.switches = Object.fromEntries(stacks)
  }

  isOn(name: WarningName): boolean {
    return this.switches[name].at(-1) === true
  }

  /** Runs `step` with one warning off. */
  without<T>(name: WarningName, step: () => T): T {
    this.switches[name].push(false)
    try {
      return step()
    } finally {
      this.switches[name].pop()
    }
  }

  override warning(span: Span | undefined, message: string, ...notes: Note[]): void {
    this.add({ severity: this.isOn('error') ? 'error' : 'warning', message, span, notes })
  }

  /** A warning that has a switch. */
  warn(name: WarningName, span: Span | undefined, message: string, ...notes: Note[]): void {
    if (!this.isOn(name)) return
    if (aboutPorting.has(name)) super.warning(span, message, ...notes)
    else this.warning(span, message, ...notes)
  }
}

/** For what cc65 2.19 takes and C does not, where the caller may have no switches. */
export function warnOfOldCc65(diagnostics: Diagnostics, span: Span, message: string): void {
  if (diagnostics instanceof UnitDiagnostics) diagnostics.warn('old-cc65', span, message)
  else diagnostics.warning(span, message)
}
