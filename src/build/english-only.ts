import type { Plugin } from 'vite';

/** The app speaks English, so React Aria's strings in some thirty other languages would only slow its first load. */
export function englishOnly(): Plugin {
  return {
    name: 'timegrain:english-only',
    apply: 'build',
    load: {
      filter: { id: /\/react-(aria|aria-components|stately)\/.*\/intl\/.*(?<!en-US)\.m?js$/ },
      handler: () => 'export default undefined;',
    },
  };
}
