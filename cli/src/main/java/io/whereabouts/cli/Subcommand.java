package io.whereabouts.cli;

import static java.util.Objects.requireNonNull;

import io.whereabouts.rules.mechanism.Mechanisms;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/**
 * The base of every command. Results go to {@link #out}, and warnings and progress to {@link #err}.
 */
public abstract class Subcommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  protected final PrintWriter out() {
    return requireNonNull(spec).commandLine().getOut();
  }

  protected final PrintWriter err() {
    return requireNonNull(spec).commandLine().getErr();
  }

  /** The same place as {@link #out}, for UTF-8. */
  protected final OutputStream bytesOut() {
    return root().bytesOut;
  }

  /** The built-in mechanisms and those of any plugins. */
  protected final Mechanisms mechanisms() {
    return root().mechanisms();
  }

  private RootCommand root() {
    return (RootCommand) requireNonNull(spec).root().userObject();
  }
}
