import { configure } from 'sql-cache/vitest'

configure({ volatile: ['users.password_hash'] })
