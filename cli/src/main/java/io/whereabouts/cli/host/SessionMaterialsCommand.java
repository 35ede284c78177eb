package io.whereabouts.cli.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.whereabouts.cli.BadInputException;
import io.whereabouts.cli.EncodingOption;
import io.whereabouts.cli.SessionFiles;
import io.whereabouts.cli.Subcommand;
import io.whereabouts.cli.materials.Materials;
import io.whereabouts.cli.terminal.ProgressBar;
import io.whereabouts.client.terminal.TerminalText;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.OutputFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "materials",
    description = {
      "Write every screen of an experiment's treatments as one printable document, materials.html.",
      "It needs no server and no browser, and stores nothing else."
    },
    footer = "  whereabouts session materials examples/lab/study.yaml --out materials")
final class SessionMaterialsCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The session file of an experiment, in YAML.")
  private Path path = Path.of("");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for the document.")
  private Path out = Path.of("");

  @Mixin private EncodingOption encoding = new EncodingOption();

  @Override
  public Integer call() {
    Plan plan = new SessionFiles(path, mechanisms(), encoding.charset()).judged(err()).plan();
    if (!plan.hasExperiment()) {
      throw new BadInputException(
          path
              + " is not an experiment, so it has no consent, instructions or quiz to print. Add"
              + " experiment: lab or experiment: online.");
    }
    Materials materials = new Materials(plan, mechanisms());
    try (OutputFolder folder = new OutputFolder(out)) {
      // Opened first, so that a folder that cannot be written is found before the slow part.
      OutputStream document = folder.file("materials.html");
      int screens = materials.screenCount();
      err().println("Drawing " + screens + " screens.");
      ProgressBar bar = new ProgressBar(err());
      document.write(materials.html(drawn -> bar.show(drawn, screens)).getBytes(UTF_8));
      folder.publish().forEach(file -> out().println(TerminalText.safe(file.toString())));
      return 0;
    } catch (IOException e) {
      throw BadFileException.unwritable(out, e);
    }
  }
}
