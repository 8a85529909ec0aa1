// The build puts this file in the place of core's file of the same name.
import type { ExpectUtils } from '@matchwise/core/adapter';
import { vitestHost } from './host.ts';

let outsideVitest: ExpectUtils | undefined;

export function fallBackOn(utils: ExpectUtils): void {
  outsideVitest = utils;
}

export function expectUtils(): ExpectUtils {
  return outsideVitest ?? vitestHost.equality!()!;
}
