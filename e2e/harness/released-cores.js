// The frozen releases of core, for the unit tests. Only this package depends on them.
export * as first from 'released-core';
export * as second from 'released-core-0.2';
export * as third from 'released-core-0.3';
