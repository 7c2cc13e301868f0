// Lists what a built package shows its users. To pin a release: node test/exports/surface.mjs > test/exports/released.txt
import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'

// Classes that are exported with `export type`, which the bundled declarations do not show.
const TYPE_ONLY = new Set(['Expected', 'ExpectedControl', 'ExpectedPrepare', 'ExpectedStatement'])

/**
 * Gives each entry point's exported names, and one line for each fact about their types: a member, a parameter, a
 * result, or one alternative of a union. So whatever is added is a new line, and whatever changes loses one.
 */
export function surfaceOf(root, entries) {
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const files = entries.map((entry) => join(root, exports[entry].import.types))
  const program = ts.createProgram(files, { strict: true, module: ts.ModuleKind.NodeNext, types: ['node'] })
  const checker = program.getTypeChecker()
  const target = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
  const modules = files.map((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))),
  )
  const isValue = (symbol) => Boolean(target(symbol).flags & ts.SymbolFlags.Value) && !TYPE_ONLY.has(symbol.name)
  const publicNames = new Map(modules.flat().map((symbol) => [target(symbol), symbol.name]))
  const dist = join(root, 'dist')
  const isOurs = (symbol) =>
    symbol?.declarations?.some((node) => resolve(node.getSourceFile().fileName).startsWith(dist))
  const facts = new Set()

  // A type that is not exported is spelt out, so that it can be renamed.
  function describe(path, type, outer = []) {
    const name = publicNames.get(type.aliasSymbol) ?? publicNames.get(type.symbol)
    const inner = (suffix, part) => describe(path + suffix, part, [...outer, type])
    if (outer.length > 0 && name) facts.add(`${path}: ${name}`)
    else if (outer.includes(type)) facts.add(`${path}: (recursive)`)
    else if (type.isUnionOrIntersection()) for (const part of type.types) inner(type.isUnion() ? '' : '&', part)
    else if (type.flags & ts.TypeFlags.Object && isOurs(type.symbol)) describeMembers(type, inner)
    else if (type.objectFlags & ts.ObjectFlags.Reference && type.symbol && checker.getTypeArguments(type).length > 0) {
      for (const [at, part] of checker.getTypeArguments(type).entries()) inner(`<${type.symbol.name} ${at}>`, part)
    } else facts.add(`${path}: ${checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)}`)
  }

  function describeMembers(type, inner) {
    for (const member of checker.getPropertiesOfType(type)) {
      if (!isOurs(member) || /^(#|__@|prototype$)/.test(member.name)) continue
      inner(`.${member.name}${member.flags & ts.SymbolFlags.Optional ? '?' : ''}`, checker.getTypeOfSymbol(member))
    }
    for (const index of checker.getIndexInfosOfType(type)) inner('[]', index.type)
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      for (const [at, parameter] of signature.parameters.entries()) inner(`(${at})`, checker.getTypeOfSymbol(parameter))
      inner('()', signature.getReturnType())
    }
  }

  for (const [symbol, name] of publicNames) {
    if (symbol.flags & ts.SymbolFlags.Type) describe(name, checker.getDeclaredTypeOfSymbol(symbol))
    if (isValue(symbol)) describe(name, checker.getTypeOfSymbol(symbol))
  }
  const namesOf = (symbols) => symbols.map(({ name }) => name).sort()
  const names = modules.map((symbols, at) => [
    entries[at],
    { values: namesOf(symbols.filter(isValue)), types: namesOf(symbols.filter((symbol) => !isValue(symbol))) },
  ])
  return { names: Object.fromEntries(names), facts: [...facts].filter((fact) => !fact.endsWith('?: undefined')).sort() }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const root = resolve(process.argv[2] ?? '.')
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const entries = Object.keys(exports).filter((entry) => exports[entry].import)
  console.log(surfaceOf(root, entries).facts.join('\n'))
}
