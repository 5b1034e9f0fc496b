const events = Array.from({ length: 100000 }, (_, i) => ({
  type: ["deposit", "withdraw", "transfer"][i % 3],
  from: `a${i % 50}`,
  to: `a${(i * 7) % 50}`,
  amount: i % 100,
}));
function step(state, { type, from, to, amount }) {
  const { accounts } = state;
  switch (type) {
    case "deposit":
      accounts[from] += amount;
      break;
    case "withdraw":
      if (accounts[from] >= amount) accounts[from] -= amount;
      else state.refused++;
      break;
    case "transfer":
      accounts[from] -= amount;
      accounts[to] += amount;
  }
}
export function run() {
  const state = { accounts: {}, refused: 0 };
  for (let i = 0; i < 50; i++) state.accounts[`a${i}`] = 1000;
  for (const event of events) step(state, event);
  return Object.values(state.accounts).reduce((sum, balance) => sum + balance, state.refused);
}
