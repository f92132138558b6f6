/** The oldest that know `light-dark()`. For older ones the build would rewrite it, and cut the element off from its host's scheme. */
export const browsers = ['chrome123', 'edge123', 'firefox121', 'safari17.5'];
