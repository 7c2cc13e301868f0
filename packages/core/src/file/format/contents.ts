import type { Recording, ScopeFacts, ScopeId, Section } from '../../model/recording.js'

export const VERSION = 'sql-cache/v3'
/** A document that needs no newer key is written as this, which earlier releases read too. */
export const VERSION_2 = 'sql-cache/v2'

/** In version 3, the `session` of a recording that was made without one. */
export const UNKNOWN_SESSION = 'unknown'

/** In the order that they have in a file. */
export const SECTIONS: readonly Section[] = ['setup', 'populated', 'unscoped']

/** What a document is about. */
export type Subject =
  | ({ readonly kind: 'scope' } & ScopeId)
  | { readonly kind: 'section'; readonly section: Section }
  | { readonly kind: 'v1' | 'empty' }

/** All that a document holds. */
export interface Contents extends ScopeFacts {
  readonly subject: Subject
  readonly recordings: readonly Recording[]
}

export const scopeKey = (scope: string): string => `scope ${scope}`

export const sectionKey = (section: Section): string => `${SECTIONS.indexOf(section)} ${section}`

/** Unique in a file, and sorts as documents do: sections, then scopes by name. */
export function keyOf(subject: Subject): string | undefined {
  if (subject.kind === 'scope') return scopeKey(subject.scope)
  return subject.kind === 'section' ? sectionKey(subject.section) : undefined
}

export function nameOf(subject: Subject): string {
  if (subject.kind === 'scope') return `scope ${JSON.stringify(subject.scope)}`
  return subject.kind === 'section' ? `section "${subject.section}"` : `${subject.kind} document`
}
