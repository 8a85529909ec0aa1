import { expect, gt } from '@matchwise/playwright';
import { type APIResponse, expect as base, mergeExpects, type Page } from '@playwright/test';
import { event, order } from './model.js';

const merged = mergeExpects(
  expect,
  base.extend({ toBeOne: (value: number) => ({ pass: value === 1, message: () => '' }) }),
);

merged(1).toBeOne();
merged(event).toMatchFields({ type: 'paid', amount: gt(0) });
merged(order).toMatchFields({ total: base.any(Number), customer: base.objectContaining({ name: 'Ada' }) });
// @ts-expect-error
merged(order).toMatchFields({ totl: 1 });
// @ts-expect-error
merged(order).not.toMatchFields({ total: '1' });

export async function playwrightsOwn<Value>(page: Page, response: APIResponse, value: Value) {
  await expect(page).toHaveTitle('a');
  await expect.soft(page.locator('a'), 'label').toBeVisible();
  await expect(response).toBeOK();
  await expect(async () => undefined).toPass();
  await expect.poll(() => order).toMatchFields({ total: gt(0) });
  expect(value).toEqual(value);
  expect(order.total).toBeGreaterThan(0);
}
