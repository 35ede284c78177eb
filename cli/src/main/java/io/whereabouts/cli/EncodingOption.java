package io.whereabouts.cli;

import io.whereabouts.tables.Spelling;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that names the encoding of a user's files, as a mixin. */
public final class EncodingOption {
  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The encoding of files that are not Unicode, such as windows-1251. Default: worked out"
              + " from their words.")
  private @Nullable String name;

  /** The encoding, or null if it is to be worked out. */
  public @Nullable Charset charset() {
    if (name == null) {
      return null;
    }
    // Files that go by the name Shift_JIS have Windows' additions, and Java's cp932 is IBM's.
    String known =
        Spelling.fold(name)
            .replaceFirst("^(shiftjis|sjis|cp932|932)$", "windows-31j")
            .replaceFirst("^(cp)?949$", "x-windows-949")
            .replaceFirst("^(windows|win)?(125\\d)$", "windows-$2");
    try {
      return Charset.forName(Charset.isSupported(known) ? known : name);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "--encoding cannot be "
              + Spelling.quote(name)
              + ". Use a name such as windows-1250, windows-1251, Shift_JIS or GBK.",
          e);
    }
  }
}
