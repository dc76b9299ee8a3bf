/** The disassembler's panel: a binary's listing, in which a user names, comments and marks things and follows references. */
import { hex } from '@hot65/core/debug'
import type { Edit, Format, Row } from '@hot65/core/disasm'
import type { DisassemblyLink } from '../hot/disassembly.ts'
import type { Listing } from '../hot/messages.ts'
import { type Child, h } from './dom.ts'
import { Drawer } from './drawer.ts'
import { field, hint, keyDistance, section, valueIn } from './tab.ts'

/** Only the rows in view are in the page, so each has this height. */
const rowHeight = 19
const rowsBeyond = 80
const mostUses = 100

/** `length` is that of the chosen row. */
const formats: Record<string, (length: number) => Format> = {
  Byte: () => ({ kind: 'little', length: 1, style: 'hex' }),
  Word: () => ({ kind: 'little', length: 2, style: 'hex' }),
  Address: () => ({ kind: 'little', length: 2, style: 'address' }),
  Bytes: (length) => ({ kind: 'dense', length }),
  'ASCII text': (length) => ({ kind: 'string', form: 'plain', encoding: 'ascii', length }),
  'PETSCII text': (length) => ({ kind: 'string', form: 'plain', encoding: 'petscii', length }),
  'Screen codes': (length) => ({ kind: 'string', form: 'plain', encoding: 'screen', length }),
}

export class ListingPanel extends Drawer {
  private readonly link: DisassemblyLink
  private listing: Listing | undefined
  private cursor = 0
  /** An address that was asked for, and that may lie within the chosen row of data. Edits go there. */
  private inside: number | undefined
  private scrolled = 0
  /** The offsets that references have been followed from. */
  private readonly trail: number[] = []

  constructor(link: DisassemblyLink, onClose: () => void) {
    super(`Disassembly of ${link.data.name}`, onClose)
    this.link = link
    link.events.on('outdated', () => this.isOpen && link.send())
    link.events.on('answer', ({ listing, problem }) => {
      const offset = this.place?.offset ?? this.rows[this.cursor]?.offset
      this.listing = listing ?? this.listing
      this.error = problem ?? this.error
      const wanted = offset === undefined ? this.rows.findIndex(({ kind }) => kind === 'code') : this.rowAt(offset)
      this.draw()
      this.moveTo(wanted)
    })
  }

  protected setShown(isShown: boolean): void {
    if (isShown) this.link.send()
  }

  private get rows(): readonly Row[] {
    return this.listing?.rows ?? []
  }

  private rowAt(offset: number): number {
    return this.rows.findLastIndex((row) => row.length && (row.offset as number) <= offset)
  }

  private moveTo(index: number): void {
    const list = this.root.querySelector('[role=listbox]')
    this.cursor = Math.max(0, Math.min(this.rows.length - 1, index))
    const top = this.cursor * rowHeight
    if (list && (top < list.scrollTop || top > list.scrollTop + list.clientHeight - 2 * rowHeight))
      list.scrollTop = top - list.clientHeight / 2
    this.scrolled = list?.scrollTop ?? 0
    this.draw()
  }

  private jumpTo(index: number): void {
    if (index < 0) return
    this.trail.push(this.rows[this.cursor].offset ?? 0)
    this.moveTo(index)
  }

  private follow({ target }: Row): void {
    if (target !== undefined) this.jumpTo(this.rows.findIndex(({ id }) => id === target))
  }

  private back(): void {
    if (this.trail.length > 0) this.moveTo(this.rowAt(this.trail.pop() as number))
  }

  private send(request: { edit: Edit } | { undo: true }): void {
    this.act(() => this.link.send(request))
  }

  private mark(kind: 'code' | 'data' | 'unmark'): void {
    if (this.place) this.send({ edit: { kind, ...this.place } })
  }

  private goTo(text: string): void {
    const wanted = text.trim()
    const address = /^\$?[\da-f]+$/i.test(wanted) ? Number.parseInt(wanted.replace('$', ''), 16) : Number.NaN
    const named = this.rows.findIndex(({ label }) => label?.replace('@', '') === wanted.replace('@', ''))
    const index =
      named >= 0
        ? named
        : this.rows.findIndex(
            (it) => address >= (it.address ?? Number.NaN) && address < (it.address as number) + (it.length ?? 0),
          )
    if (index < 0) throw new Error(`'${text}' is not a label or an address in this file`)
    this.jumpTo(index)
    this.inside = named >= 0 ? undefined : address
  }

  /** The place that edits are made at. */
  private get place(): { offset: number; address: number; length: number } | undefined {
    const { offset, address = 0, length, kind } = this.rows[this.cursor] ?? {}
    if (offset === undefined || !length) return undefined
    const distance = (this.inside ?? address) - address
    const skipped = kind === 'data' && distance > 0 && distance < length ? distance : 0
    return { offset: offset + skipped, address: address + skipped, length: length - skipped }
  }

  private press(event: KeyboardEvent): void {
    const distance = keyDistance(event)
    const focus = (label: string) => this.root.querySelector<HTMLInputElement>(`[aria-label=${label}]`)?.select()
    const actions: Record<string, () => void> = {
      Enter: () => this.follow(this.rows[this.cursor]),
      Backspace: () => this.back(),
      u: () => this.send({ undo: true }),
      c: () => this.mark('code'),
      d: () => this.mark('data'),
      l: () => focus('Label'),
      ';': () => focus('Comment'),
    }
    const key = event.ctrlKey || event.metaKey ? (event.key === 'z' ? 'u' : '') : event.key
    if (distance) this.moveTo(this.cursor + distance)
    else if (Object.hasOwn(actions, key)) actions[key]()
    else return
    event.preventDefault()
  }

  protected parts() {
    const button = (text: string, title: string, action: () => void, isEnabled = !!this.place) =>
      h('button', { type: 'button', title, 'aria-disabled': !isEnabled, onclick: () => isEnabled && action() }, text)
    const head = h(
      'div',
      { class: 'controls alone' },
      button('Code', 'Trace from here (C)', () => this.mark('code')),
      button('Data', 'No code runs here (D)', () => this.mark('data')),
      button('Unmark', 'Let the analysis decide', () => this.mark('unmark')),
      button(
        'Back',
        'To where the last reference was followed from (Backspace)',
        () => this.back(),
        this.trail.length > 0,
      ),
      button('Undo', 'Undo (U)', () => this.send({ undo: true }), !!this.listing?.canUndo),
      field('Go to', (text) => this.act(() => this.goTo(text)), { placeholder: 'Go to a label or $0810' }),
      h('span', { class: 'status faint' }, this.listing && `Edits are saved in ${this.listing.projectName}`),
      this.closeButton(),
    )
    const split = () =>
      h(
        'div',
        { class: 'split' },
        h('div', { class: 'main' }, this.list()),
        h('div', { class: 'side' }, this.details()),
      )
    return {
      head,
      body: h(
        'div',
        { class: 'content' },
        this.listing ? split() : h('div', { class: 'page' }, hint('Disassembling…')),
      ),
    }
  }

  private list(): Child {
    const first = Math.max(0, Math.floor(this.scrolled / rowHeight) - rowsBeyond / 4)
    const rows = this.rows.slice(first, first + rowsBeyond).map((row, at) => {
      const index = first + at
      const { kind, address, label, userLabel, operation = '', operand = '', comment, target } = row
      const name = label ? label + (userLabel?.endsWith('?') ? '?' : '') : ''
      const link = target === undefined ? operand : h('a', { onclick: () => this.follow(row) }, operand)
      const code = [
        h('b', {}, `${name} `.padEnd(14)),
        `${operation} `.padEnd(8),
        link,
        ' '.repeat(Math.max(1, 20 - operand.length)),
      ]
      const properties = {
        id: `row${index}`,
        role: 'option',
        class: 'row listed',
        'aria-selected': index === this.cursor,
        style: `top: ${index * rowHeight}px`,
      }
      const gutter = h('span', { class: 'faint' }, ` ${address === undefined ? '' : hex(address, 4)}`.padEnd(8))
      const onpointerdown = () => {
        this.inside = undefined
        this.moveTo(index)
      }
      return h(
        'div',
        { ...properties, onpointerdown },
        gutter,
        kind !== 'remark' && kind !== 'note' && code,
        h('span', { class: 'faint' }, comment && `;${comment}`),
      )
    })
    const onscroll = ({ target }: Event) => {
      this.scrolled = (target as Element).scrollTop
      this.draw()
    }
    const properties = {
      class: 'code',
      role: 'listbox',
      tabindex: 0,
      'aria-label': 'Listing. Enter follows a reference',
      onscroll,
    }
    const sheet = h(
      'div',
      { role: 'presentation', style: `position: relative; height: ${this.rows.length * rowHeight}px` },
      rows,
    )
    return h(
      'div',
      {
        ...properties,
        'aria-activedescendant': `row${this.cursor}`,
        onkeydown: (event: KeyboardEvent) => this.press(event),
      },
      sheet,
    )
  }

  private details(): Child {
    const { place } = this
    const row = this.rows[this.cursor]
    const uses = (row.uses ?? []).slice(0, mostUses).map(({ from, kind }) => {
      const index = this.rowAt(from)
      const { address = 0, operation, operand } = this.rows[index]
      return h(
        'button',
        { type: 'button', class: 'item', onclick: () => this.jumpTo(index) },
        `${hex(address, 4)}  ${operation} ${operand}`,
        h('span', { class: 'faint' }, kind),
      )
    })
    const references = section('References', uses.length > 0 ? uses : hint('Nothing names this row.'))
    if (!place) return references
    const { offset, address, length } = place
    const own = offset === row.offset ? row : undefined
    const text = (label: string, value: string | undefined, edit: (text: string) => Edit) => {
      const submit = (typed: string) => {
        this.root.querySelector<HTMLElement>('[role=listbox]')?.focus()
        this.send({ edit: edit(typed) })
      }
      return h(
        'label',
        { class: 'variable' },
        h('span', { class: 'name' }, label),
        field(label, submit, { value: value ?? '', class: 'value' }),
      )
    }
    const menu = (label: string, names: readonly string[], edit: (name: string) => Edit) =>
      h(
        'select',
        { 'aria-label': label, onchange: (event: Event) => this.send({ edit: edit(valueIn(event)) }) },
        h('option', { selected: true, disabled: true }, `${label}…`),
        names.map((it) => h('option', {}, it)),
      )
    const pictures = this.listing?.pictures.find(([at]) => at === offset)?.[1] ?? []
    return [
      section(
        `$${hex(address, 4)}`,
        text('Label', own?.userLabel, (text) => ({ kind: 'label', offset, address, text })),
        text('Comment', own?.userComment, (text) => ({ kind: 'comment', offset, text })),
        row.kind === 'data' &&
          h(
            'div',
            { class: 'bar' },
            menu('Format', Object.keys(formats), (name) => ({ kind: 'format', offset, format: formats[name](length) })),
            menu('Picture', this.listing?.generators ?? [], (generator) => ({ kind: 'picture', offset, generator })),
          ),
        pictures.map(({ url, tag, width }) => h('img', { src: url, alt: tag, width: 3 * width })),
      ),
      references,
    ]
  }
}
