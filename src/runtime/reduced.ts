// The wrapper with which a step of `reduce` says that it is the last.

export class Reduced {
  constructor(readonly value: unknown) {}
}
