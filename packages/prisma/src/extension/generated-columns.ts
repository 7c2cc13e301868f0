import type { Models } from './client-internals.js'

const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[\s\S]*?\*\//g
const MODEL = /^[ \t]*model\s+([^\s{]+)\s*\{([^}]*)\}/gm
const GENERATED_FIELD = /^[ \t]*([^\s@]+)[ \t].*@default\(\s*(?:value\s*:\s*)?(?:uuid|cuid|ulid|nanoid)\s*\(/gm

// A suite may make a client for every test. They all declare one list.
const bySchema = new Map<string, () => readonly string[]>()

/**
 * The `table.column` names whose ids Prisma Client generates. The client's own model of the schema has the mapped
 * names but not the defaults, so those are read from the schema's text.
 */
export function generatedColumns(schema: string, models: Models): () => readonly string[] {
  let columns = bySchema.get(schema)
  if (!columns) {
    const names = readColumns(schema, models)
    columns = () => names
    bySchema.set(schema, columns)
  }
  return columns
}

function readColumns(schema: string, models: Models): string[] {
  return [...schema.replace(STRING_OR_COMMENT, '').matchAll(MODEL)].flatMap(([, modelName = '', body = '']) => {
    const model = models[modelName]
    return [...body.matchAll(GENERATED_FIELD)].map(([, fieldName]) => {
      const field = model?.fields.find(({ name }) => name === fieldName)
      return `${model?.dbName ?? modelName}.${field?.dbName ?? fieldName}`
    })
  })
}
