package io.whereabouts.cli;

import com.google.protobuf.ByteString;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.proto.v1.Problem;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.server.plan.Limits;
import io.whereabouts.server.plan.SessionFile;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A session file on this machine, and the files beside it that it names. */
final class SessionFiles {
  final Path path;
  final SessionFile file;
  final Map<String, ByteString> attachments = new LinkedHashMap<>();

  SessionFiles(Path path, Mechanisms mechanisms) {
    this.path = path;
    file = SessionFile.read(Text.read(path), mechanisms, this::attach);
  }

  /** Refuses the file if it has problems, and otherwise prints its warnings. */
  SessionFile judged(PrintWriter err) {
    judge(path, file.problems(), file.warnings(), err);
    return file;
  }

  /** The same, for what was found in any file, here or by a server. */
  static void judge(Path path, List<Problem> problems, List<Problem> warnings, PrintWriter err) {
    if (!problems.isEmpty()) {
      throw new BadInputException(SessionFile.describe(path.toString(), problems));
    }
    SessionFile.describe(path.toString(), warnings)
        .lines()
        .forEach(warning -> err.println("Warning: " + TerminalText.safe(warning)));
  }

  private Optional<ByteString> attach(String name) {
    Path named = path.resolveSibling(name);
    if (!Files.isRegularFile(named)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(named)) {
      attachments.put(name, ByteString.copyFrom(in.readNBytes(Limits.ATTACHED_BYTES + 1)));
    } catch (IOException e) {
      throw BadFileException.unreadable(named, e);
    }
    if (attachments.values().stream().mapToInt(ByteString::size).sum() > Limits.ATTACHED_BYTES) {
      throw new BadInputException(
          named
              + ": the files that a session file names may have "
              + Limits.ATTACHED_BYTES / 1024
              + " KiB in all.");
    }
    return Optional.ofNullable(attachments.get(name));
  }
}
