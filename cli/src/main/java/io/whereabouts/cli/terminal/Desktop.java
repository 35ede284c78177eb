package io.whereabouts.cli.terminal;

import java.io.Console;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The browser and the terminal of the person at this machine, if there is one. */
public final class Desktop {
  private Desktop() {}

  /** Asks it to open a link. Whoever calls this has printed the link too. */
  public static void open(String link) {
    List<String> command = opener(System.getProperty("os.name", ""), System.getenv());
    if (!command.isEmpty()) {
      try {
        new ProcessBuilder(Stream.concat(command.stream(), Stream.of(link)).toList())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
      } catch (IOException e) {
        System.err.println("No browser could be started, so open the link yourself.");
      }
    }
  }

  /** The command that takes the link, or none on a machine with no screen. */
  static List<String> opener(String system, Map<String, String> environment) {
    String chosen = environment.getOrDefault("BROWSER", "");
    if (!chosen.isBlank()) {
      return List.of(chosen);
    }
    if (system.startsWith("Windows")) {
      return List.of("rundll32", "url.dll,FileProtocolHandler");
    }
    if (system.startsWith("Mac")) {
      return List.of("open");
    }
    return environment.containsKey("DISPLAY") || environment.containsKey("WAYLAND_DISPLAY")
        ? List.of("xdg-open")
        : List.of();
  }

  /** Whether input and output are both a terminal. */
  @SuppressWarnings(
      "SystemConsoleNull") // Java 22 to 24 give a console even to a pipe, and are asked further.
  public static boolean hasTerminal() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
