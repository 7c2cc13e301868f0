/** Work that other work may have to wait for. It costs a promise only once `running` is asked for. */
export class Completion {
  #over = false
  #waited: Promise<void> | undefined
  #resolve: (() => void) | undefined

  /** Present until the work is over. */
  get running(): Promise<void> | undefined {
    if (this.#over) return undefined
    this.#waited ??= new Promise((resolve) => {
      this.#resolve = resolve
    })
    return this.#waited
  }

  end(): void {
    this.#over = true
    this.#resolve?.()
  }
}
