// Programs as data. An atom is a number or its own text; anything else is `{ open, items }`.

const CLOSERS = { "(": ")", "[": "]", "{": "}", "#{": "}" };

/** form`(inc ${x})` reads one form. A hole that is an array is spliced in. */
export function form(texts, ...holes) {
  const stack = [{ items: [] }];
  texts.forEach((text, index) => {
    for (const token of text.match(/#\{|[()[\]{}]|[^\s()[\]{}]+/g) ?? []) {
      if (Object.hasOwn(CLOSERS, token)) stack.push({ open: token, items: [] });
      else if (token === CLOSERS[stack.at(-1).open]) stack.at(-2).items.push(stack.pop());
      else stack.at(-1).items.push(/^-?\d+$/.test(token) ? Number(token) : token);
    }
    if (index < holes.length) stack.at(-1).items.push(...[holes[index]].flat(Infinity));
  });
  return stack[0].items[0];
}

export function textOf(node, indent = "") {
  if (!node.open) return String(node);
  const parts = node.items.map((item) => textOf(item, `${indent} `));
  const separator = parts.join(" ").length > 80 ? `\n${indent} ` : " ";
  return node.open + parts.join(separator) + CLOSERS[node.open];
}

/** `node` and all the forms within it, parents first. */
export function partsOf(node) {
  return [node, ...(node.items ?? []).flatMap(partsOf)];
}

export function inPairs(items) {
  return items.flatMap((item, index) => (index % 2 === 1 ? [[items[index - 1], item]] : []));
}
