// Classes whose state is private, and shows only through getters or an iterator.

export class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
  get negated() {
    return new Money(-this.#cents);
  }
  get doubled() {
    return new Money(2 * this.#cents);
  }
}

export class Bag {
  #items;
  constructor(...items) {
    this.#items = items;
  }
  [Symbol.iterator]() {
    return this.#items.values();
  }
}
