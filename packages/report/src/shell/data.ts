const DATA_ID = 'page-data';

/** With no `<` in it, nothing in the data can end its element or open a comment. */
export function embedData(data: unknown): string {
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  return `<script type="application/json" id="${DATA_ID}">${json}</script>`;
}

/** In the browser: what `renderPage` was given. As in any JSON, NaN and Infinity became null. */
export function pageData<Data>(): Data {
  return JSON.parse(document.getElementById(DATA_ID)!.textContent) as Data;
}
