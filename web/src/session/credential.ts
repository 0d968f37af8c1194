/** The code or token in what a person pasted, or undefined if there can be none. A link's host is never visited. */
export function credentialIn(text: string): string | undefined {
  // Terminals and mail break a long link across lines.
  const unbroken = text.replace(/\s+/g, "");
  const credential = /[?&]code=([^&#]*)/.exec(unbroken)?.[1] ?? unbroken;
  // Anything but visible ASCII cannot travel in a header.
  return /^[!-~]+$/.test(credential) ? credential : undefined;
}
