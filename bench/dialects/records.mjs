function deposit(account, amount) {
  account.balance += amount;
  account.moves++;
}
export function run() {
  const accounts = Array.from({ length: 101 }, () => ({ balance: 1000, moves: 0 }));
  for (let i = 0; i < 2000000; i++) {
    const from = accounts[i % 101];
    const to = accounts[(i * 7) % 101];
    const amount = i % 50;
    if (from.balance >= amount) {
      deposit(from, 0 - amount);
      deposit(to, amount);
    }
  }
  return accounts[3].balance + accounts[4].moves;
}
