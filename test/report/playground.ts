import type { Page } from 'playwright-core';

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

export async function drop(page: Page, files: Record<string, string | Uint8Array>) {
  const entries = Object.entries(files).map(
    ([name, data]) => [name, [...Buffer.from(data)]] as const,
  );
  const dataTransfer = await page.evaluateHandle((given) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of given) transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  }, entries);
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await settled(page);
}

export async function solveFor(page: Page, iterations: number) {
  await page.getByLabel('Time (s)').fill('');
  await page.getByLabel('Iterations').fill(String(iterations));
  await button(page, 'Solve').click();
  await page.getByText(/^Finished/).waitFor();
}

export function settled(page: Page) {
  return page.locator('.run [role=status]', { hasNotText: /…$/ }).waitFor();
}

/** Each file's name, with its role. */
export async function rolesOf(page: Page) {
  const rows = page.getByRole('list', { name: 'Files' }).getByRole('listitem');
  return Object.fromEntries(
    await rows.evaluateAll((items) =>
      items.map((item) => [
        item.querySelector('bdi')!.textContent,
        item.querySelector('select')!.selectedOptions[0].text,
      ]),
    ),
  );
}

/** Answers the page's question about a file. */
export async function answer(page: Page, name: string, role: string) {
  const question = page.getByRole('group', { name: `What does ${name} hold?` });
  await question.getByRole('button', { name: role }).click();
  await settled(page);
}

export async function openColumns(page: Page) {
  // A refusal opens it by itself.
  const summary = page.locator('.mapping:not([open]) summary');
  if (await summary.count()) await summary.click();
  await page.getByRole('table', { name: 'Columns of stops' }).waitFor();
}
