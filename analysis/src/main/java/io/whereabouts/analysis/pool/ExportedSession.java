package io.whereabouts.analysis.pool;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Struct;
import com.google.protobuf.util.JsonFormat;
import io.whereabouts.engine.Identity;
import io.whereabouts.engine.plan.Limits;
import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.proto.log.v1.Treatment;
import io.whereabouts.tables.BadFileException;
import io.whereabouts.tables.Text;
import io.whereabouts.tables.read.Row;
import io.whereabouts.tables.read.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The folder that {@code export} wrote for one session of an experiment, in any release. */
public final class ExportedSession implements SessionTables {
  /** What the analysis cannot do without. The first release wrote them all. */
  private static final Map<String, String> NEEDED =
      Map.of(
          "rounds",
          "session block round group player source length known_low known_high report_low"
              + " report_high cost regret max_regret average_excess maximum_excess payoff honest"
              + " matching_group practice reports",
          "participants",
          "session player played_by filler rounds treatment block_order matching_group outcome"
              + " stand_in",
          "configuration",
          "session rules_version",
          "codebook",
          "file column type meaning");

  private final Path folder;
  private final Struct json;
  private final Plan plan;
  private final Row configuration;
  private final Set<String> rehearsals = new HashSet<>();

  /** Reads all but its long tables. Every fault is a {@link BadFileException}. */
  ExportedSession(Path folder) {
    this.folder = folder;
    Path file = folder.resolve("plan.json");
    if (!Files.isRegularFile(file)) {
      throw new BadFileException(folder + ": " + whyItIsNoExport(folder));
    }
    Struct.Builder keys = Struct.newBuilder();
    Plan.Builder read = Plan.newBuilder();
    try {
      String text = Text.decode(file.toString(), Files.readAllBytes(file));
      JsonFormat.parser().merge(text, keys);
      JsonFormat.parser().ignoringUnknownFields().merge(text, read);
    } catch (InvalidProtocolBufferException e) {
      throw damaged(file);
    } catch (IOException e) {
      throw BadFileException.unreadable(file, e);
    }
    json = keys.build();
    plan = read.build();
    if (!plan.hasExperiment()) {
      throw new BadFileException(
          folder
              + ": this session was not an experiment, so it has no matching groups to compare.");
    }
    List<Treatment> treatments = plan.getExperiment().getTreatmentsList();
    if (treatments.isEmpty() || !treatments.stream().allMatch(ExportedSession::isPlayable)) {
      throw damaged(file);
    }
    List<Row> rows = new ArrayList<>();
    open("configuration").forEach(rows::add);
    configuration = rows.get(0);
    if (!code().matches("[A-Za-z0-9]+")) {
      throw configuration.fault("session", "this is not a session's code.");
    }
    if (!marksRehearsals() && has("identities")) {
      open("identities")
          .forEachIfAny(
              row -> {
                if (new Identity("", row.text("outside_id"), "", "").isRehearsal()) {
                  rehearsals.add(row.text("player"));
                }
              });
    }
  }

  Path folder() {
    return folder;
  }

  @Override
  public String code() {
    return configuration.text("session");
  }

  @Override
  public Plan plan() {
    return plan;
  }

  @Override
  public boolean isPartial() {
    return configuration.text("partial").equals("1");
  }

  @Override
  public void forEach(String table, Consumer<Cells> reader) {
    open(table).forEachIfAny(row -> reader.accept(new FileCells(row, rehearsals)));
  }

  /** Whether it has this table. */
  public boolean has(String table) {
    return Files.isRegularFile(folder.resolve(table + ".csv"));
  }

  Struct json() {
    return json;
  }

  String rulesVersion() {
    return configuration.text("rules_version");
  }

  /** The first release did not. */
  boolean marksRehearsals() {
    return open("participants").has("rehearsal");
  }

  /** Nor did it work out par. */
  boolean hasPar() {
    return open("rounds").has("par_loss");
  }

  private Table open(String name) {
    Path file = folder.resolve(name + ".csv");
    List<String> needed = List.of(NEEDED.getOrDefault(name, "session").split(" "));
    Table found = Table.open(file, file.toString(), List.of(needed.subList(0, 1)));
    Table table =
        NEEDED.containsKey(name) && !name.equals("codebook") ? found : found.withFreeText();
    for (String column : needed) {
      if (!table.has(column)) {
        throw new BadFileException(
            file + ": it has no column " + column + ". Export the session again.");
      }
    }
    return table;
  }

  private static boolean isPlayable(Treatment treatment) {
    List<Block> blocks = treatment.getBlocksList();
    return treatment.getMatchingGroup() > 0
        && blocks.stream().anyMatch(block -> !block.getPractice())
        && blocks.stream().mapToLong(Block::getRounds).sum() <= Limits.ROUNDS
        && blocks.stream()
            .allMatch(
                block ->
                    block.getRounds() > 0
                        && !block.getMechanism().isEmpty()
                        && (block.getGroupSize() == 0
                            || block.getGroupSize() > block.getGroupBots()));
  }

  private static BadFileException damaged(Path file) {
    return new BadFileException(file + ": it is damaged. Export the session again.");
  }

  private static String whyItIsNoExport(Path place) {
    if (!Files.exists(place)) {
      return "there is no such folder.";
    }
    if (Files.isDirectory(place)) {
      return "it has no plan.json, so it is not a session's export. \"whereabouts export\" writes"
          + " one.";
    }
    return place.toString().endsWith(".zip")
        ? "this is a zip. Unpack it, and name the folder."
        : "this is a file. Name the folder that \"whereabouts export\" wrote.";
  }
}
