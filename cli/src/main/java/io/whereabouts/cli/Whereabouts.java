package io.whereabouts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Locale;

/** The entry point. It loads no other class of the project to answer {@code --version}. */
public final class Whereabouts {
  private Whereabouts() {}

  /** Runs one command, and exits 0 if it succeeds, 2 on bad input and 1 on any other failure. */
  public static void main(String[] args) {
    if (args.length == 1 && (args[0].equals("--version") || args[0].equals("-V"))) {
      System.out.println(version());
      return;
    }
    Locale.setDefault(Locale.ROOT);
    System.setOut(standardStream(FileDescriptor.out, "stdout"));
    System.setErr(standardStream(FileDescriptor.err, "stderr"));
    if (!UnreadableNames.check(args, System.getProperties(), System.err)) {
      System.exit(Failures.BAD_INPUT);
    }
    quietLibraries();
    // Some terminals in UTF-8 mode show the old line-drawing set as letters.
    System.getProperties().putIfAbsent("org.jline.utils.disableAlternateCharset", "true");
    // No option is of these types, whose converters take a while to load.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    int exit;
    try {
      exit =
          RootCommand.commandLine(System.out, new PrintWriter(System.err, true, UTF_8), args)
              .execute(args);
    } catch (OutOfMemoryError e) {
      System.err.println(
          "Java has run out of memory. Allow it more, as with JAVA_TOOL_OPTIONS=-Xmx4g.");
      exit = Failures.FAILED;
    }
    if (System.out.checkError() && exit == 0) {
      System.err.println("The output was cut short: the disk is full, or its reader has gone.");
      exit = Failures.FAILED;
    }
    System.exit(exit);
  }

  static String version() {
    String version = Whereabouts.class.getPackage().getImplementationVersion();
    return "whereabouts ".concat(version == null ? "(not packaged)" : version);
  }

  private static PrintStream standardStream(FileDescriptor descriptor, String name) {
    return new PrintStream(
        ConsoleOutput.wrap(new FileOutputStream(descriptor), name, System.getProperties()),
        true,
        UTF_8);
  }

  static void quietLibraries() {
    // Sampling buffers for leaks costs a stack trace each. Tests in process keep it on.
    System.getProperties().putIfAbsent("io.netty.leakDetection.level", "disabled");
    System.getProperties().putIfAbsent("org.slf4j.simpleLogger.defaultLogLevel", "warn");
    java.util.logging.Logger.getLogger("").setLevel(java.util.logging.Level.WARNING);
  }
}
