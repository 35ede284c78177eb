package io.whereabouts.cli;

import io.whereabouts.client.RefusedException;
import io.whereabouts.client.UnreachableException;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.engine.Refusal;
import io.whereabouts.rules.mechanism.MechanismException;
import io.whereabouts.server.store.StoreException;
import io.whereabouts.server.transport.CannotListenException;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.TemporaryFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The one place where exceptions become messages and exit codes. */
public final class Failures {
  public static final int FAILED = 1;
  public static final int BAD_INPUT = 2;

  private Failures() {}

  static int report(Exception fault, PrintWriter err) {
    if (fault instanceof BadInputException
        || fault instanceof BadFileException
        || fault instanceof RefusedException
        || fault instanceof Refusal
        || fault instanceof MechanismException
        || fault instanceof CannotListenException) {
      show(fault, err);
      return BAD_INPUT;
    }
    if (fault instanceof StoreException store) {
      show(fault, err);
      return store.kind() == StoreException.Kind.UNUSABLE ? BAD_INPUT : FAILED;
    }
    if (fault instanceof UnreachableException unreachable) {
      show(fault, err);
      return unreachable.everReached() ? FAILED : BAD_INPUT;
    }
    if (fault instanceof IOException || fault instanceof UncheckedIOException) {
      Throwable cause = fault instanceof UncheckedIOException ? fault.getCause() : fault;
      if (cause instanceof FileSystemException failure && isTemporary(failure)) {
        show(TemporaryFiles.unusable(TemporaryFiles.root(), failure), err);
        return BAD_INPUT;
      }
      err.println(TerminalText.safe("Reading or writing failed: " + cause));
      return FAILED;
    }
    err.println("Whereabouts has hit a fault of its own. Please report it with these details:");
    fault.printStackTrace(err);
    return FAILED;
  }

  static int badUsage(ParameterException fault) {
    CommandLine command = fault.getCommandLine();
    show(fault, command.getErr());
    UnmatchedArgumentException.printSuggestions(fault, command.getErr());
    command
        .getErr()
        .println(
            "Run \""
                + command.getCommandSpec().qualifiedName()
                + " --help\" to see how it is used.");
    return BAD_INPUT;
  }

  /** Whether it is about a file that a command makes for itself in the temporary folder. */
  private static boolean isTemporary(FileSystemException failure) {
    return String.valueOf(failure.getFile())
        .startsWith(TemporaryFiles.root().resolve("whereabouts").toString());
  }

  private static void show(Exception fault, PrintWriter err) {
    String.valueOf(fault.getMessage()).lines().map(TerminalText::safe).forEach(err::println);
  }
}
