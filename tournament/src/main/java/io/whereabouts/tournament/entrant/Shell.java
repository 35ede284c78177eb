package io.whereabouts.tournament.entrant;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The shell that runs an entrant's command, and how words are quoted for it. */
public enum Shell {
  POSIX,
  WINDOWS;

  /** {@code cmd} on Windows, and {@code sh} elsewhere. */
  public static Shell ofThisMachine() {
    return File.separatorChar == '\\' ? WINDOWS : POSIX;
  }

  /** A command that this shell splits into exactly these words. */
  public String join(List<String> words) {
    return words.stream().map(this::quote).collect(Collectors.joining(" "));
  }

  /** The process that runs a command in a folder. */
  List<String> arguments(String command, Path folder) {
    String line = quoteProgram(command, folder);
    // With /s, cmd drops the outer quotes and leaves all others as they are.
    return this == WINDOWS
        ? List.of("cmd", "/s", "/c", '"' + line + '"')
        : List.of("sh", "-c", line);
  }

  /**
   * In {@code my bot/run --fast}, the program is {@code my bot/run} if that file exists. The
   * shortest such start counts, and one bare word is left for the shell to find on the PATH, so
   * that a command which the shell can run keeps its meaning.
   */
  private String quoteProgram(String command, Path folder) {
    for (int end = 1; end <= command.length(); end++) {
      if (end < command.length() && command.charAt(end) != ' ') {
        continue;
      }
      String start = command.substring(0, end);
      File given = new File(start);
      File file = given.isAbsolute() ? given : new File(folder.toAbsolutePath().toFile(), start);
      if (start.matches(".*[ /\\\\].*") && file.isFile()) {
        String path = given.isAbsolute() || start.startsWith("./") ? start : "./" + start;
        return quote(this == WINDOWS ? path.replace('/', '\\') : path) + command.substring(end);
      }
    }
    return command;
  }

  private String quote(String word) {
    if (this == WINDOWS) {
      // A program reads backslashes before a quote as escapes, so those are doubled.
      return word.matches("[\\w./:=\\\\-]+")
          ? word
          : '"' + word.replaceAll("(\\\\+)(?=\"|$)", "$1$1").replace("\"", "\"\"") + '"';
    }
    return word.matches("[\\w./:=-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
