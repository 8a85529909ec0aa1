import { readFileSync } from 'node:fs';

/** Nested records in which the id is not the first key and no other field is unique. */
export function records(count, firstId = 0) {
  return Array.from({ length: count }, (_, index) => ({
    active: index % 2 === 0,
    name: `user ${index % 500}`,
    id: firstId + index,
    address: { city: `city ${index % 40}`, zip: String(10000 + (index % 900)) },
    tags: ['a', `t${index % 7}`],
  }));
}

/** Small records whose id comes first. */
export function smallRecords(count) {
  return Array.from({ length: count }, (_, id) => ({
    id,
    name: `user ${id}`,
    tags: ['a', `t${id % 7}`],
    addr: { zip: String(10000 + (id % 900)), city: `city ${id % 40}` },
  }));
}

/** Flat rows as a database gives them: a text as the id, dates, nulls and fractions. */
function tableRows(count) {
  return Array.from({ length: count }, (_, index) => ({
    tenant: `tenant ${index % 3}`,
    id: `${((index * 2654435761) >>> 0).toString(16).padStart(8, '0')}-58cc-4372-a567-0e02b2c3d479`,
    status: ['open', 'paid'][index % 2],
    total: (index % 900) / 8,
    currency: 'EUR',
    note: index % 5 === 0 ? 'gift' : null,
    createdAt: new Date(1e12 + 1000 * (index % 300)),
    deletedAt: null,
  }));
}

/** The shapes that pairing is measured on, so that it is not tuned to one. */
export const SHAPES = { 'nested records': records, 'small records': smallRecords, 'table rows': tableRows };

class Line {
  constructor(id) {
    this.id = id;
    this.name = `item ${id % 500}`;
    this.quantity = 1 + (id % 7);
    this.price = 100 + (id % 900);
    this.rate = 0.2;
  }
  get net() {
    return this.quantity * this.price;
  }
  get tax() {
    return this.net * this.rate;
  }
  get gross() {
    return this.net + this.tax;
  }
  get label() {
    return `${this.quantity} of ${this.name}`;
  }
  get isBulk() {
    return this.quantity > 5;
  }
}

/** Instances with five plain fields and five getters. */
export function instances(count) {
  return Array.from({ length: count }, (_, id) => new Line(id));
}

/** A copy in a random order that is the same on every run. */
export function shuffled(list) {
  const copy = [...list];
  for (let index = copy.length - 1, seed = 1; index > 0; index--) {
    seed = (seed * 48271) % 2147483647;
    const other = seed % (index + 1);
    [copy[index], copy[other]] = [copy[other], copy[index]];
  }
  return copy;
}

export function webhookExamples() {
  return JSON.parse(readFileSync('node_modules/@octokit/webhooks-examples/api.github.com/index.json', 'utf8'));
}

/** As many users as groups, each linked to three of the other both ways. */
export function community(size) {
  const [users, groups] = ['user', 'group'].map((kind) =>
    Array.from({ length: size }, (_, index) => ({ name: `${kind} ${index}`, links: [] })),
  );
  users.forEach((user, index) => {
    for (const step of [0, 1, 2]) {
      const group = groups[(index + step) % size];
      user.links.push(group);
      group.links.push(user);
    }
  });
  return { users, groups };
}
