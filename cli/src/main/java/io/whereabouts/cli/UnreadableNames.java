package io.whereabouts.cli;

import java.io.File;
import java.io.PrintStream;
import java.util.Properties;

/**
 * Reports file names that Java cannot decode in this locale, whose later errors would not give the
 * cause.
 */
final class UnreadableNames {
  private static final String ASCII =
      " because the locale is plain ASCII. Start it with LC_ALL=C.UTF-8, as the whereabouts"
          + " launcher does.";

  /** What Java reads each byte of an accented letter as, in an ASCII locale. */
  private static final int GARBLED = 0xFFFD;

  private UnreadableNames() {}

  /** Whether the command can go on. After a warning it can, since not every command uses files. */
  static boolean check(String[] args, Properties system, PrintStream err) {
    if ("ANSI_X3.4-1968".equals(system.getProperty("sun.jnu.encoding"))) {
      if (String.join("", args).indexOf(GARBLED) >= 0) {
        err.println("Java cannot read the accents in an argument," + ASCII);
        return false;
      }
      if (system.getProperty("user.dir", "").indexOf(GARBLED) >= 0) {
        err.println(
            "Warning: Java cannot find files in this folder, whose name has accents," + ASCII);
      }
    }
    // In a jar's address, "!/" ends the name of the jar.
    String jar = new File(system.getProperty("java.class.path", "")).getAbsolutePath();
    if (jar.contains("!" + File.separator)) {
      err.println(
          "Warning: Java cannot read all of a jar below a folder whose name ends in \"!\". Rename"
              + " the folder, or move whereabouts.jar.");
    }
    return true;
  }
}
