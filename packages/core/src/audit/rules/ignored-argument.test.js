import { calledWithEach, IS_VITEST, sound, weak } from './examples.js';
import { expect } from './runner.js';

function load() {
  throw new TypeError('no such user');
}

weak(
  'a text that the message lacks',
  () => expect(load).toThrow(TypeError, 'no such order'),
  'Expected message: "no such order"',
  'Received message: "no such user"',
);
weak('a RegExp that does not match', () => expect(load).toThrow(TypeError, /order/), '/order/', 'second argument');

sound('a text that the message has', () => expect(load).toThrow(TypeError, 'such user'));
const global = /user/g;
sound('a global RegExp that matches, each time', () => expect(load).toThrow(TypeError, global));
sound('a label after the text', () => expect(load).toThrow('no such user', 'it must throw'));
sound('the class alone', () => expect(load).toThrow(TypeError));

const send = () => calledWithEach(['/save', { id: 7 }], ['/load']);
sound('a call without arguments to ignore', () => expect(send()).toHaveBeenCalled());

// Jest refuses these arguments by itself, and gives `.rejects` a `toThrow` that no entry can wrap.
if (IS_VITEST) {
  weak('under rejects', () => expect(async () => load()).rejects.toThrow(TypeError, 'order'), 'no such user');
  weak(
    'arguments that no call has',
    () => expect(send()).toHaveBeenCalled('/save', { id: 8 }),
    '2 calls, none with those; the last has ("/load")',
    'use toHaveBeenCalledWith',
  );
  weak('a count', () => expect(send()).toHaveBeenCalled(3), 'toHaveBeenCalledTimes');
  weak('once', () => expect(calledWithEach([1])).toHaveBeenCalledOnce('a'), 'toHaveBeenCalledExactlyOnceWith');

  sound('arguments that a call has', () => expect(send()).toHaveBeenCalled('/save', { id: expect.any(Number) }));
  sound('an iterator, which stays unread', () => {
    const elements = [1].values();
    expect(calledWithEach([elements])).toHaveBeenCalled([2].values());
    expect([...elements]).toEqual([1]);
  });
}
