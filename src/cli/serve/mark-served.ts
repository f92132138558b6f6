/** Tells the app that it has a server, so that it never takes an outage for a static host. */
export function markServed(html: string): string {
  return html.replace('</head>', '<meta name="timegrain-server" content="" /></head>');
}
