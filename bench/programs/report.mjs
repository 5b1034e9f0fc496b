const orders = Array.from({ length: 10000 }, (_, i) => ({
  customer: `c${(i * 31) % 211}`,
  region: ["north", "south", "east", "west"][(i * 7) % 4],
  product: `p${(i * 17) % 37}`,
  quantity: (i % 5) + 1,
  price: 100 + ((i * 13) % 900),
}));
const amount = ({ quantity, price }) => quantity * price;
function bestCustomers(orders) {
  const groups = {};
  for (const order of orders) (groups[order.customer] ??= []).push(order);
  return Object.entries(groups)
    .map(([customer, own]) => ({
      customer,
      total: own.reduce((sum, order) => sum + amount(order), 0),
    }))
    .sort((a, b) => b.total - a.total)
    .slice(0, 10);
}
function byRegion(orders) {
  const totals = {};
  for (const order of orders) totals[order.region] = (totals[order.region] ?? 0) + amount(order);
  return totals;
}
function summary(orders) {
  let sum = 0;
  for (const { total } of bestCustomers(orders)) sum += total;
  for (const [region, total] of Object.entries(byRegion(orders))) sum += region.length * total;
  const counts = {};
  for (const { product } of orders) counts[product] = (counts[product] ?? 0) + 1;
  return sum + Math.max(...Object.values(counts));
}
export function run() {
  let total = 0;
  for (let round = 0; round < 30; round++) total += summary(orders);
  return total;
}
