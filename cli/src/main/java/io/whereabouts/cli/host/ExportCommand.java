package io.whereabouts.cli.host;

import static java.util.Objects.requireNonNull;

import io.whereabouts.analysis.export.Export;
import io.whereabouts.analysis.export.ExportFolder;
import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.Subcommand;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.proto.v1.ExportSessionRequest;
import io.whereabouts.proto.v1.SessionSummary;
import io.whereabouts.server.live.SessionCodes;
import io.whereabouts.server.store.Store;
import io.whereabouts.server.store.StoredExport;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

  @Option(
      names = "--partial",
      description = "If the log is damaged, export all that comes before the damage.")
  private boolean partial;

  @Mixin private HostOptions options = new HostOptions();

  @Override
  public Integer call() throws InterruptedException {
    try (ExportFolder folder = new ExportFolder(out)) {
      if (options.server.isGiven()) {
        fromServer(folder);
      } else {
        fromFolder(folder);
      }
      List<Path> files = folder.publish();
      files.forEach(file -> out().println(TerminalText.safe(file.toString())));
      if (files.contains(out.resolve(Export.PARTIAL))) {
        Files.readAllLines(out.resolve(Export.PARTIAL))
            .forEach(line -> err().println(TerminalText.safe(line)));
      }
    } catch (IOException e) {
      throw BadFileException.unwritable(out, e);
    } catch (UncheckedIOException e) {
      throw BadFileException.unwritable(out, requireNonNull(e.getCause()));
    }
    return 0;
  }

  private void fromServer(ExportFolder folder) throws InterruptedException, IOException {
    options.call(
        host -> {
          host.export(
              ExportSessionRequest.newBuilder().setCode(code).setPartial(partial).build(),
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

  private void fromFolder(ExportFolder folder) throws IOException {
    try (Store store = options.storage.read()) {
      SessionSummary session =
          store
              .find(SessionCodes.normal(code))
              .orElseThrow(
                  () ->
                      new BadInputException(
                          options.storage.name()
                              + " has no session with the code "
                              + Spelling.quote(code)
                              + ". \"whereabouts verify\" lists the ones it has."));
      StoredExport.of(store, session.getCode(), partial, mechanisms()).write(folder);
    }
  }
}
