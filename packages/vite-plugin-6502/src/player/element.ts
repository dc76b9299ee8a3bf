import type { System } from '@hot65/core/systems'
import { isAttributeOf, optionsOf } from './attributes.ts'
import { gatherRoms, type Roms, storedRoms, storeRoms } from './chosen-roms.ts'
import { createView, setLabel } from './element-view.ts'
import { download, fetchProgram } from './program-files.ts'
import { Session } from './session.ts'
import { fetchSystem, presentSystem, takesRoms } from './systems.ts'
import type { Player, PlayerElement, Program } from './types.ts'

/** The class is made in here, since a server that renders pages has no `HTMLElement` to extend. */
export function defineElement(): void {
  if (typeof customElements === 'undefined' || customElements.get('hot65-player')) return

  class Hot65Player extends HTMLElement implements PlayerElement {
    static readonly observedAttributes = ['src', 'target', 'muted']
    readonly #view = createView(this)
    #program: Program | undefined
    #session: Session | undefined
    /** The page's ROMs. Those that the visitor has chosen come first. */
    #roms: Roms | undefined
    #chosen = storedRoms()
    #gathered: Partial<Roms> = {}
    /** Counts requests for a program, so that a slow fetch cannot undo a later one. */
    #request = 0
    /** Whether the program is the one that `src` names, or will be. */
    #followsSource = false
    /** Which attributes are options is known only once there is a computer, so all are watched. */
    readonly #attributes = new MutationObserver((changes) => this.#takeOptions(changes))

    constructor() {
      super()
      const { buttons, chooser } = this.#view
      const actions: Record<keyof typeof buttons, () => unknown> = {
        pause: () => (this.#session?.isPaused ? this.#session.resume() : this.#session?.pause()),
        restart: () => this.#session?.restart(),
        mute: () => this.toggleAttribute('muted'),
        roms: () => (this.#chosen ? this.#useRoms(undefined) : chooser.click()),
        download: () => this.#program && download(this.#program),
        fullscreen: () => (this.matches(':fullscreen') ? document.exitFullscreen() : this.requestFullscreen()),
      }
      for (const name of Object.keys(actions) as (keyof typeof actions)[]) {
        buttons[name].onclick = ({ detail: clicks }) => {
          actions[name]()
          // After a click, Space should fire and not press the button again. The keyboard keeps its place.
          if (clicks > 0) this.#session?.canvas.focus({ preventScroll: true })
        }
      }
      this.#attributes.observe(this, { attributes: true, attributeOldValue: true })
      chooser.onchange = () => this.#takeRoms()
      this.addEventListener('fullscreenchange', () => this.#refresh())
    }

    get player(): Player | undefined {
      this.#takeOptions(this.#attributes.takeRecords())
      return this.#session as Player<unknown> as Player | undefined
    }

    get program(): Program | undefined {
      return this.#program
    }

    set program(program: Program | undefined) {
      if (program && !(program.bytes instanceof Uint8Array))
        throw new TypeError("program must be a Program, such as the default import of './main.c?prg'")
      this.#request++
      this.#followsSource = false
      this.#program = program
      this.#start()
    }

    get roms(): Roms | undefined {
      return this.#roms
    }

    set roms(roms: Roms | undefined) {
      this.#roms = roms
      this.#start()
    }

    connectedCallback(): void {
      // What the page set before this class was defined hides the accessors.
      for (const name of ['roms', 'program']) {
        const early = Object.getOwnPropertyDescriptor(this, name)
        if (early && Reflect.deleteProperty(this, name)) Reflect.set(this, name, early.value)
      }
      if (!this.#session) this.#start()
    }

    /** An element that is only being moved keeps its machine. */
    disconnectedCallback(): void {
      queueMicrotask(() => this.isConnected || this.#start())
    }

    attributeChangedCallback(name: string, before: string | null, value: string | null): void {
      if (name === 'muted') this.#refresh()
      else if (value !== before && (name === 'src' || this.#followsSource)) void this.#loadSource()
    }

    async #loadSource(): Promise<void> {
      this.program = undefined
      const request = this.#request
      this.#followsSource = true
      // Both attributes may be changing, and one fetch will do.
      await Promise.resolve()
      const src = this.getAttribute('src')
      if (!src || request !== this.#request) return
      try {
        const program = await fetchProgram(src, this.getAttribute('target') || undefined)
        if (request !== this.#request) return
        this.#program = program
        this.#start()
      } catch (error) {
        if (request === this.#request) this.#fail(`Cannot load ${src}`, error)
      }
    }

    #takeOptions(changes: readonly MutationRecord[]): void {
      const system = this.#program && presentSystem(this.#program)
      if (!system) return
      const isNewOption = ({ attributeName: name, oldValue }: MutationRecord) =>
        isAttributeOf(system, name) && this.getAttribute(name as string) !== oldValue
      if (changes.some(isNewOption)) this.#start()
    }

    #start(): void {
      this.#attributes.takeRecords()
      this.#session?.destroy()
      this.#session = undefined
      this.#view.message.textContent = ''
      const program = this.#program
      if (program && this.isConnected) {
        const system = presentSystem(program)
        if (system) this.#run(program, system)
        else void this.#awaitSystem(program)
      }
      this.#refresh()
    }

    async #awaitSystem(program: Program): Promise<void> {
      try {
        await fetchSystem(program)
        if (program === this.#program && !this.#session) this.#start()
      } catch (error) {
        if (program === this.#program) this.#fail(`Cannot start ${program.name}`, error)
      }
    }

    #run(program: Program, system: System): void {
      const roms = [this.#chosen, this.#roms].find((it) => takesRoms(system, it))
      try {
        this.#session = new Session(this.#view.screen, program, system, { ...optionsOf(this, system), roms })
        this.#session.events.on('pause', () => this.#refresh())
        queueMicrotask(() => this.#session && this.dispatchEvent(new Event('load')))
      } catch (error) {
        this.#fail(`Cannot start ${program.name}`, error)
      }
    }

    #fail(what: string, error: unknown): void {
      const message = `${what}: ${(error as Error).message}.`
      this.#view.message.textContent = message
      this.dispatchEvent(new ErrorEvent('error', { message, error }))
    }

    async #takeRoms(): Promise<void> {
      const { chooser, message } = this.#view
      const files = [...(chooser.files ?? [])]
      chooser.value = ''
      try {
        const missing = await gatherRoms(files, this.#gathered)
        if (missing.length === 0) this.#useRoms(this.#gathered as Roms)
        else message.textContent = `Still to choose: ${missing.join(' and ')}.`
      } catch (error) {
        message.textContent = `${(error as Error).message}.`
      }
    }

    #useRoms(roms: Roms | undefined): void {
      this.#chosen = roms
      this.#gathered = {}
      storeRoms(roms)
      this.#start()
    }

    #refresh(): void {
      const { pause, restart, mute, roms, download, fullscreen } = this.#view.buttons
      const isMuted = this.hasAttribute('muted')
      this.#session?.setMuted(isMuted)
      setLabel(pause, this.#session?.isPaused ? 'Resume' : 'Pause')
      setLabel(restart, 'Restart')
      setLabel(mute, isMuted ? 'Unmute' : 'Mute')
      setLabel(roms, this.#chosen ? 'Forget ROMs' : 'ROMs…')
      setLabel(download, 'Download')
      setLabel(fullscreen, this.matches(':fullscreen') ? 'Exit fullscreen' : 'Fullscreen')
      pause.disabled = restart.disabled = !this.#session
      roms.hidden = this.#session !== undefined && !this.#session.system.options.roms
      download.disabled = !this.#program
      fullscreen.hidden = !document.fullscreenEnabled
    }
  }
  customElements.define('hot65-player', Hot65Player)
}
