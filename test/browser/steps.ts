import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';

export async function chooseMenuItem(page: Page, caption: string): Promise<void> {
  await page.getByRole('button', { name: 'DRAP', exact: true }).click();
  await page.getByRole('menuitem', { name: caption }).click();
}

export async function goTo(
  page: Page,
  place: 'Sheet' | 'Forms' | 'Inboxes' | 'Public record' | 'Catalogue',
): Promise<void> {
  await page.getByRole('navigation', { name: 'Places' }).getByRole('button', { name: place }).click();
}

export async function actAs(page: Page, address: string): Promise<void> {
  await page.getByLabel('Acting as').selectOption(address);
}

export async function openTab(page: Page, name: string): Promise<Locator> {
  await page.getByRole('navigation', { name: 'Tabs' }).getByRole('button', { name, exact: true }).click();
  const grid = page.getByRole('grid', { name, exact: true });
  await grid.waitFor();
  return grid;
}

/** Types along a row of the open tab from the cell at `address`, such as `A2`. */
export async function typeRow(page: Page, address: string, texts: string[]): Promise<void> {
  await page.locator(`[data-cell="${address}"]`).click();
  for (const text of texts) {
    await page.locator('td[aria-selected=true]:focus').press('Enter');
    const editor = page.getByRole('textbox', { name: /^Cell / });
    await editor.fill(text);
    await editor.press('Tab');
  }
  await page
    .getByRole('gridcell', { name: texts.at(-1), exact: true })
    .first()
    .waitFor();
}

export function guide(page: Page): Locator {
  return page.getByRole('region', { name: 'What to try next' });
}

/** Presses a helper button, and waits until its work is done. */
export async function useHelper(page: Page, name: RegExp | string): Promise<void> {
  const done = page.waitForResponse((response) => response.request().postDataJSON()?.type === 'help');
  await guide(page).getByRole('button', { name }).click();
  await done;
}

export async function openMessage(page: Page, address: string, subject: RegExp): Promise<void> {
  await goTo(page, 'Inboxes');
  await actAs(page, address);
  await page.getByRole('navigation', { name: 'Messages' }).getByRole('button', { name: subject }).first().click();
  const message = page.getByRole('article').filter({ hasText: `to ${address}` });
  await message.getByRole('heading', { name: subject }).waitFor();
}

/** Waits until the element shows this text. If it never does, the failure says what it shows instead. */
export async function shows(element: Locator, text: string | RegExp): Promise<void> {
  await expect.poll(() => element.innerText(), { timeout: 60_000 }).toMatch(text);
}
