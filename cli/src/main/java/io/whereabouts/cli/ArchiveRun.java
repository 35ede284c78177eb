package io.whereabouts.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.whereabouts.cli.warmup.WarmUp;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.Proxy;
import java.net.URI;
import java.util.List;

/**
 * Loads the classes that the usual commands do, for the launcher's archive of them. It changes no
 * file of the user's.
 */
public final class ArchiveRun {
  private ArchiveRun() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws InterruptedException {
    Whereabouts.quietLibraries();
    for (String line : List.of("serve --help", "score - --format=csv", "score -", "help")) {
      System.setIn(new ByteArrayInputStream("low,high\n41,49\n".getBytes(UTF_8)));
      String[] words = line.split(" ", -1);
      PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
      RootCommand.commandLine(nowhere, new PrintWriter(nowhere, false, UTF_8), words)
          .execute(words);
    }
    WarmUp.play(4, () -> true, ArchiveRun::fetchPage);
    System.exit(0);
  }

  private static void fetchPage(String url) {
    try (InputStream page =
        URI.create(url).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      page.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
