#!/usr/bin/env node
import { main } from '../cli/main.js'

const { status, stdout, stderr } = main(process.argv.slice(2))
process.exitCode = status
// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})
process.stdout.write(stdout)
process.stderr.write(stderr)
