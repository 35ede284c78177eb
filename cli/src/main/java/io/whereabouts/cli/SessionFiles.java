package io.whereabouts.cli;

import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.proto.v1.Problem;
import io.whereabouts.server.plan.SessionFile;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;

/** Tells the user what was found in a session file. */
final class SessionFiles {
  private SessionFiles() {}

  /** Refuses a file with problems, and prints the warnings of one without. */
  static void judge(Path file, List<Problem> problems, List<Problem> warnings, PrintWriter err) {
    if (!problems.isEmpty()) {
      throw new BadInputException(SessionFile.describe(file.toString(), problems));
    }
    SessionFile.describe(file.toString(), warnings)
        .lines()
        .forEach(warning -> err.println("Warning: " + TerminalText.safe(warning)));
  }
}
