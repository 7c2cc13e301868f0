import { configure } from 'sql-cache/jest'

configure({ volatile: ['users.password_hash'] })
