// Sums up vitest's JSON reports. Failures are said again here, since the end is all that is kept of a long log.
import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname } from 'node:path'

const LINES_OF_A_FAILURE = 25

const [status, ...paths] = process.argv.slice(2)
const reports = paths.filter(existsSync).map((path) => ({ path, ...JSON.parse(readFileSync(path, 'utf8')) }))

function sayFailure(path, title, message) {
  const lane = basename(path) === 'report.json' ? basename(dirname(path)) : basename(path, '.json')
  console.log(`\nFAILED in ${lane}: ${title}\n${message.split('\n', LINES_OF_A_FAILURE).join('\n')}\n`)
}

for (const { path, testResults } of reports) {
  for (const { name, message, assertionResults } of testResults) {
    if (message) sayFailure(path, name, message)
    for (const test of assertionResults) {
      if (test.status === 'failed') sayFailure(path, `${name} > ${test.fullName}`, test.failureMessages.join('\n'))
    }
  }
}

const total = (field) => reports.reduce((sum, report) => sum + report[field], 0)
// A run can fail with no failed test, as when a file does not load or a lane does not install.
console.log(`${total('numPassedTests')} passed, ${total('numFailedTests') || Number(status !== '0')} failed`)
