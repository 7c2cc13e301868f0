import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { Refusal } from './shop.js'

export function createShopServer(shop) {
  async function route(request) {
    const [, resource, id, action] = request.url.split('/')
    const session = () => shop.session(request.headers.authorization)
    switch (`${request.method} ${resource}${action ? `/${action}` : ''}`) {
      case 'POST users':
        return shop.register(await json(request))
      case 'POST sessions':
        return shop.logIn(await json(request))
      case 'GET session':
        return session()
      case 'GET products':
        return shop.product(id)
      case 'GET orders':
        return shop.orders((await session()).user_id)
      case 'POST orders':
        return shop.order((await session()).user_id, await json(request))
      case 'POST orders/refund':
        return shop.refund((await session()).user_id, id)
      default:
        throw new Refusal(404, 'No such page')
    }
  }

  return createServer(async (request, response) => {
    try {
      response.end(JSON.stringify(await route(request)))
    } catch (error) {
      response.statusCode = error.status ?? 500
      response.end(JSON.stringify({ error: error.message }))
    }
  })
}
