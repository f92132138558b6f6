import {
  button,
  column,
  eventsTable,
  expectRows,
  indexTable,
  playhead,
  row,
  runStatus,
  test,
  whileStarting,
} from './support/backend.ts';
import { choose, expect, expectAccessible, field, open, query, sentence } from './support/test.ts';

const speed = (page) => page.getByRole('combobox', { name: 'Speed' });
const expectPlayhead = (page, words) => expect(playhead(page)).toHaveAttribute('aria-valuetext', words);

/** Starts a paused run, and steps it until so many intervals are closed. */
async function stepTo(page, closed) {
  for (let n = 0; n <= closed; n++) {
    await button(page, 'Step').click();
    await expectRows(page, n + 1, 2 * n + 1);
  }
}

async function setClock(page, settings, submit = 'Apply') {
  await button(page, 'Clock').click();
  for (const [name, text] of Object.entries(settings)) await field(page, name).fill(text);
  await button(page, submit).click();
}

test('step, play to the end, and replay', async ({ page }) => {
  await open(page, { tab: 'playback' });
  await expect(speed(page).locator(':checked')).toHaveText('10 hours each second (19 seconds)');
  await stepTo(page, 2);
  await expect(await column(indexTable(page), 'status')).toHaveText(['closed', 'closed', 'open']);
  await expect(runStatus(page)).toContainText(/Paused.*Fri 25 Oct 2024, 00:00 \+02:00.*2 closed, 1 open, 5 to come/);
  await expectPlayhead(page, 'Fri 25 Oct 2024, 00:00');
  await expectAccessible(page);

  await button(page, 'Restart').click();
  await expectRows(page, 1, 1);
  await speed(page).selectOption({ label: '8 days each second (a second)' });
  await button(page, 'Play').click();
  await expect(runStatus(page)).toContainText('Finished');
  await expectRows(page, 8, 16);
  await expect(row(eventsTable(page), 15)).toBeInViewport();
  await expect(button(page, 'Step')).toBeDisabled();
  await expect(button(page, 'Replay')).toBeFocused();

  const finished = query(page).run;
  await page.keyboard.press('Enter');
  await expect.poll(() => query(page).run).not.toBe(finished);
  await expect(runStatus(page)).toContainText('Finished');
});

test('the playhead glides on under another tab, until the run is paused', async ({ page }) => {
  await open(page, { tab: 'playback' });
  await setClock(page, { 'Tick interval': '20', 'Tick duration': '1.2' });
  await expect(speed(page).locator(':checked')).toContainText('a minute each second');
  await button(page, 'Play').click();
  await expect(runStatus(page)).toContainText('Playing');
  await page.getByRole('tab', { name: 'Intervals' }).click();
  // The server's clock only ever reads whole ticks, so a time between two was put there by the page.
  const sinceStart = async () => (await playhead(page).getAttribute('aria-valuenow')) - Date.parse('2024-10-22T22:00Z');
  await expect.poll(async () => (await sinceStart()) % 1_200).toBeGreaterThan(0);
  const seen = await sinceStart();
  await expect.poll(sinceStart).toBeGreaterThan(seen + 60_000);

  await page.getByRole('tab', { name: 'Playback' }).click();
  await button(page, 'Pause').click();
  await expect(runStatus(page)).toContainText('Paused');
  await expect.poll(async () => (await sinceStart()) % 1_200).toBe(0);
  await button(page, 'Leave run').click();
  await expect(playhead(page)).toBeHidden();
});

test('dragging the playhead back shows both tables as they were', async ({ page }) => {
  await open(page, { tab: 'playback' });
  await setClock(page, { Start: '2024-10-29 12:00' });
  await button(page, 'Step').click();
  await expectRows(page, 7, 13);
  await expectPlayhead(page, 'Tue 29 Oct 2024, 12:00');

  const { x, width } = await page.getByRole('group', { name: 'Timeline', exact: true }).boundingBox();
  await playhead(page).hover();
  await page.mouse.down();
  await page.mouse.move(x + width * 0.32, (await playhead(page).boundingBox()).y, { steps: 8 });
  await page.mouse.up();
  await expect(runStatus(page)).toContainText(/Looking back.*Fri 25 Oct/);
  await expectRows(page, 3, 5);
  await expect(await column(indexTable(page), 'status')).toHaveText(['closed', 'closed', 'open']);

  await button(page, 'Step').click();
  await expectRows(page, 4, 7);
  await playhead(page).press('PageDown');
  await expectRows(page, 3, 5);
  await button(page, 'Back to the latest').click();
  await expectRows(page, 7, 13);
});

test('a reload and a second tab rejoin the run', async ({ page, context }) => {
  await open(page, { tab: 'playback' });
  await stepTo(page, 1);
  await page.reload();
  await expectRows(page, 2, 3);
  const second = await context.newPage();
  await second.goto(page.url());
  await button(second, 'Step').click();
  await expectRows(second, 3, 5);
  await expectRows(page, 3, 5);
  await button(second, 'Restart').click();
  await expect(page.getByText('This run is not here')).toBeVisible();
  await button(page, 'Start afresh').click();
  await expect(page.getByText('Watch 8 days land in the database')).toBeVisible();
});

test('a run keeps its own plan when the page is edited', async ({ page }) => {
  await open(page, { tab: 'playback' });
  await stepTo(page, 1);
  await choose(page, 'Grouping', 'Week');
  await expect(page.getByText('The run keeps its own: 8 days in Europe/Berlin')).toBeVisible();
  await expect(playhead(page)).toBeHidden();
  await expectRows(page, 2, 3);
  await button(page, "Go back to the run's plan").click();
  await expectPlayhead(page, 'Thu 24 Oct 2024, 00:00');

  await choose(page, 'Grouping', 'Week');
  await button(page, 'Play the new plan').click();
  await expect(row(indexTable(page), 0)).toContainText('2024-W43');
  await expect(page.getByText('The run keeps its own')).toBeHidden();
});

test('the newest rows stay in view until the reader scrolls away', async ({ page }) => {
  await open(page, { begin: '2024', end: '2025', grouping: 'hour', tab: 'playback' });
  await setClock(page, { Start: '2024-01-21' });
  await button(page, 'Step').click();
  await expect(row(indexTable(page), 480)).toContainText('2024-01-21 00:00');
  await button(page, 'Step').click();
  await expect(row(eventsTable(page), 962)).toContainText('opened');
  await expect(row(eventsTable(page), 962)).toBeInViewport();

  await indexTable(page).evaluate((table) => table.scrollTo({ top: 0 }));
  await expect(row(indexTable(page), 0)).toContainText('2024-01-01 00:00');
  await button(page, 'Step').click();
  await expectRows(page, 483, 965);
  await expect(row(indexTable(page), 0)).toBeInViewport();
  await expect(row(eventsTable(page), 964)).toBeInViewport();
});

test('the clock checks its settings, and switches to real time on catching up', async ({ page }) => {
  await open(page, { begin: 'now-3d', end: 'now+3d', tab: 'playback' });
  await button(page, 'Clock').click();
  await field(page, 'Tick interval').fill('1,5');
  await field(page, 'Tick duration').fill('0');
  await expect(field(page, 'Tick interval')).toHaveAccessibleDescription(/Write a number/);
  await expect(field(page, 'Tick duration')).toHaveAccessibleDescription(/Use a number from/);
  await expect(button(page, 'Apply')).toBeDisabled();
  await field(page, 'Tick interval').fill('100');
  await field(page, 'Tick duration').fill('86400');
  await page.getByRole('switch', { name: 'Switch to real time on catching up' }).check();
  await expect(page.getByRole('dialog')).toContainText('That is 10 days each second');
  await expectAccessible(page);
  await button(page, 'Apply').click();
  await button(page, 'Play').click();
  await expect(runStatus(page)).toContainText('Playing in real time');

  await setClock(page, { Start: 'now-1d' }, 'Apply and restart');
  await button(page, 'Clock').click();
  await expect(field(page, 'Start')).not.toBeEmpty();
});

test('a run that outpaces the database says so', async ({ page }) => {
  test.slow();
  await open(page, { begin: '1900', end: '2000', grouping: 'hour', tab: 'playback' });
  await setClock(page, { 'Tick duration': '1e10' });
  await button(page, 'Play').click();
  await expect(page.getByText('The database is slower than the clock')).toBeVisible(whileStarting);
  await expect(row(indexTable(page), 0)).toBeHidden();
  await button(page, 'Runs').click();
  const entry = page.getByRole('listitem').filter({ hasText: 'On this page' });
  await button(entry, 'Delete').click(whileStarting);
  await page.keyboard.press('Enter');
  await expect(runStatus(page)).toBeHidden(whileStarting);
});

test('the list of runs rejoins one, and deletes it', async ({ page }) => {
  const year = String(3000 + Math.floor(Math.random() * 6000));
  await open(page, { begin: year, end: `${year}-12-31`, grouping: 'quarter', tab: 'playback' });
  await stepTo(page, 1);
  await open(page, { tab: 'playback' });
  await button(page, 'Runs').click();
  const entry = page.getByRole('listitem').filter({ hasText: `Dec ${year}` });
  await expect(entry).toContainText('1 of 4 closed, paused');
  await entry.getByRole('button', { name: '4 quarters' }).click();
  await expect(sentence(page)).toContainText('4 quarters');
  await expectRows(page, 2, 3);

  await button(page, 'Runs').click();
  await button(entry, 'Delete').click();
  await button(entry, 'Delete 5 rows for good?').click();
  await expect(entry).toBeHidden();
  await expect.poll(() => query(page).run).toBeUndefined();
});

test('a plan past the limit of a run is refused in plain words, and so is a link to no run', async ({ page }) => {
  await open(page, { begin: '2024', end: '2026', grouping: 'minute', bounds: 'half-open', tab: 'playback' });
  await expect(page.getByText('This plan makes 1,052,640, and the limit of a run is 1,000,000')).toBeVisible();
  await expect(button(page, 'Play')).toBeDisabled();
  await open(page, { tab: 'playback', run: 'not a/run' });
  await expect(page.getByText('This run is not here')).toBeVisible();
});
