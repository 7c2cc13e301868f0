export { type CachedClientOptions, cachedClient } from './cached-client.js'
export { type CachedProxyOptions, cachedProxy } from './cached-proxy.js'
