package io.whereabouts.cli;

import static java.util.Objects.requireNonNull;

import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.proto.v1.SessionSummary;
import io.whereabouts.server.export.Export;
import io.whereabouts.server.live.Codes;
import io.whereabouts.server.store.Store;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.OutputFolder;
import io.whereabouts.tables.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = {
      "Write a session's data as CSV and xlsx, with a codebook, during play or after it.",
      "It reads the data folder, or asks the server if --server is given."
    },
    footer = "  whereabouts export KTQFZM --out results")
final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "CODE", description = "The session's code.")
  private String code = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for the files.")
  private Path out = Path.of("");

  @Mixin private HostOptions options = new HostOptions();

  @Override
  public Integer call() throws InterruptedException {
    try (OutputFolder folder = new OutputFolder(out)) {
      if (options.server.isGiven()) {
        fromServer(folder);
      } else {
        fromFolder(folder);
      }
      folder.publish().forEach(file -> out().println(TerminalText.safe(file.toString())));
    } catch (IOException e) {
      throw BadFileException.unwritable(out, e);
    } catch (UncheckedIOException e) {
      throw BadFileException.unwritable(out, requireNonNull(e.getCause()));
    }
    return 0;
  }

  private void fromServer(OutputFolder folder) throws InterruptedException, IOException {
    options.call(
        host -> {
          host.export(
              code,
              piece -> {
                try {
                  piece.getData().writeTo(folder.file(piece.getFileName()));
                } catch (IOException e) {
                  throw new UncheckedIOException(e);
                }
              });
          return folder;
        });
  }

  private void fromFolder(OutputFolder folder) throws IOException {
    try (Store store = options.storage.read()) {
      SessionSummary session =
          store
              .find(Codes.normal(code))
              .orElseThrow(
                  () ->
                      new BadInputException(
                          options.storage.name()
                              + " has no session with the code "
                              + Spelling.quote(code)
                              + ". \"whereabouts verify\" lists the ones it has."));
      new Export(() -> store.read(session.getCode()), mechanisms()).write(folder::file);
    }
  }
}
