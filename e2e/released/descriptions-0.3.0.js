// The descriptions and masks that release 0.3.0 added, as its snapshots store them. Never change this file.
export const descriptions = (m) => ({
  somewhere: m.somewhere({ id: 7 }),
  'somewhere, negated': m.not(m.somewhere(m.fields({ password: m.anything() }))),
  anyRest: m.elements([1, m.anyRest()]),
  'anyRest in a call': m.calledWith('/save', m.anyRest()),
  anError: m.anError(),
  'anError of a class': m.anError(RangeError),
  'anError with a shape': m.anError(RangeError, { limit: m.gt(0) }),
  'anError with a text': m.anError('too big'),
  'anError with an empty text': m.anError(''),
  'anError with a RegExp': m.anError(/big$/),
  'anError, negated': m.not(m.anError(TypeError)),
});

const ID = 'f47ac10b-58cc-4372-a567-0e02b2c3d479';

class User {
  id = ID;
  name = 'Ada';
}

export const masks = (m) => ({
  'a mask at one path': m.masked({ id: ID, name: 'Tea' }, { id: m.aUuid() }),
  'masks under wildcards': m.masked(
    { rows: [{ id: 1, at: '2026-01-01' }, { id: 2 }] },
    { 'rows.*.id': m.gt(0), '**.at': m.anIsoDate() },
  ),
  'a mask that reaches nothing': m.masked({ id: 1 }, { token: m.optional(m.aString()) }),
  'a mask that is a plain value': m.masked({ page: { size: 20 } }, { page: { size: 20 } }),
  'a mask in a Map': m.masked(new Map([['ada', { id: ID }]]), { 'ada.id': m.aUuid() }),
  'a mask in an instance': m.masked([new User()], { '*.id': m.aUuid() }),
  'a mask in what toJSON gives': m.masked({ toJSON: () => ({ id: ID }) }, { id: m.aUuid() }),
  'a mask near a date': m.masked({ at: new Date(1) }, { at: m.near(new Date(0), 5000) }),
});
