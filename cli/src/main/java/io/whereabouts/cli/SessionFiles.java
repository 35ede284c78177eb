package io.whereabouts.cli;

import com.google.protobuf.ByteString;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.engine.plan.Limits;
import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.proto.v1.Problem;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A session file on this machine, and the files beside it that it names. */
public final class SessionFiles {
  private final Path path;
  private final @Nullable Charset encoding;
  private final List<String> notes = new ArrayList<>();
  public final SessionFile file;
  public final Map<String, ByteString> attachments = new LinkedHashMap<>();

  /** With the encoding that the user gave for files that are not Unicode. */
  public SessionFiles(Path path, Mechanisms mechanisms, @Nullable Charset encoding) {
    this.path = path;
    this.encoding = encoding;
    file = SessionFile.read(Text.read(path, encoding, notes::add), mechanisms, this::attach);
  }

  /** Refuses the file if it has problems, and otherwise prints its warnings. */
  public SessionFile judged(PrintWriter err) {
    judge(file.problems(), file.warnings(), err);
    return file;
  }

  /** The same, for what a server found in it. */
  public void judge(List<Problem> problems, List<Problem> warnings, PrintWriter err) {
    notes.forEach(note -> err.println("Warning: " + TerminalText.safe(note)));
    judge(path, problems, warnings, err);
  }

  /** The same, for what was found in any file. */
  public static void judge(
      Path path, List<Problem> problems, List<Problem> warnings, PrintWriter err) {
    if (!problems.isEmpty()) {
      throw new BadInputException(SessionFile.describe(path.toString(), problems));
    }
    SessionFile.describe(path.toString(), warnings)
        .lines()
        .forEach(warning -> err.println("Warning: " + TerminalText.safe(warning)));
  }

  private Optional<ByteString> attach(String name) {
    // A path typed on Windows has backslashes.
    Path named = beside(name).or(() -> beside(name.replace('\\', '/'))).orElse(null);
    if (named == null) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(named)) {
      attachments.put(name, inUnicode(named, in.readNBytes(Limits.ATTACHED_BYTES + 1)));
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

  private Optional<Path> beside(String name) {
    try {
      return Optional.of(path.resolveSibling(name)).filter(Files::isRegularFile);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** A server is not told the encoding, so text is converted here. A workbook is a zip. */
  private ByteString inUnicode(Path named, byte[] bytes) {
    ByteString saved = ByteString.copyFrom(bytes);
    return encoding == null
            || bytes.length > Limits.ATTACHED_BYTES
            || saved.startsWith(ByteString.copyFromUtf8("PK\3\4"))
        ? saved
        : ByteString.copyFromUtf8(Text.decode(named.toString(), bytes, encoding, notes::add));
  }
}
