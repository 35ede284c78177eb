package io.whereabouts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import picocli.CommandLine.Model.CommandSpec;

/** Gives tests in other packages the description of every command. */
public final class CommandTree {
  private CommandTree() {}

  public static CommandSpec root() {
    return RootCommand.commandLine(
            new PrintStream(OutputStream.nullOutputStream(), true, UTF_8),
            new PrintWriter(Writer.nullWriter()))
        .getCommandSpec();
  }
}
