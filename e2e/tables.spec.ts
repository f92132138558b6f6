import { button, column, eventsTable, expectRows, indexTable, playhead, row, test } from './support/backend.ts';
import { choose, expect, expectAccessible, field, intervalRow, open, query } from './support/test.ts';

const marked = (table) => table.getByRole('row', { selected: true });

test('both tables have real columns, and follow the plan', async ({ page }) => {
  await open(page, { tab: 'tables' });
  await expectRows(page, 8, 16);
  await expect(page.getByRole('tabpanel').getByRole('heading')).toHaveText([
    'timegrain.intervals',
    'timegrain.interval_events',
  ]);
  await expect(indexTable(page).getByRole('columnheader')).toHaveCount(11);
  await expect(indexTable(page).getByRole('columnheader', { name: 'begins_at' })).toContainText('timestamptz');
  await expect(row(indexTable(page), 4).getByRole('gridcell')).toContainText([
    '4',
    '2024-10-27',
    'closed',
    'null',
    '2024-10-26T22:00:00.000Z',
    '2024-10-27T22:59:59.999Z',
  ]);
  await expect(row(eventsTable(page), 1)).toContainText(/closed.*2024-10-23T22:00:00.000Z/);

  await choose(page, 'Grouping', 'Week');
  await expect(await column(indexTable(page), 'label')).toHaveText(['2024-W43', '2024-W44']);
  await expectRows(page, 2, 4);
  await field(page, 'End').fill('2020');
  await expect(page.getByText('No intervals, so no rows')).toBeVisible();
});

test('one selection is shared by the timeline and both tables, and shows its events in full', async ({ page }) => {
  await open(page, { tab: 'tables' });
  await row(eventsTable(page), 3).click();
  await expect(marked(indexTable(page))).toContainText(['2024-10-24']);
  await expect(marked(eventsTable(page))).toContainText(['opened', 'closed']);
  await page.keyboard.press('ArrowDown');
  await expect(marked(indexTable(page))).toContainText(['2024-10-25']);

  await row(indexTable(page), 4).click();
  await expect(marked(eventsTable(page))).toContainText(['2024-10-26T22:00', '2024-10-27T23:00']);
  const events = page.getByRole('region', { name: 'Events of the selected interval' }).locator('> code');
  expect((await events.allTextContents()).map((text) => JSON.parse(text))).toMatchObject([
    { type: 'opened', label: '2024-10-27', next_at: '2024-10-27T23:00:00.000Z' },
    { type: 'closed', record_count: null },
  ]);
  await expectAccessible(page);

  const timeline = page.getByRole('group', { name: 'Timeline', exact: true });
  await timeline.click({ position: { x: (await timeline.boundingBox()).width - 200, y: 86 } });
  await expect(marked(indexTable(page))).toContainText(['2024-10-29']);
  await row(indexTable(page), 2).click();
  await page.getByRole('tab', { name: 'Intervals' }).click();
  await expect(intervalRow(page, 2)).toHaveAttribute('aria-selected', 'true');
});

test('both tables page through three billion intervals', async ({ page }) => {
  await open(page, { begin: '2000', end: '2100', grouping: 'second', bounds: 'half-open', tab: 'tables' });
  await expectRows(page, 3_155_760_000, 6_311_520_000);
  await indexTable(page).press('End');
  await expect(row(indexTable(page), 3_155_759_999)).toContainText('2099-12-31 23:59:59');
  await expect(row(eventsTable(page), 6_311_519_999)).toContainText(/closed.*2100-01-01T00:00:00.000Z/);
  await eventsTable(page).evaluate((table) => table.scrollTo({ top: table.scrollHeight / 2 }));
  await expect((await column(eventsTable(page), 'recorded_at')).first()).toContainText(/^20(49|50)-/);
});

test('what the events table will hold tomorrow', async ({ page }) => {
  await page.clock.setFixedTime('2031-05-14T09:30Z');
  await open(page, { begin: '2024-01-01', end: '2024-01-03', tab: 'tables' });
  await button(page, 'Tomorrow').click();
  await expect(page.getByText('Thu 15 May 2031, 09:30 UTC is outside the plan')).toBeVisible();
  await button(page, 'Move the plan there').click();
  await expect(field(page, 'Begin')).toHaveValue('now-2d/d');
  await expect(await column(indexTable(page), 'status')).toHaveText(['closed', 'closed', 'closed', 'open']);
  await expect(row(eventsTable(page), 6)).toContainText(/opened.*2031-05-15T00:00:00.000Z/);
  expect(query(page).at).toBe('now+1d');
  await page.reload();
  await expectRows(page, 4, 7);
  await playhead(page).press('PageUp');
  await expect(field(page, 'As of')).toHaveValue('2031-05-16 00:00');
  await expectRows(page, 5, 9);

  await field(page, 'As of').fill('2031-01-01');
  await expectRows(page, 0, 0);
  await field(page, 'As of').fill('2031-02-30');
  await expect(field(page, 'As of')).toHaveAccessibleDescription(/February 2031 has days 1 to 28/);
  await expect(indexTable(page)).toBeHidden();
});

test('with a time to look at, the tables show their latest rows', async ({ page }) => {
  await open(page, { begin: '2020', end: '2021', bounds: 'half-open', tab: 'tables' });
  await expect(row(eventsTable(page), 0)).toBeInViewport();
  await button(page, 'Now').click();
  await expect(row(eventsTable(page), 731)).toContainText('2021-01-01T00:00:00.000Z');
  await expect(row(eventsTable(page), 731)).toBeInViewport();
});

test('the DDL and the statements are a click away', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(page, { tab: 'tables' });
  await expectRows(page, 8, 16);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await button(page, 'Show SQL').click();
  await expect(field(page, 'DDL')).toHaveValue(/create table.*interval_events/is);
  await expect(field(page, 'Statements')).toHaveValue(/^(with|insert).*2024-10-27/is);
  await expect(button(page, 'Copy DDL')).toBeInViewport();
});
