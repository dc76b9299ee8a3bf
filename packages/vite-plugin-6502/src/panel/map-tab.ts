/** The cfg's memory areas, the segments in them, and what is free. */
import { hex } from '@hot65/core/debug'
import { type Child, h } from './dom.ts'
import { colourOf, count, hint, type Scene, type Tab } from './tab.ts'

const range = (start: number, size: number) => `$${hex(start, 4)}–$${hex(start + size - 1, 4)}`

export class MapTab implements Tab {
  readonly title = 'Memory map'

  draw({ view }: Scene): Child {
    const areas = view.map.areas.filter(({ segments }) => segments.length > 0)
    const sections = areas.map(({ name, start, size, used, segments }) => {
      const share = (bytes: number) => `${(100 * bytes) / size}%`
      const blocks = segments.map((it) => {
        const style = `left: ${share(it.start - start)}; width: ${share(it.size)}; background: ${colourOf(it.name)}`
        return h('span', { style, title: it.name })
      })
      const rows = segments.map((it) => {
        const swatch = h('span', { class: 'swatch', style: `background: ${colourOf(it.name)}` })
        const cells = [range(it.start, it.size), count(it.size)].map((text) => h('td', {}, text))
        return h('tr', {}, h('th', { scope: 'row' }, swatch, it.name), cells)
      })
      const summary = `${range(start, size)} · ${count(used)} used · ${count(size - used)} free`
      return h(
        'section',
        { 'aria-label': name },
        h('h3', {}, name, h('span', { class: 'faint' }, summary)),
        h('div', { class: 'strip', 'aria-hidden': true }, blocks),
        h('table', {}, h('tbody', {}, rows)),
      )
    })
    const note = 'In bytes. Areas are counted apart, even where they overlap.'
    return h('div', { class: 'page' }, h('div', { class: 'cards' }, sections), hint(note))
  }
}
