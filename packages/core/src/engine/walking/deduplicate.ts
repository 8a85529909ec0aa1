// With shared references or cycles, many routes lead to one difference. If `a.owner` and `a.items[0].owner` are the
// same wrong object, the report should list it once, under `a.owner`. So this file goes through a fault breadth first,
// and drops each pair of objects that it has met before. On the way it expands the faults that graph.ts left
// unexplained.
import { all, type FailedPair, type Fault, faultOf, MISS, PASS, wrap } from '../../protocol/outcome.ts';
import { is, NativeSet } from '../../values/intrinsics.ts';
import { PairTable } from '../../values/pair-table.ts';
import type { PathStep } from '../../values/paths.ts';

/** Holds one node of the fault's tree. `result` is that node without its repeats, or `undefined` if nothing is left. */
interface Visit {
  readonly fault: Fault;
  /** The last step on the way to this node. */
  readonly step?: PathStep;
  /** The innermost pair of objects around this node. */
  readonly owner?: Owner;
  children?: Visit[];
  result?: Fault;
}

/** Holds a pair of objects, and the findings that lie directly in it. */
interface Owner extends FailedPair {
  readonly findings: Visit[];
  /** The visits that have reached the same two objects by a shorter route, under other rules. */
  readonly earlier: readonly Owner[];
}

function isRepeat({ fault: { finding }, step, owner }: Visit): boolean {
  const isSame = ({ fault, step: otherStep }: Visit): boolean =>
    otherStep === step &&
    is(fault.finding!.expected, finding!.expected) &&
    is(fault.finding!.received, finding!.received);
  return owner?.earlier.some(({ findings }) => findings.some(isSame)) === true;
}

function rebuild({ fault, children }: Visit): Fault | undefined {
  if (!children) return undefined;
  if (children.length === 0 || (!fault.pair?.explain && children.every((child) => child.result === child.fault)))
    return fault.pair?.explain ? undefined : fault;
  const rest = all(children.map(({ result }) => result ?? PASS));
  if (rest.pass) return undefined;
  if (fault.finding) return faultOf({ ...fault.finding, nested: rest });
  return wrap(rest, {
    step: fault.step,
    reason: fault.reason,
    reasonFor: fault.reasonFor,
    wording: fault.wording,
    record: fault.record,
  }) as Fault;
}

/** Goes through a fault breadth first, so that it comes to each pair of objects by its shortest route. */
class Sweep {
  readonly visits: Visit[] = [];
  private readonly owners = new PairTable<Owner>();
  private readonly values = new NativeSet<object>();
  private readonly patterns = new NativeSet<object>();

  constructor(root: Visit) {
    for (let level = [root]; level.length > 0;) {
      const next: Visit[] = [];
      const pending = level.reverse();
      for (let visit = pending.pop(); visit; visit = pending.pop()) {
        this.visits.push(visit);
        const children = (visit.children = this.open(visit)) ?? [];
        if (visit.fault.step !== undefined) next.push(...children);
        else for (let index = children.length - 1; index >= 0; index--) pending.push(children[index]!);
      }
      level = next;
    }
  }

  /** Returns the children of a visit, or `undefined` if a shorter route has led to the same difference. */
  private open(visit: Visit): Visit[] | undefined {
    const { fault, owner } = visit;
    if (fault.pair) return this.openPair(fault, fault.pair);
    if (!fault.finding)
      return (fault.parts ?? []).map((part) => ({ fault: part, step: fault.step ?? visit.step, owner }));
    if (isRepeat(visit)) return undefined;
    owner?.findings.push(visit);
    const { nested } = fault.finding;
    return nested?.pass === false ? [{ fault: nested as Fault }] : [];
  }

  private openPair(fault: Fault, { value, pattern, rules, explain }: FailedPair): Visit[] | undefined {
    const earlier = this.owners.candidatesFor(value, pattern)?.filter((other) => other.value === value) ?? [];
    if (earlier.some((other) => other.rules === rules)) return undefined;
    const owner: Owner = { value, pattern, rules, findings: [], earlier };
    this.owners.add(owner);
    // If both objects were already compared with other partners, the reference is wrong, and not all that lies behind
    // it.
    const isCrossed = earlier.length === 0 && this.values.has(value) && this.patterns.has(pattern);
    this.values.add(value);
    this.patterns.add(pattern);
    if (!explain) return [{ fault: fault.parts![0]!, owner }];
    const inside =
      isCrossed && !fault.errored ? faultOf({ kind: 'mismatch', received: value, expected: pattern }) : explain();
    return inside.pass ? [] : [{ fault: inside as Fault, owner }];
  }
}

/** Most values are trees, in which no object fails twice. Finding that out costs far less than a sweep. */
function needsSweep(root: Fault): boolean {
  const values = new NativeSet<object>();
  const pending = [root];
  for (let fault = pending.pop(); fault; fault = pending.pop()) {
    const { pair, parts, finding } = fault;
    if (pair && (pair.explain || values.size === values.add(pair.value).size)) return true;
    if (finding?.nested?.pass === false) pending.push(finding.nested as Fault);
    if (parts) for (const part of parts) pending.push(part);
  }
  return false;
}

/** Returns the fault with each difference once, at its shortest path. */
export function expandAndDeduplicate(fault: Fault): Fault {
  if (!needsSweep(fault)) return fault;
  const root: Visit = { fault };
  for (const visit of new Sweep(root).visits.reverse()) visit.result = rebuild(visit);
  return root.result ?? MISS;
}
