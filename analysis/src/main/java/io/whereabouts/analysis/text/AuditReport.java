package io.whereabouts.analysis.text;

import com.fasterxml.jackson.core.JsonGenerator;
import io.whereabouts.rules.audit.Audit;
import io.whereabouts.rules.audit.Coverage;
import io.whereabouts.rules.audit.Lie;
import io.whereabouts.rules.audit.WorstCase;
import io.whereabouts.rules.mechanism.Claims;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Objective;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Location;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Describes an audit's results beside the mechanism's claims. Finding no violation is never worded
 * as a proof.
 */
public record AuditReport(
    Mechanism mechanism, Setting setting, int players, long seed, Audit audit) {
  /** A finding, and the sentences that back it. */
  public record Section(String heading, List<String> details) {}

  /** The report for a person. */
  public List<Section> sections() {
    Claims claims = mechanism.claims(setting, players);
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section(
            Phrases.rules(mechanism, setting)
                + ", "
                + players
                + (players == 1 ? " player" : " players"),
            Stream.concat(Stream.of(mechanism.summary()), claims.warnings().stream()).toList()));
    sections.add(
        dominance(
            "minimax dominant", audit.lieAgainstMinimaxDominance(), claims.minimaxDominant()));
    sections.add(
        dominance(
            "very weakly dominant",
            audit.lieAgainstVeryWeakDominance(),
            claims.veryWeaklyDominant()));
    for (Objective objective : Objective.values()) {
      WorstCase worst = audit.worstCase(objective);
      sections.add(
          new Section(
              "Worst excess found in %s cost%s: %s (%s)"
                  .formatted(
                      objective.word(),
                      isLottery() ? ", on any draw" : "",
                      Phrases.brief(worst.excess()),
                      beside(worst, claims.bound(objective))),
              worst.excess().equals(Exact.ZERO)
                  ? List.of()
                  : List.of(onDraw(audit.worstDraw(objective)) + Phrases.story(worst))));
      if (isLottery()) {
        WorstCase mean = audit.worstMean(objective);
        sections.add(
            new Section(
                "Worst mean excess found in %s cost, over the %d draws: %s (%s)"
                    .formatted(
                        objective.word(),
                        draws(),
                        Phrases.brief(mean.excess()),
                        beside(
                            mean, claims.meanBound(objective).or(() -> claims.bound(objective)))),
                List.of(Phrases.storyOfMean(mean, facilities(mean)))));
      }
    }
    Coverage excess = audit.excessCoverage(Objective.AVERAGE);
    sections.add(
        new Section(
            "The search",
            List.of(
                "It used a lattice of %d intervals, with ends on eighths of delta and on the points and ties of any grid that it found%s."
                    .formatted(
                        audit.latticeSize(),
                        audit.latticeIsWhole() ? "" : ", in five stretches of the street"),
                "Lies: %s, with every report for every known interval against %s of the others%s."
                    .formatted(
                        method(audit.lieCoverage()),
                        profiles(audit.lieCoverage()),
                        isLottery() ? ", shared among all " + draws() + " draws" : ""),
                "Excess: %s, over %s for each objective. With a grid, it went on to reports that just miss those."
                    .formatted(method(excess), profiles(excess)),
                "A witness is certain. Finding none is no proof, and the true worst excess may be"
                    + " higher.")));
    return sections;
  }

  /** The report for a program. */
  public void writeJson(OutputStream out) throws IOException {
    Claims claims = mechanism.claims(setting, players);
    JsonWriter.write(
        out,
        json -> {
          json.writeStringField("mechanism", mechanism.name());
          JsonWriter.number(json, "length", setting.street().length());
          JsonWriter.number(json, "delta", setting.street().delta());
          json.writeObjectFieldStart("parameters");
          for (Map.Entry<String, Exact> parameter :
              new TreeMap<>(setting.parameters()).entrySet()) {
            JsonWriter.number(json, parameter.getKey(), parameter.getValue());
          }
          json.writeEndObject();
          json.writeNumberField("players", players);
          json.writeBooleanField("minimax_dominant", audit.lieAgainstMinimaxDominance().isEmpty());
          json.writeBooleanField(
              "very_weakly_dominant", audit.lieAgainstVeryWeakDominance().isEmpty());
          writeByObjective(json, "worst_excess", objective -> audit.worstCase(objective).excess());
          writeByObjective(
              json,
              "claimed_bound",
              objective -> claims.bound(objective).map(Exact::toString).orElse(""));
          json.writeNumberField("draws", draws());
          writeByObjective(json, "mean_excess", objective -> audit.worstMean(objective).excess());
          writeByObjective(
              json,
              "claimed_mean_bound",
              objective ->
                  claims
                      .meanBound(objective)
                      .or(() -> claims.bound(objective))
                      .map(Exact::toString)
                      .orElse(""));
          json.writeArrayFieldStart("witnesses");
          for (Lie lie :
              Stream.of(audit.lieAgainstMinimaxDominance(), audit.lieAgainstVeryWeakDominance())
                  .flatMap(Optional::stream)
                  .toList()) {
            write(json, lie);
          }
          json.writeEndArray();
          json.writeObjectFieldStart("worst_cases");
          for (Objective objective : Objective.values()) {
            write(json, objective, audit.worstCase(objective));
          }
          json.writeEndObject();
          if (isLottery()) {
            json.writeObjectFieldStart("worst_means");
            for (Objective objective : Objective.values()) {
              WorstCase mean = audit.worstMean(objective);
              json.writeObjectFieldStart(objective.word());
              writeRaw(json, "intervals", mean.intervals());
              writeRaw(json, "facilities", facilities(mean));
              JsonWriter.number(json, "minimax_location", mean.minimaxLocation());
              json.writeEndObject();
            }
            json.writeEndObject();
          }
          json.writeObjectFieldStart("search");
          json.writeNumberField("seed", seed);
          json.writeNumberField("lattice_intervals", audit.latticeSize());
          json.writeBooleanField("lattice_is_whole", audit.latticeIsWhole());
          write(json, "lies", audit.lieCoverage());
          write(json, "excess", audit.excessCoverage(Objective.AVERAGE));
          json.writeEndObject();
        });
  }

  private int draws() {
    return mechanism.draws(setting);
  }

  private boolean isLottery() {
    return draws() > 1;
  }

  private String onDraw(int draw) {
    return isLottery() ? "Draw " + draw + ": " : "";
  }

  private List<Exact> facilities(WorstCase worst) {
    return IntStream.rangeClosed(1, draws())
        .mapToObj(draw -> mechanism.place(setting.withDraw(draw), worst.intervals()))
        .toList();
  }

  private static String beside(WorstCase worst, Optional<Exact> claimed) {
    return claimed
        .map(
            bound ->
                (bound.isBelow(worst.excess()) ? "ABOVE" : "within")
                    + " the claimed bound of "
                    + Phrases.brief(bound))
        .orElse("no bound is claimed");
  }

  private Section dominance(String kind, Optional<Lie> lie, boolean claimed) {
    String question = "Is honesty " + kind + "? ";
    return lie.map(
            found ->
                new Section(
                    question + (claimed ? "No, THOUGH THE MECHANISM CLAIMS IT IS." : "No."),
                    List.of(onDraw(audit.drawOf(found)) + Phrases.story(found))))
        .orElseGet(
            () ->
                new Section(
                    question
                        + "No profitable lie was found"
                        + (isLottery() ? " on any draw." : "."),
                    List.of()));
  }

  private String method(Coverage coverage) {
    return coverage.exhaustive()
        ? "exhaustive on the lattice"
        : "a seeded search (seed " + seed + ")";
  }

  private static String profiles(Coverage coverage) {
    return coverage.profiles() + (coverage.profiles() == 1 ? " profile" : " profiles");
  }

  private static void writeByObjective(
      JsonGenerator json, String name, Function<Objective, Object> value) throws IOException {
    json.writeObjectFieldStart(name);
    for (Objective objective : Objective.values()) {
      JsonWriter.number(json, objective.word(), value.apply(objective));
    }
    json.writeEndObject();
  }

  private void write(JsonGenerator json, Lie lie) throws IOException {
    json.writeStartObject();
    json.writeStringField(
        "against", lie.location().isPresent() ? "very_weakly_dominant" : "minimax_dominant");
    json.writeStringField("story", Phrases.story(lie));
    JsonWriter.number(json, "draw", isLottery() ? audit.drawOf(lie) : "");
    json.writeNumberField("player", lie.seat() + 1);
    writeRaw(json, "known", lie.known());
    writeRaw(json, "others", lie.others());
    writeRaw(json, "lie", lie.report());
    JsonWriter.number(json, "location", lie.location().map(Location::toString).orElse(""));
    JsonWriter.number(json, "honest_facility", lie.honestFacility());
    JsonWriter.number(json, "lying_facility", lie.facility());
    JsonWriter.number(json, "honest_loss", lie.honestLoss());
    JsonWriter.number(json, "lying_loss", lie.loss());
    json.writeEndObject();
  }

  private void write(JsonGenerator json, Objective objective, WorstCase worst) throws IOException {
    json.writeObjectFieldStart(objective.word());
    json.writeStringField("story", Phrases.story(worst));
    JsonWriter.number(json, "draw", isLottery() ? audit.worstDraw(objective) : "");
    writeRaw(json, "intervals", worst.intervals());
    JsonWriter.number(json, "facility", worst.facility());
    JsonWriter.number(json, "minimax_location", worst.minimaxLocation());
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, String name, Coverage coverage) throws IOException {
    json.writeObjectFieldStart(name);
    json.writeStringField("method", coverage.exhaustive() ? "exhaustive" : "seeded");
    json.writeNumberField("profiles", coverage.profiles());
    json.writeEndObject();
  }

  /** An interval, and a list of them, print as JSON arrays. */
  private static void writeRaw(JsonGenerator json, String name, Object intervals)
      throws IOException {
    json.writeFieldName(name);
    json.writeRawValue(intervals.toString());
  }
}
