import { embedData } from './data.ts';

/** A browser entry and its styles, ready to go inside a page. */
export interface Bundle {
  readonly script: string;
  readonly style: string;
  /** As a Content Security Policy writes them. */
  readonly scriptHash: string;
  readonly styleHash: string;
  /** Those of the libraries in the script. */
  readonly licences: string;
}

interface PageOptions {
  readonly title: string;
  /** Anything that JSON can hold. The script gets it from `pageData`. */
  readonly data: unknown;
  /** Origins or schemes that images may come from. The page can make no other request. */
  readonly imageOrigins?: readonly string[];
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A whole HTML file, in which only the bundle's own script and styles can take effect. */
export function renderPage(bundle: Bundle, options: PageOptions): string {
  const { title, data, imageOrigins = [] } = options;
  const policy = [
    "default-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    `script-src '${bundle.scriptHash}'`,
    `style-src '${bundle.styleHash}'`,
    ['img-src data:', ...imageOrigins].join(' '),
    'worker-src blob:',
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${escaped(policy.join('; '))}">
<meta http-equiv="x-dns-prefetch-control" content="off">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<link rel="icon" href="data:,">
<style>${bundle.style}</style>
</head>
<body>
<main><noscript>This page draws itself with JavaScript. Save the file and open it in a browser.</noscript></main>
<footer><details><summary>Made with polydepot. Licences of the libraries in this page</summary><pre>${escaped(bundle.licences)}</pre></details></footer>
${embedData(data)}
<script>${bundle.script}</script>
</body>
</html>
`;
}
