const attributes = (pairs) =>
  Object.entries(pairs)
    .map(([k, v]) => ` ${k}="${v}"`)
    .join("");
function render(node) {
  if (!Array.isArray(node)) return String(node).replaceAll("&", "&amp;");
  const [tag, attrs, ...children] = node;
  return `<${tag}${attributes(attrs)}>${children.map(render).join("")}</${tag}>`;
}
function range(n) {
  const numbers = [];
  for (let i = 0; i < n; i++) numbers.push(i);
  return numbers;
}
const row = (i) => [
  "tr",
  { id: `row-${i}`, class: i % 2 === 0 ? "even" : "odd" },
  ["td", {}, i],
  ["td", { class: "name" }, `salt & pepper ${i}`.toUpperCase()],
  ["td", {}, range(i % 5).join(", ")],
];
export function run() {
  let total = 0;
  for (let round = 0; round < 10; round++)
    total += render(["table", {}, ...range(1000).map(row)]).length;
  return total;
}
