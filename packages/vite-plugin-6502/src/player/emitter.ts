/** Typed events. A listener that throws is reported, and disturbs neither the others nor the machine. */
export class Emitter<Events> {
  readonly #target = new EventTarget()
  readonly #lifetime = new AbortController()

  on<Name extends keyof Events & string>(name: Name, listener: (detail: Events[Name]) => void): () => void {
    const handle = (event: Event) => listener((event as CustomEvent<Events[Name]>).detail)
    this.#target.addEventListener(name, handle, { signal: this.#lifetime.signal })
    return () => this.#target.removeEventListener(name, handle)
  }

  emit<Name extends keyof Events & string>(name: Name, detail: Events[Name]): void {
    this.#target.dispatchEvent(new CustomEvent(name, { detail }))
  }

  clear(): void {
    this.#lifetime.abort()
  }
}
