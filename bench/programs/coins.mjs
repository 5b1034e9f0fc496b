const coins = [1, 2, 5, 10, 20, 50, 100, 200];
function ways(amount) {
  const table = new Array(amount + 1).fill(0);
  table[0] = 1;
  for (const coin of coins) {
    for (let i = coin; i <= amount; i++) table[i] = (table[i] + table[i - coin]) % 1000003;
  }
  return table[amount];
}
function fewest(amount) {
  const best = [0];
  for (let n = 1; n <= amount; n++) {
    let least = Infinity;
    for (const coin of coins) if (coin <= n) least = Math.min(least, best[n - coin] + 1);
    best.push(least);
  }
  return best[amount];
}
export function run() {
  let total = 0;
  for (let amount = 2000; amount < 2200; amount++) total += ways(amount) + fewest(amount);
  return total;
}
