const isDigit = (c) => c >= "0" && c <= "9";
function tokenise(text) {
  const tokens = [];
  for (let i = 0; i < text.length;) {
    const c = text[i];
    if (c === " ") i++;
    else if (isDigit(c)) {
      const start = i;
      while (i < text.length && isDigit(text[i])) i++;
      tokens.push({ type: "number", value: Number(text.slice(start, i)) });
    } else {
      tokens.push({ type: "sign", value: c });
      i++;
    }
  }
  tokens.push({ type: "end", value: null });
  return tokens;
}
function parse(tokens) {
  let at = 0;
  function factor() {
    const { type, value } = tokens[at++];
    if (type === "number") return value;
    const inner = sum();
    at++;
    return inner;
  }
  function product() {
    let left = factor();
    while (tokens[at].value === "*") {
      at++;
      left = (left * factor()) % 10007;
    }
    return left;
  }
  function sum() {
    let left = product();
    while (tokens[at].value === "+" || tokens[at].value === "-") {
      left = tokens[at++].value === "+" ? left + product() : left - product();
    }
    return left;
  }
  return sum();
}
const source =
  "1" + Array.from({ length: 400 }, (_, i) => ` + (${i} * 37 - 12) * (5 + ${i * i})`).join("");
export function run() {
  let total = 0;
  for (let round = 0; round < 100; round++) total += parse(tokenise(source));
  return total;
}
