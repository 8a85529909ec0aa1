// Random object graphs, and what equality means for them, worked out by brute force.

/** A seeded source of whole numbers below a bound. */
export function randomFrom(seed) {
  let state = seed >>> 0;
  return (bound) => {
    state = (state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % bound;
  };
}

/** `npm run test:long` multiplies the number of cases. */
export function casesOf(count) {
  return Math.ceil(count * Number(process.env.CASES_FACTOR ?? 1));
}

class Entity {}

/** Its links are private, and show through a getter that makes a new list each time. */
class Guarded {
  #links = [];
  link(target) {
    this.#links.push(target);
  }
  get links() {
    return [...this.#links];
  }
}

/** A value object with a cache, which differs from one to the next. */
class Amount {
  static made = 0;
  constructor(units) {
    Object.assign(this, { units, cache: Amount.made++ });
  }
  equals(other) {
    return this.units === other.units;
  }
  toJSON() {
    return this.units;
  }
}

const byKey = (object, target, index) => (object[`k${index}`] = target);

/** How to make each container and put a link in it, and whether its links have an order. */
const CONTAINERS = {
  record: { make: () => ({}), link: byKey },
  entity: { make: () => new Entity(), link: byKey, family: 'record' },
  error: { make: () => new Error('x'), link: byKey },
  array: { make: () => [], link: (array, target) => array.push(target), isList: true },
  guarded: { make: () => new Guarded(), link: (guarded, target) => guarded.link(target), isList: true },
  map: { make: () => new Map(), link: (map, target, index) => map.set(index, target) },
  // Wrapped, since a Set would drop a repeated member.
  set: { make: () => new Set(), link: (set, target) => set.add({ target }), isOrderFree: true },
  objectKeys: { make: () => new Map(), link: (map, target) => map.set({ target }, 0), isOrderFree: true },
};
const TYPES = Object.keys(CONTAINERS);

/** A plan is a list of nodes. A container has links, which are indexes; a leaf has a label. Node 0 is the root. */
export function randomPlan(random, maxNodes = 8) {
  const size = 1 + random(maxNodes);
  const types = Array.from({ length: 1 + random(3) }, () => TYPES[random(TYPES.length)]);
  return Array.from({ length: size }, (_, index) =>
    index > 0 && random(4) === 0
      ? { type: random(2) ? 'number' : 'amount', label: random(2), links: [] }
      : {
          type: types[random(types.length)],
          links: Array.from({ length: 1 + random(random(8) ? 3 : 6) }, () => random(size)),
        },
  );
}

/** A plan that is close to this one: with nodes doubled and links reordered, and now and then one real change. */
export function variantOf(plan, random) {
  const variant = plan.map((node) => ({ ...node, links: [...node.links] }));
  const anyLink = () => {
    const { links } = variant[random(variant.length)];
    return [links, random(links.length || 1)];
  };
  for (let doubled = random(4); doubled > 0; doubled--) {
    const [links, position] = anyLink();
    const target = variant[links[position]];
    if (target) links[position] = variant.push({ ...target, links: [...target.links] }) - 1;
  }
  for (const node of variant)
    if (CONTAINERS[node.type]?.isOrderFree ? random(2) : random(12) === 0) node.links.reverse();
  const [links, position] = anyLink();
  const change = random(5);
  if (change === 0 && links.length > 0) links[position] = random(variant.length);
  if (change === 1) variant[1 + random(variant.length)] = { type: 'number', label: 2, links: [] };
  return variant;
}

export function build(plan) {
  const values = plan.map(({ type, label }) =>
    type === 'number' ? label : type === 'amount' ? new Amount(label) : CONTAINERS[type].make(),
  );
  plan.forEach(({ type, links }, node) =>
    links.forEach((target, index) => CONTAINERS[type].link(values[node], values[target], index)),
  );
  return values[0];
}

function canPair(left, right, areEqual) {
  if (left.length === 0) return true;
  return right.some(
    (other, index) => areEqual(left[0], other) && canPair(left.slice(1), right.toSpliced(index, 1), areEqual),
  );
}

/** Starts from all pairs of nodes, and strikes out those with a difference until none is left to strike. */
export function areEqualPlans(left, right, ignoreOrder) {
  const equal = left.map(() => right.map(() => true));
  const areEqual = (a, b) => equal[a][b];
  const familyOf = ({ type }) => CONTAINERS[type]?.family ?? type;
  const agree = (a, b) => {
    if (familyOf(a) !== familyOf(b) || a.label !== b.label || a.links.length !== b.links.length) return false;
    const { isOrderFree, isList } = CONTAINERS[a.type] ?? {};
    return isOrderFree || (isList && ignoreOrder)
      ? canPair(a.links, b.links, areEqual)
      : a.links.every((link, index) => areEqual(link, b.links[index]));
  };
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const [i, a] of left.entries())
      for (const [j, b] of right.entries()) if (equal[i][j] && !agree(a, b)) [equal[i][j], hasChanged] = [false, true];
  }
  return equal[0][0];
}

/** Users and groups, each linked to three of the other both ways. `hold` makes the container of the links. */
export function community(size, { hold = (links) => links, renamed = -1, make = () => ({}) } = {}) {
  const numbers = Array.from({ length: size }, (_, index) => index);
  const [users, groups] = [numbers.map(make), numbers.map(make)];
  const near = (list, index, sign) => hold([0, 1, 2].map((step) => list[(index + size + sign * step) % size]));
  for (const index of numbers) {
    Object.assign(users[index], {
      groups: near(groups, index, 1),
      name: index === renamed ? 'renamed' : `user ${index}`,
    });
    Object.assign(groups[index], { members: near(users, index, -1), title: `group ${index}` });
  }
  return { users, groups };
}
