/** A browser does not always tell of a button's release. */
const LONGEST_CLICK_MS = 1000;

/**
 * Returns a way to wait until a click that has begun is over. Leaving a box changes its value as the
 * mouse goes down, and if the page moved before it came up, the click would miss.
 */
export function watchClicks(): () => Promise<void> {
  let ended = Promise.resolve();
  let end = (): void => {};
  addEventListener('pointerdown', ({ target }) => {
    // A list opens a menu, which takes the release.
    if (target instanceof HTMLSelectElement) return;
    ended = new Promise((resolve) => {
      end = resolve;
      setTimeout(resolve, LONGEST_CLICK_MS);
    });
  });
  for (const type of ['pointerup', 'pointercancel']) addEventListener(type, () => setTimeout(end));
  return () => ended;
}
