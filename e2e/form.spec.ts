import { choose, expect, field, intervalRow, notices, open, query, sentence, test } from './support/test.ts';

const zoneBox = (page) => page.getByRole('combobox', { name: 'Zone name' });

test('a newcomer sees a filled-in example', async ({ page }) => {
  await page.goto('./');
  await expect(sentence(page)).toHaveText('8 days in Europe/Berlin, from Wed 23 Oct to Wed 30 Oct 2024');
  await expect(notices(page)).toContainText('Sun 27 Oct lasts 25 hours: clocks go back at 03:00');
  await expect(field(page, 'Begin')).toHaveAccessibleDescription('Wed 23 Oct 2024, 12:30 UTC');
  await expect(zoneBox(page)).toHaveAccessibleDescription('+02:00 (CEST), then +01:00 (CET)');
});

test('whole weeks, one hour east, to the microsecond', async ({ page }) => {
  await open(page);
  await field(page, 'Begin').fill('2022-10-02T08:23:45Z');
  await field(page, 'End').fill('2022-10-18T08:23:45Z');
  await choose(page, 'Grouping', 'Week');
  await choose(page, 'Time zone', 'Fixed offset');
  await field(page, 'Offset').fill('+01:00');
  await choose(page, 'Precision', '1 µs');
  await page.getByRole('switch', { name: 'Extend begin' }).uncheck();
  await page.getByRole('switch', { name: 'Extend end' }).uncheck();

  await expect(sentence(page)).toHaveText('2 weeks at UTC+01:00, from Mon 3 Oct to Sun 16 Oct 2022');
  await expect(intervalRow(page, 0).getByRole('gridcell')).toHaveText([
    '2022-W40',
    '2022-10-02T23:00:00.000000Z',
    '2022-10-09T22:59:59.999999Z',
    '7 d',
    '20221003',
    '',
  ]);
  await expect(field(page, 'Seconds west')).toHaveValue('-3600');
});

test('bad text gets a message at its field, and the last good picture stays', async ({ page }) => {
  await open(page);
  await field(page, 'End').fill('2025-02-30');
  await expect(field(page, 'End')).toHaveAttribute('aria-invalid', 'true');
  await expect(field(page, 'End')).toHaveAccessibleDescription(/February 2025 has days 1 to 28/);
  await expect(sentence(page)).toContainText('8 days');
  await expect(notices(page)).toContainText('Check End');
  await field(page, 'End').fill('1730462400');
  await expect(sentence(page)).toContainText('10 days');
  await expect(notices(page)).not.toContainText('Check End');
});

test('the picker sets the date and the time of day', async ({ page }) => {
  await open(page);
  await page.getByRole('button', { name: 'Pick the first date' }).click();
  await page.getByRole('button', { name: /October 21, 2024/ }).click();
  await page.getByLabel('Time of day').fill('06:15');
  await page.keyboard.press('Escape');
  await expect(field(page, 'Begin')).toHaveValue('2024-10-21 06:15');
  await expect(sentence(page)).toContainText('10 days');
});

test('any step can be typed, and one that does not divide a day is refused', async ({ page }) => {
  await open(page);
  for (const [unit, count] of [
    ['Hour', '165 hours'],
    ['Month', '1 month'],
    ['Year', '1 year'],
  ]) {
    await choose(page, 'Grouping', unit);
    await expect(sentence(page)).toContainText(count);
  }
  await choose(page, 'Grouping', 'More');
  await field(page, 'Step').fill('7 hours');
  await expect(field(page, 'Step')).toHaveAccessibleDescription(/Try "6 hours" or "8 hours"/);
  await field(page, 'Step').fill('day');
  await field(page, 'Step').pressSequentially('s');
  await expect(sentence(page)).toContainText('8 days');
  await page.getByRole('button', { name: '2 weeks' }).click();
  await expect(sentence(page)).toContainText('1 interval of 2 weeks');
});

test('the close-up shows each precision', async ({ page }) => {
  await open(page);
  const closeUp = page.getByRole('region', { name: 'At the boundary' });
  for (const [precision, shown] of [
    ['0', 'ends 00:00:00.000 +02:00no gap'],
    ['1 ns', 'ends 23:59:59.999999999 +02:001 ns gap'],
    ['1 s', 'ends 23:59:59.000 +02:001 s gap'],
  ]) {
    await choose(page, 'Precision', precision);
    await expect(closeUp).toContainText(shown);
  }
  await choose(page, 'Precision', 'Other');
  await field(page, 'Gap').fill('250ms');
  await expect(closeUp).toContainText('ends 23:59:59.750');
  await field(page, 'Gap').fill('2d');
  await expect(field(page, 'Gap')).toHaveAccessibleDescription(/longer than one step/);
});

test('a zone is found by city, by offset and by name', async ({ page }) => {
  await open(page);
  await zoneBox(page).fill('new y');
  await page.getByRole('option', { name: /America\/New York.*-04:00/ }).click();
  await expect(sentence(page)).toContainText('America/New_York');
  await expect(zoneBox(page)).toHaveValue('America/New_York');

  await page.mouse.move(0, 0);
  await zoneBox(page).fill('+5:45');
  await zoneBox(page).press('ArrowDown');
  await zoneBox(page).press('Enter');
  await expect(sentence(page)).toContainText('Asia/Kathmandu');

  await zoneBox(page).fill('PST');
  await zoneBox(page).press('Enter');
  await expect(sentence(page)).toContainText('America/Los_Angeles');
  await expect(page.getByRole('listbox')).toBeHidden();

  await zoneBox(page).fill('Tokyo');
  await zoneBox(page).press('Escape');
  await expect(zoneBox(page)).toHaveValue('America/Los_Angeles');

  await zoneBox(page).fill('Europe/Berlln');
  await zoneBox(page).press('Tab');
  await expect(zoneBox(page)).toHaveAccessibleDescription(/Did you mean "Europe\/Berlin"/);
});

test('a fixed offset is shown both ways, and the named zone is remembered', async ({ page }) => {
  await open(page);
  await choose(page, 'Time zone', 'Fixed offset');
  await field(page, 'Seconds west').fill('25200');
  await expect(field(page, 'Offset')).toHaveValue('-07:00');
  expect(query(page)).toEqual({
    begin: '2024-10-23 14:30',
    end: '2024-10-30 09:00',
    grouping: 'day',
    offsetWest: '25200',
  });
  await field(page, 'Offset').fill('');
  await field(page, 'Offset').pressSequentially('+05:30');
  await expect(field(page, 'Seconds west')).toHaveValue('-19800');
  await choose(page, 'Time zone', 'Named zone');
  await expect(zoneBox(page)).toHaveValue('Europe/Berlin');
});

test('every calendar setting moves the boundaries', async ({ page }) => {
  await open(page, { begin: '2024-02-10 12:00', end: '2024-02-11 12:00', grouping: 'week' });
  const expectFirst = (begin) => expect(intervalRow(page, 0).getByRole('gridcell').nth(1)).toContainText(begin);
  await page.getByRole('button', { name: 'Calendar' }).click();
  await page.getByRole('button', { name: 'US weeks' }).click();
  await expectFirst('2024-02-04T00');
  await page.getByLabel('Week starts on').selectOption('Friday');
  await field(page, 'Day starts at').fill('06:00');
  await expectFirst('2024-02-09T06');

  await choose(page, 'Grouping', 'More');
  await field(page, 'Step').fill('3 days');
  await field(page, 'Count steps from').fill('2024-02-08');
  await expectFirst('2024-02-08T06');
  await expect(notices(page)).toContainText('“Week starts on” has no effect on this grouping');

  await choose(page, 'Grouping', 'Year');
  await page.getByLabel('Year starts in').selectOption('April');
  await field(page, 'Month starts on day').fill('6');
  await expectFirst('2023-04-06T06');
  await page.getByLabel('Months', { exact: true }).selectOption('4-4-5');
  await expectFirst('2023-03-31T06');

  await page.getByRole('button', { name: '4-5-4 retail' }).click();
  await expectFirst('2024-02-04T06');
  await page.getByRole('button', { name: 'Calendar' }).click();
  await expect(page.getByText('Weeks from Sunday, 4-5-4 months, years from February, days from 06:00')).toBeVisible();
});

test('the bounds rule is a choice', async ({ page }) => {
  await open(page, { begin: '2022-01-01T00:00Z', end: '2022-04-01T00:00Z', grouping: 'month' });
  await choose(page, 'Edges', 'Half-open');
  await expect(sentence(page)).toContainText('3 months');
  await choose(page, 'Edges', 'Strict');
  await expect(sentence(page)).toContainText('4 months');
});
