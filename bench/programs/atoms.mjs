const names = ["ash", "birch", "cedar", "elm", "fir", "hazel", "oak", "yew"];
function simulate(steps) {
  let seed = 42;
  const nextRandom = (limit) => (seed = (seed * 16807) % 2147483647) % limit;
  let refused = 0;
  const balances = Object.fromEntries(names.map((name) => [name, 500]));
  const large = [];
  for (let i = 0; i < steps; i++) {
    const from = names[nextRandom(8)];
    const to = names[nextRandom(8)];
    const amount = nextRandom(100);
    if (balances[from] < amount) refused++;
    else {
      balances[from] -= amount;
      balances[to] += amount;
      if (amount > 95) large.push(amount);
    }
  }
  return refused + large.length + balances.oak;
}
export const run = () => simulate(200000);
