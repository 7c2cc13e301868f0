import { createServer, type IncomingMessage, type Server } from 'node:http'
import { json } from 'node:stream/consumers'
import { Refusal, type Shop } from './shop.ts'

export function createShopServer(shop: Shop): Server {
  async function route(request: IncomingMessage): Promise<unknown> {
    const [, resource, id = '', action] = request.url?.split('/') ?? []
    const session = () => shop.session(request.headers.authorization)
    const body = <T>() => json(request) as Promise<T>
    switch (`${request.method} ${resource}${action ? `/${action}` : ''}`) {
      case 'POST users':
        return shop.register(await body())
      case 'POST sessions':
        return shop.logIn(await body())
      case 'GET session':
        return session()
      case 'GET products':
        return shop.product(id)
      case 'GET orders':
        return shop.orders((await session()).user_id)
      case 'POST orders':
        return shop.order((await session()).user_id, await body())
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
      response.statusCode = error instanceof Refusal ? error.status : 500
      response.end(JSON.stringify({ error: String(error) }))
    }
  })
}
