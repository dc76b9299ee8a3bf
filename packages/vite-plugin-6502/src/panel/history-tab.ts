/** Rewinding, and what has become of each edit. */
import { type Child, h } from './dom.ts'
import { count, hint, type Scene, section, type Tab, valueIn } from './tab.ts'

export class HistoryTab implements Tab {
  readonly title = 'History'

  draw({ target, act }: Scene): Child {
    const { frame, framesPerSecond } = target.session.machine
    const { firstFrame, lastFrame } = target.timeline
    const goTo = (wanted: number) => act(() => target.rewindTo(wanted))
    const ago = frame === lastFrame ? 'now' : `${((lastFrame - frame) / framesPerSecond).toFixed(2)} s ago`
    const slider = h('input', {
      type: 'range',
      min: firstFrame,
      max: lastFrame,
      value: frame,
      'aria-label': 'Rewind',
      'aria-valuetext': ago,
      oninput: (event: Event) => goTo(Number(valueIn(event))),
    })
    const jump = (text: string, frames: number) =>
      h('button', { type: 'button', onclick: () => goTo(frame + frames) }, text)
    const second = Math.round(framesPerSecond)
    const buttons = [jump('−1 s', -second), jump('−1 frame', -1), jump('+1 frame', 1), jump('+1 s', second)]
    const rows = target.updates.map(({ time, frame, kind, reason }) =>
      h(
        'li',
        {},
        h('span', { class: 'faint' }, `${time.toLocaleTimeString()}, frame ${count(frame)}`),
        h('strong', { class: kind }, kind),
        h('span', {}, reason),
      ),
    )
    return h(
      'div',
      { class: 'page' },
      section(
        'Rewind',
        hint('Resume to go on from any of these frames, with your latest code.'),
        slider,
        h('div', { class: 'bar' }, buttons, h('span', { class: 'faint' }, ago)),
      ),
      section(
        'Edits',
        rows.length > 0
          ? h('ol', { class: 'edits' }, rows)
          : hint('Save a source file, and what became of it shows here.'),
      ),
    )
  }
}
