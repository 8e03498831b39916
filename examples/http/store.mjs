const placed = [];

export function listOrders({ shop }, { limit, since = new Date(0) }) {
  return placed.filter((order) => order.shop === shop && order.placed >= since).slice(0, limit);
}

export function placeOrder({ shop }, body) {
  const order = { id: placed.length + 1, shop, placed: new Date(), ...body };
  placed.push(order);
  return order;
}
