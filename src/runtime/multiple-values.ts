// Several values from one call, for the callers that ask for them. Every other caller, JavaScript
// included, gets the first value alone.
//
//   function split(n) {
//     const many = isAsked(split);
//     return many ? new Values([q, r]) : q;
//   }
//
// A caller asks by noting the function just before it calls it. A function that can give several
// values looks for that note on entry, and repeats it for its tail calls. The others never look, so
// they cost nothing, and no value can leak through them.

type Callee = (...operands: unknown[]) => unknown;

/** What a function returns, when it was asked, in place of any number of values but one. */
export class Values {
  constructor(readonly items: unknown[]) {}
}

const request: { callee: Callee | null } = { callee: null };

export function isAsked(self: Callee): boolean {
  if (request.callee !== self) return false;
  request.callee = null;
  return true;
}

/** Asks `callee`, which must be the next function to be called. */
export function ask(callee: Callee): void {
  request.callee = callee;
}

export function callAsking(callee: Callee, ...operands: unknown[]): unknown {
  request.callee = callee;
  return callee(...operands);
}

/** The values that the result of an asked call stands for. */
export function unpack(result: unknown): unknown[] {
  return result instanceof Values ? result.items : [result];
}

export function values(...items: unknown[]): unknown {
  return isAsked(values) ? new Values(items) : (items[0] ?? null);
}
