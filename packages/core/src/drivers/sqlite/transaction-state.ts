export type Control =
  { readonly type: 'begin' | 'end' } | { readonly type: 'savepoint' | 'release' | 'rollbackTo'; readonly name: string }

/** The open savepoints, outermost first, with null for BEGIN. Empty outside a transaction. */
export type TransactionState = readonly (string | null)[]

/** The state once these statements have succeeded. */
export function stateAfter(before: TransactionState, controls: readonly Control[]): TransactionState {
  let state = before
  for (const control of controls) {
    if (!('name' in control)) state = control.type === 'begin' ? [null] : []
    else if (control.type === 'savepoint') state = [...state, control.name]
    else {
      const at = state.lastIndexOf(control.name)
      if (at >= 0) state = state.slice(0, control.type === 'release' ? at : at + 1)
    }
  }
  return state
}
