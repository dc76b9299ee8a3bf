/** The attributes of `<hot65-player>` that describe the computer. They come from its table of options. */
import type { Option, System } from '@hot65/core/systems'

/** `vdcRam` becomes `vdc-ram`. */
const attributeFor = (option: string) => option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)

/** Files and ROMs cannot be written as text. */
function writableOptions({ options }: System): [string, Option][] {
  return Object.entries(options).filter(([, { kind }]) => kind !== 'files' && kind !== 'roms')
}

export function isAttributeOf(system: System, attribute: string | null): boolean {
  return writableOptions(system).some(([name]) => attributeFor(name) === attribute)
}

/** A value that the computer does not have is passed on, for the computer to refuse. */
function settingOf(option: Option, text: string | null): unknown {
  if (option.kind === 'switch') return text !== null
  if (text === null) return undefined
  const isNumeric = option.kind === 'choice' && typeof option.choices[0] === 'number'
  return isNumeric && !Number.isNaN(Number(text)) ? Number(text) : text
}

export function optionsOf(element: Element, system: System): Record<string, unknown> {
  return Object.fromEntries(
    writableOptions(system).map(([name, option]) => [
      name,
      settingOf(option, element.getAttribute(attributeFor(name))),
    ]),
  )
}
