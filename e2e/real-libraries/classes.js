// Classes as applications write them.

export class Money {
  #cents;
  currency = 'EUR';
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

export class UserId {
  #text;
  constructor(text) {
    this.#text = text;
  }
  toString() {
    return this.#text;
  }
  toJSON() {
    return this.#text;
  }
}

export class HttpError extends Error {
  #status;
  constructor(status) {
    super('request failed');
    this.#status = status;
  }
  get status() {
    return this.#status;
  }
}

export class Article {
  #id;
  constructor(id) {
    this.#id = id;
  }
  get id() {
    return this.#id;
  }
  get tags() {
    return (this.cache ??= []);
  }
}

export class Account {
  constructor(id, passwordHash) {
    Object.assign(this, { id, passwordHash });
  }
  equals(other) {
    return this.id === other.id;
  }
  toString() {
    return `Account ${this.id}`;
  }
  toJSON() {
    return { id: this.id };
  }
}

export class Session {
  #user;
  constructor(user) {
    this.#user = user;
  }
  get user() {
    return this.#user;
  }
  get token() {
    throw new Error('not signed in');
  }
}

export class Celsius {
  #degrees;
  constructor(degrees) {
    this.#degrees = degrees;
  }
  get degrees() {
    return this.#degrees;
  }
  get kelvin() {
    return new Kelvin(this.#degrees + 273);
  }
}

class Kelvin {
  #degrees;
  constructor(degrees) {
    this.#degrees = degrees;
  }
  get degrees() {
    return this.#degrees;
  }
  get celsius() {
    return new Celsius(this.#degrees - 273);
  }
}

/** It shows its state only through its own equality. */
export class Secret {
  #text;
  constructor(text) {
    this.#text = text;
  }
  equals(other) {
    return this.#text === other.#text;
  }
}
