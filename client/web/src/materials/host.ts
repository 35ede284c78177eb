/** What the command `session materials` gives this script. Its ScreenPainter is the other side. */
interface Host {
  /** Goes on to the next screen, and names its page: "join", "room", "game", or "words" for a game with no pictures. Empty after the last. */
  nextPage(): string;
  /** A lab computer's label. */
  label(): string;
  /** The server's answer to a call on this screen, in Base64. Empty if none was recorded. */
  answer(method: string): string;
  /** Whether the screen's last folded section is to be opened. */
  unfolds(): boolean;
  money(language: string, currency: string, amount: string): string;
  /** Takes the screen as HTML. */
  painted(html: string): void;
  /** Takes a caption that the screen shows for a moment. */
  caption(text: string): void;
  failed(cause: string): void;
}

export const host = (globalThis as unknown as { host: Host }).host;
