export interface User {
  id: string
  email: string
  password_hash: string
  created_at: Date
}

export interface Session {
  id: string
  user_id: string
  expires_at: Date
}

export interface Product {
  sku: string
  price: number
  stock: number
}

export interface Order {
  id: string
  user_id: string
  sku: string
  quantity: number
  total: number
  status: string
  created_at: Date
}

export interface Refund {
  id: string
  order_id: string
  amount: number
}

type Found<Row> = PromiseLike<Row | null | undefined>
type Done = PromiseLike<unknown>

/** What the shop asks of a database. There is one for each ORM in ./stores. */
export interface Store {
  transaction<T>(work: (store: Store) => Promise<T>): Promise<T>
  addUser(user: User): Done
  userByEmail(email: string): Found<User>
  addSession(session: Session): Done
  session(id: string, now: Date): Found<Session>
  addProduct(product: Product): Done
  product(sku: string): Found<Product>
  changeStock(sku: string, by: number): Done
  addOrder(order: Omit<Order, 'created_at'>): Done
  order(id: string): Found<Order>
  ordersOf(userId: string): PromiseLike<Order[]>
  setStatus(id: string, status: string): Done
  addRefund(refund: Refund): Done
  refundsOf(orderId: string): PromiseLike<Refund[]>
}
