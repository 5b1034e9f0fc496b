function isPrime(n, known) {
  for (let rest = known; rest !== null; rest = rest.cdr) {
    if (rest.car * rest.car > n) return true;
    if (n % rest.car === 0) return false;
  }
  return true;
}
function primesBelow(limit, known) {
  const head = { car: 0, cdr: null };
  for (let n = 2, last = head; n < limit; n++)
    if (isPrime(n, known)) last = last.cdr = { car: n, cdr: null };
  return head.cdr;
}
export function run() {
  let divisors = null;
  for (let n = 32; n >= 2; n--) divisors = { car: n, cdr: divisors };
  let count = 0;
  for (let rest = primesBelow(500000, primesBelow(1000, divisors)); rest !== null; rest = rest.cdr)
    count++;
  return count;
}
