package io.whereabouts.client.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOError;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** A real terminal: pages scroll past above one line that counts down and can be edited. */
final class LiveScreen implements Screen {
  private static final String GLYPHS = "─━├┤┬┊◆●▲›✓▁▂▃▄▅▆▇█δ−×’";
  private static final String ASCII = "-=||+:*o^>*..::||##d-x'";

  private final Terminal terminal;
  private final Attributes original;
  private final LineReaderImpl reader;
  private final boolean unicode;
  private volatile String prompt = "";

  LiveScreen(Terminal terminal) {
    this.terminal = terminal;
    this.original = terminal.getAttributes();
    this.unicode = terminal.encoding().equals(UTF_8);
    this.reader = new LineReaderImpl(terminal, "whereabouts", new HashMap<>());
    reader.setOpt(LineReader.Option.DISABLE_EVENT_EXPANSION);
    reader.setOpt(LineReader.Option.ERASE_LINE_ON_FINISH);
  }

  /** This process's terminal, if input and output are both one that can redraw a line. */
  // Where Java gives a console even for pipes, JLine finds that they are no terminal.
  @SuppressWarnings("SystemConsoleNull")
  static Optional<Screen> open() {
    if (System.console() == null) {
      return Optional.empty();
    }
    try {
      Charset encoding = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
      Terminal terminal =
          TerminalBuilder.builder()
              .system(true)
              .systemOutput(TerminalBuilder.SystemOutput.SysOut)
              .dumb(true)
              .encoding(encoding)
              .build();
      if (terminal.getType().startsWith(Terminal.TYPE_DUMB)) {
        terminal.close();
        return Optional.empty();
      }
      return Optional.of(new LiveScreen(terminal));
    } catch (IOException | IllegalArgumentException e) {
      // Plain lines work everywhere.
      return Optional.empty();
    }
  }

  @Override
  public boolean isLive() {
    return true;
  }

  @Override
  public Page page() {
    int columns = terminal.getSize().getColumns();
    return new Page(columns == 0 ? 79 : Math.max(30, Math.min(columns - 1, 99)));
  }

  @Override
  public void show(Page page) {
    reader.printAbove(
        fit(
            page.lines().stream()
                .map(line -> line.toAnsi(terminal) + "\n")
                .collect(Collectors.joining())));
  }

  @Override
  public void prompt(String text) {
    String next = fit(Ink.STRONG.of("  " + text).toAnsi(terminal));
    if (!next.equals(prompt)) {
      prompt = next;
      reader.setPrompt(next);
      whileReading(LineReader.REDISPLAY);
    }
  }

  @Override
  public void discardTyping() {
    whileReading(LineReader.KILL_WHOLE_LINE);
  }

  private void whileReading(String widget) {
    try {
      reader.callWidget(widget);
      terminal.flush();
    } catch (IllegalStateException betweenLines) {
      // The next line starts empty, and with the newest prompt.
    }
  }

  @Override
  public Optional<String> readLine() {
    try {
      return Optional.of(reader.readLine(prompt));
    } catch (UserInterruptException | EndOfFileException | IOError | IllegalStateException e) {
      // Ctrl-C, Ctrl-D, or a terminal that has gone or been closed.
      return Optional.empty();
    }
  }

  private String fit(String text) {
    String fitted = text;
    for (int index = 0; !unicode && index < GLYPHS.length(); index++) {
      fitted = fitted.replace(GLYPHS.charAt(index), ASCII.charAt(index));
    }
    return fitted;
  }

  @Override
  public void close() {
    try {
      terminal.setAttributes(original);
      terminal.close();
    } catch (IOException | IOError gone) {
      // A terminal that has gone needs no restoring.
    }
  }
}
