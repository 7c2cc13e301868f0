export { load } from '../interception/esm-hooks.js'
