import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

export { expect };

/** Fails any test in which the page throws, breaks its content security policy or asks another host for anything. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on('console', (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()));
    page.on(
      'request',
      (request) => /^https?:\/\/(?!127\.0\.0\.1|localhost)/.test(request.url()) && faults.push(request.url()),
    );
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const sentence = (page) => page.getByRole('heading', { level: 1 });
export const notices = (page) => page.getByRole('list', { name: 'Notices' });
export const field = (page, name) => page.getByRole('textbox', { name, exact: true });
export const choose = (page, group, name) =>
  page.getByRole('group', { name: group, exact: true }).getByRole('radio', { name, exact: true }).check();
export const intervalsGrid = (page) => page.getByRole('grid', { name: 'Intervals' });
export const intervalRow = (page, index) => intervalsGrid(page).locator(`[aria-rowindex="${index + 2}"]`);
export const query = (page) => Object.fromEntries(new URL(page.url()).searchParams);

/** Opens the app on a plan. */
export async function open(page, plan = {}) {
  await page.goto(`./?${new URLSearchParams(plan)}`);
  await expect(sentence(page)).toBeVisible();
}

/** Checks the page as it stands, in light and in dark. */
export async function expectAccessible(page) {
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(
      violations.map(({ id, nodes }) => `${id} in ${colorScheme}: ${nodes.map(({ html }) => html).join('\n')}`),
    ).toEqual([]);
  }
}
