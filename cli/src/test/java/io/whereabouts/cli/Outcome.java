package io.whereabouts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What a command did when it was run in this process. */
public record Outcome(int exit, String out, String err) {
  public static Outcome of(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    StringWriter err = new StringWriter();
    int exit =
        RootCommand.commandLine(new PrintStream(out, true, UTF_8), new PrintWriter(err, true))
            .execute(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Outcome(exit, out.toString(UTF_8), err.toString());
  }

  /** What it printed, given that it succeeded. */
  public String result() {
    assertThat(exit).as(out + err).isZero();
    return out.strip();
  }
}
