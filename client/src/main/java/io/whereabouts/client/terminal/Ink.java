package io.whereabouts.client.terminal;

import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;

/** The styles of the screen. All text gets there through one of them, which makes it safe. */
enum Ink {
  PLAIN(AttributedStyle.DEFAULT),
  FAINT(AttributedStyle.DEFAULT.faint()),
  STRONG(AttributedStyle.BOLD),
  OWN(AttributedStyle.BOLD.foreground(AttributedStyle.CYAN)),
  FACILITY(AttributedStyle.BOLD.foreground(AttributedStyle.MAGENTA)),
  GOOD(AttributedStyle.DEFAULT.foreground(AttributedStyle.GREEN)),
  ALERT(AttributedStyle.BOLD.foreground(AttributedStyle.RED));

  // Error Prone cannot see that a style is immutable.
  @SuppressWarnings("ImmutableEnumChecker")
  private final AttributedStyle style;

  Ink(AttributedStyle style) {
    this.style = style;
  }

  AttributedString of(String text) {
    return new AttributedString(TerminalText.safe(text), style);
  }
}
