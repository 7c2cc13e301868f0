/**
 * Whether a version is in a range such as `^2.5.0 || >=3.0.0 <3.4.0`. A pre-release counts as its release. Loading
 * semver for this would cost each test file as much as two drivers' wrappers.
 */
export function isInRange(version: string, range: string): boolean {
  const given = partsOf(version)
  return range.split('||').some((alternative) => {
    const [lowest = [], limit = nextBreaking(lowest)] = alternative.trim().split(' ').map(partsOf)
    return compare(given, lowest) >= 0 && compare(given, limit) < 0
  })
}

function partsOf(version: string): number[] {
  return (/\d+\.\d+\.\d+/.exec(version)?.[0] ?? '0.0.0').split('.').map(Number)
}

function nextBreaking([major = 0, minor = 0]: readonly number[]): number[] {
  return major > 0 ? [major + 1, 0, 0] : [0, minor + 1, 0]
}

function compare(a: readonly number[], b: readonly number[]): number {
  return a.map((part, index) => part - (b[index] as number)).find((difference) => difference !== 0) ?? 0
}
