/** The shadow tree of `<hot65-player>`. It is made through the DOM, which a strict content security policy allows. */

const css = `
:host { display: block; color: #fff; background: #15151b; font: 14px/1.4 system-ui, sans-serif }
:host([hidden]) { display: none }
:host(:fullscreen) { display: flex; flex-direction: column; justify-content: center }
[part=screen]:empty { aspect-ratio: 384 / 272; max-height: 80vh }
canvas { outline-offset: -2px; object-fit: contain }
:host(:fullscreen) canvas { max-height: calc(100vh - 56px) }
@media (pointer: coarse) { canvas, :host(:fullscreen) canvas { max-height: calc(100svh - 192px) } }
@media (pointer: coarse) and (orientation: landscape) and (max-height: 500px) {
  canvas, :host(:fullscreen) canvas { max-height: calc(100svh - 56px) }
}
[part=controls] { display: flex; flex-wrap: wrap; gap: 4px; padding: 6px }
[part=controls] button {
  display: grid; place-items: center; min-width: 44px; height: 44px; padding: 0 10px;
  border: 0; border-radius: 6px; font: inherit; color: inherit; background: none; cursor: pointer
}
[part=controls] button[hidden] { display: none }
[part=controls] button:enabled:hover { background: #8885 }
[part=controls] button:disabled { opacity: 0.4; cursor: default }
[part=controls] button:focus-visible { outline: 2px solid; outline-offset: -2px }
.roms, .roms[hidden] + button { margin-left: auto }
svg { width: 22px; fill: none; stroke: currentColor; stroke-width: 2; stroke-linecap: round; stroke-linejoin: round }
p { margin: 0; padding: 0.6em 1em; background: #3a3a46; overflow-wrap: anywhere }
p:empty { padding: 0 }`

const speaker = 'M3 9v6h4l5 4V5L7 9z'

/** Each label's icon, as a path in a box of 24 by 24. A label with none is shown as text. */
const icons: Record<string, string> = {
  Pause: 'M8 5v14M16 5v14',
  Resume: 'M7 5v14l12-7z',
  Restart: 'M4 4v5h5M4 9a8.5 8.5 0 1 1 0 6',
  Mute: `${speaker}M16 9q2 3 0 6M19 6q4 6 0 12`,
  Unmute: `${speaker}M16 9l6 6M22 9l-6 6`,
  Download: 'M12 4v11M7 10l5 5 5-5M5 20h14',
  Fullscreen: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  'Exit fullscreen': 'M4 9h5V4M15 4v5h5M20 15h-5v5M9 20v-5H4',
}

export function setLabel(button: HTMLButtonElement, label: string): void {
  if (button.title === label) return
  button.title = button.ariaLabel = label
  if (!icons[label]) return void button.replaceChildren(label)
  const [svg, path] = ['svg', 'path'].map((tag) => document.createElementNS('http://www.w3.org/2000/svg', tag))
  svg.setAttribute('viewBox', '0 0 24 24')
  svg.ariaHidden = 'true'
  path.setAttribute('d', icons[label])
  svg.append(path)
  button.replaceChildren(svg)
}

export function createView(host: HTMLElement) {
  const make = <Tag extends keyof HTMLElementTagNameMap>(tag: Tag, properties: object) =>
    Object.assign(document.createElement(tag), properties)
  const button = (className = '') => make('button', { type: 'button', className })
  const buttons = {
    pause: button(),
    restart: button(),
    mute: button(),
    roms: button('roms'),
    download: button(),
    fullscreen: button(),
  }
  const screen = make('div', { part: 'screen' })
  const controls = make('div', { part: 'controls', role: 'group', ariaLabel: 'Player controls' })
  const message = make('p', { role: 'status' })
  const chooser = make('input', { type: 'file', multiple: true, hidden: true })
  controls.append(...Object.values(buttons))
  const root = host.attachShadow({ mode: 'open' })
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(css)
  root.adoptedStyleSheets = [sheet]
  root.append(screen, controls, message, chooser)
  return { buttons, screen, message, chooser }
}
