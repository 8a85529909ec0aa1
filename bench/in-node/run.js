// The rows that are measured in plain Node. It prints them as JSON.
import * as m from '@matchwise/core';
import { dequal } from 'dequal';
import { deepEqual } from 'fast-equals';
import { SHAPES, shuffled, webhookExamples } from '../in-runner/data.js';
import { inTurn, median, time } from '../in-runner/measure.js';
import { elementCases, quadraticCases } from './elements.js';

function mustMatch(value, pattern) {
  if (!m.match(value, pattern).pass) throw new Error(m.match(value, pattern).message());
}

function mustHold(verdict) {
  if (!verdict) throw new Error('The peer found a difference.');
}

function equality() {
  const [received, expected] = [webhookExamples(), webhookExamples()];
  const times = inTurn(
    () => mustMatch(received, expected),
    () => mustHold(deepEqual(received, expected)),
  );
  return { work: 'Equality on the webhook examples', against: '`fast-equals`', target: 1.5, ...times };
}

function pairing(shape) {
  const [received, expected] = [shuffled(SHAPES[shape](2000)), SHAPES[shape](2000)];
  const byHand = () => {
    const byId = new Map(received.map((record) => [record.id, record]));
    mustHold(byId.size === expected.length && expected.every((record) => dequal(byId.get(record.id), record)));
  };
  const times = inTurn(() => mustMatch(received, m.consistsOf(expected)), byHand, 101);
  return { work: `\`consistsOf\`, 2,000 ${shape}`, against: 'a Map by id, and `dequal`', target: 3, ...times };
}

/** Each run gets new values, since what is known of an instance is kept. Making the pattern is part of the time. */
function timeOf(make) {
  const [value, makePattern] = make();
  return time(() => mustMatch(value, makePattern()));
}

function elements() {
  const { 'plain records': plain, ...others } = elementCases(m, 4000);
  return Object.entries(others).map(([work, make]) => {
    const samples = Array.from({ length: 20 }, () => [timeOf(make), timeOf(plain)]).slice(5);
    return {
      work,
      target: 10,
      ours: median(samples.map(([ours]) => ours)),
      peer: median(samples.map(([, peer]) => peer)),
    };
  });
}

function quadratic() {
  const [few, many] = [quadraticCases(m, 200), quadraticCases(m, 2000)];
  return Object.keys(few).map((work) => ({
    work,
    few: median(Array.from({ length: 9 }, () => timeOf(few[work]))),
    many: timeOf(many[work]),
  }));
}

console.log(JSON.stringify({ equality, pairing, elements, quadratic }[process.argv[2]](process.argv[3])));
