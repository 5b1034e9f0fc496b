// The reference evaluator: what a generated program means, said as plainly as possible. It shares
// no code with the compiler.
import { inPairs } from "./forms.js";
import { get, isTrue, LIBRARY, NotCompared, Thrown } from "./reference-library.js";

const MOST_STEPS = 20_000;
const MOST_CALLS_DEEP = 60;
const CONSTANTS = { nil: null, true: true, false: false };

class Recur {
  constructor(values) {
    this.values = values;
  }
}

// An environment maps names to boxes, and inherits from the one around it.
const extend = (env, name, value) => Object.create(env, { [name]: { value: { value } } });

let steps, depth;

/** Evaluates the top-level forms, with `globals` beside the library, and gives `main`. */
export function load(program, globals) {
  [steps, depth] = [0, 0];
  const env = Object.create(null);
  for (const [name, value] of Object.entries({ ...LIBRARY, ...CONSTANTS, ...globals })) {
    env[name] = { value };
  }
  for (const { items } of program.items) {
    const [head, name, ...rest] = items.filter((item) => item !== "^:gen");
    env[name] = { value: head === "def" ? evaluate(rest[0], env) : closure(rest, env) };
  }
  return env.main.value;
}

function spend(amount) {
  if ((steps += amount) > MOST_STEPS || depth > MOST_CALLS_DEEP) throw new NotCompared();
}

function evaluate(node, env) {
  spend(1);
  if (typeof node === "number") return node;
  if (typeof node === "string") return node.startsWith(":") ? node.slice(1) : env[node].value;
  const [head, ...operands] = node.items;
  if (node.open === "(" && typeof head === "string" && Object.hasOwn(FORMS, head)) {
    return FORMS[head](env, ...operands);
  }
  const values = node.items.map((item) => evaluate(item, env));
  if (node.open === "[") return values;
  if (node.open === "{") return new Map(inPairs(values));
  if (node.open === "#{") return new Set(values);
  const callee = values.shift();
  const result = typeof callee === "string" ? get(values[0], callee, values[1]) : callee(...values);
  spend(Array.isArray(result) ? result.length : 0);
  return result;
}

const run = (env, ...body) => body.reduce((_, node) => evaluate(node, env), null);

function bind(env, pattern, value) {
  if (!pattern.open) return extend(env, pattern, value);
  if (pattern.open === "{") {
    return inPairs(pattern.items).reduce(
      (inner, [name, key]) =>
        name === ":as" ? bind(inner, key, value) : bind(inner, name, get(value, key.slice(1))),
      env,
    );
  }
  return pattern.items.reduce((inner, part, index, parts) => {
    if (part === "&" || part === ":as") return inner;
    if (parts[index - 1] === ":as") return bind(inner, part, value);
    if (parts[index - 1] !== "&") return bind(inner, part, get(value, index));
    return bind(inner, part, LIBRARY.seq(value?.slice(index - 1)));
  }, env);
}

const bindAll = (env, { items }) =>
  inPairs(items).reduce((inner, [name, value]) => bind(inner, name, evaluate(value, inner)), env);

/** Runs `body` with `patterns` bound, and again for as long as it ends in `recur`. */
function repeat(env, patterns, first, body) {
  let result = run(first, ...body);
  while (result instanceof Recur) result = run(bindEach(env, patterns, result.values), ...body);
  return result;
}

const bindEach = (env, patterns, values) =>
  patterns.reduce((inner, pattern, index) => bind(inner, pattern, values[index]), env);

function closure(parts, env) {
  const clauses = parts[0].open === "[" ? [parts] : parts.map(({ items }) => items);
  return (...operands) => {
    const fits = ([{ items }]) => items.includes("&") || items.length === operands.length;
    const [{ items }, ...body] = clauses.find(fits);
    const fixed = items.indexOf("&");
    const values = fixed < 0 ? operands : [...operands.slice(0, fixed), operands.slice(fixed)];
    const patterns = items.filter((item) => item !== "&");
    depth++;
    try {
      return repeat(env, patterns, bindEach(env, patterns, values), body);
    } finally {
      depth--;
    }
  };
}

/** Visits the environments of a `for` or `doseq`. Gives false if `:while` has ended the level. */
function comprehend(env, [clause, ...others], visit) {
  if (!clause) return (visit(env), true);
  const [key, value] = clause;
  if (key === ":let") return comprehend(bindAll(env, value), others, visit);
  if (key === ":when") return !isTrue(evaluate(value, env)) || comprehend(env, others, visit);
  if (key === ":while") return isTrue(evaluate(value, env)) && comprehend(env, others, visit);
  (evaluate(value, env) ?? []).every((item) => comprehend(bind(env, key, item), others, visit));
  return true;
}

const FORMS = {
  do: run,
  if: (env, test, yes, no) => evaluate(isTrue(evaluate(test, env)) ? yes : no, env),
  when: (env, test, ...body) => (isTrue(evaluate(test, env)) ? run(env, ...body) : null),
  and: (env, ...nodes) => nodes.reduce((a, b) => (isTrue(a) ? evaluate(b, env) : a), true),
  or: (env, ...nodes) => nodes.reduce((a, b) => (isTrue(a) ? a : evaluate(b, env)), null),
  cond: (env, ...clauses) =>
    evaluate(inPairs(clauses).find(([test]) => isTrue(evaluate(test, env)))[1], env),
  case(env, subject, ...clauses) {
    const value = evaluate(subject, env);
    const matches = ([keys]) => (keys.items ?? [keys]).some((key) => evaluate(key, env) === value);
    return evaluate(inPairs(clauses).find(matches)?.[1] ?? clauses.at(-1), env);
  },
  let: (env, bindings, ...body) => run(bindAll(env, bindings), ...body),
  "if-let"(env, { items: [name, test] }, yes, no) {
    const value = evaluate(test, env);
    return isTrue(value) ? evaluate(yes, bind(env, name, value)) : evaluate(no, env);
  },
  "set!": (env, name, value) => (env[name].value = evaluate(value, env)),
  loop(env, bindings, ...body) {
    const patterns = inPairs(bindings.items).map(([pattern]) => pattern);
    return repeat(env, patterns, bindAll(env, bindings), body);
  },
  recur: (env, ...operands) => new Recur(operands.map((operand) => evaluate(operand, env))),
  fn(env, ...parts) {
    if (parts[0].open) return closure(parts, env);
    const [name, ...rest] = parts;
    const inner = extend(env, name, null);
    return (inner[name].value = closure(rest, inner));
  },
  letfn(env, { items: definitions }, ...body) {
    const inner = definitions.reduce((outer, { items }) => extend(outer, items[0], null), env);
    for (const { items } of definitions) inner[items[0]].value = closure(items.slice(1), inner);
    return run(inner, ...body);
  },
  doseq(env, bindings, ...body) {
    comprehend(env, inPairs(bindings.items), (inner) => run(inner, ...body));
    return null;
  },
  for(env, bindings, body) {
    const results = [];
    comprehend(env, inPairs(bindings.items), (inner) => results.push(evaluate(body, inner)));
    return results;
  },
  dotimes(env, { items: [name, count] }, ...body) {
    for (const index of LIBRARY.range(evaluate(count, env))) run(bind(env, name, index), ...body);
    return null;
  },
  throw(env, value) {
    throw new Thrown(evaluate(value, env));
  },
  try(env, body, ...clauses) {
    const clause = (head) => clauses.find(({ items }) => items[0] === head)?.items.slice(1) ?? [];
    const [, name, handler] = clause("catch");
    try {
      return evaluate(body, env);
    } catch (thrown) {
      if (!name || !(thrown instanceof Thrown)) throw thrown;
      return evaluate(handler, bind(env, name, thrown.value));
    } finally {
      run(env, ...clause("finally"));
    }
  },
  "block*"(env, name, body) {
    const exit = {};
    try {
      return evaluate(body, extend(env, `block ${name}`, exit));
    } catch (thrown) {
      if (thrown !== exit) throw thrown;
      return exit.value;
    }
  },
  "exit*"(env, name, value) {
    throw Object.assign(env[`block ${name}`].value, { value: evaluate(value, env) });
  },
};
