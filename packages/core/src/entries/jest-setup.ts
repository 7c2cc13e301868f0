import { beginAttempt } from '../runners/jest/attempt.js'

beginAttempt()
