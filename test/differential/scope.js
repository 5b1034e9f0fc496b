// What the generator knows at one place in a program: the variables, and what may be done there.

/** Few, so that they shadow each other, and apt to clash with JavaScript's and the compiler's. */
const NAMES =
  `a b x y x2 a-b aB x? isX nextX value result test state depth head last cell self total
  item items out i index done found error new class arguments undefined Math Array note enter tail
  settle equals second nthnext instance? constructor`.split(/\s+/);

const MUTABILITY = [0, 0, 0.3, 1];

export class Scope {
  /** The visible ones, newest last: `{ name, type, mutable }`, or a function's `{ name, returns }`. */
  variables = [];
  /** Roughly how many more forms may be made here. */
  size = 0;
  /** Whether code here must have no effect and see none, since it is not promised when it runs. */
  pure = false;
  /** Whether this is the body of a generator. */
  yields = false;
  /** Whether leaves must be plain, as they are within the effect of another leaf. */
  still = false;
  /** In tail position: makes the jump that continues the loop around. */
  jump = undefined;
  /** The names that `jump` needs, which must not be shadowed. */
  reserved = [];
  /** The blocks that code here may leave: `{ name, type }`. */
  blocks = [];

  constructor(random) {
    this.random = random;
    /** The favourites of this program, shared by all its scopes. */
    this.favourites = new Map();
  }

  with(changes) {
    return Object.assign(new Scope(), this, changes);
  }

  /** For an operand, which is not in tail position. */
  get operand() {
    return this.with({ size: this.size * 0.4, jump: undefined, reserved: [] });
  }

  get branch() {
    return this.with({ size: this.size * 0.6 });
  }

  get body() {
    return this.with({ size: this.size * 0.8, jump: undefined, reserved: [] });
  }

  /** For a function that may be called after its maker has returned. */
  get closure() {
    return this.body.with({ blocks: [], yields: false });
  }

  /** For a stage of a pipeline. */
  get stage() {
    const variables = this.variables.filter(({ mutable, effects }) => !mutable && !effects);
    return this.operand.with({ variables, pure: true, blocks: [], yields: false });
  }

  /** The form that notes a value and gives it. */
  get note() {
    return this.yields ? "yield" : "js/note";
  }

  binding(...added) {
    const variables = [...this.variables, ...added];
    const isNewest = (one) => this.lookup(one.name, variables) === one;
    return this.with({ variables: variables.filter(isNewest) });
  }

  lookup(name, variables = this.variables) {
    return variables.findLast((variable) => variable.name === name);
  }

  /** New variables of these types, with different names. */
  fresh(...types) {
    const taken = [...this.reserved];
    return types.map((type) => {
      const shadows = this.variables.length > 0 && this.chance(0.15);
      let name = shadows ? this.pick(this.variables).name : this.pick(NAMES);
      while (taken.includes(name)) name = this.pick(NAMES);
      taken.push(name);
      return { name, type };
    });
  }

  /** Like `fresh`, but some may be assigned. */
  freshMutable(...types) {
    return this.fresh(...types).map((variable) => ({
      ...variable,
      mutable: this.chance(this.favour(MUTABILITY)),
    }));
  }

  /** A visible variable that passes `test`, if there is one. The newer, the likelier. */
  find(test) {
    const fitting = this.variables.filter(test);
    return fitting.findLast(() => this.chance(0.5)) ?? fitting[0];
  }

  int(least, most) {
    return this.random.nextInt(least, most);
  }

  chance(probability) {
    return this.int(0, 999) < probability * 1000;
  }

  pick(choices) {
    return choices[this.int(0, choices.length - 1)];
  }

  /** Like `pick`, but each program leans on a few of the choices, so that they meet each other. */
  favour(choices, count = Math.ceil(choices.length / 5)) {
    if (!this.favourites.has(choices)) {
      this.favourites.set(
        choices,
        this.several(count, count, () => this.pick(choices)),
      );
    }
    return this.pick(this.chance(0.7) ? this.favourites.get(choices) : choices);
  }

  /** From `least` to `most` results of `make`. */
  several(least, most, make) {
    return Array.from({ length: this.int(least, most) }, make);
  }
}

/** For a maker whose form may throw, or call what has effects. */
export const impure = (make) => (scope, other) => (scope.pure ? undefined : make(scope, other));
