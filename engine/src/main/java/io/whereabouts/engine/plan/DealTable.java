package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.DealtGroup;
import io.whereabouts.proto.log.v1.Hand;
import io.whereabouts.proto.log.v1.Span;
import io.whereabouts.proto.log.v1.Treatment;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Street;
import io.whereabouts.tables.read.Row;
import io.whereabouts.tables.read.Table;
import io.whereabouts.tables.yaml.AttachedFiles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the deals that an experimenter has fixed, and checks that they fit every treatment. */
final class DealTable {
  private static final List<String> COLUMNS =
      List.of("round", "player", "known_low", "known_high", "location");
  private static final Pattern COUNT = Pattern.compile("[pP]?0*([1-9]\\d{0,5})([.,]0+)?");

  private DealTable() {}

  /**
   * A list of hands for each round, with positions from 1 in place of seats. Refuses by {@link
   * IllegalArgumentException}.
   */
  static List<DealtGroup> read(
      String name, AttachedFiles files, List<Treatment> treatments, Consumer<String> notes) {
    Map<List<Integer>, Hand> hands = new HashMap<>();
    BigDecimal longest =
        BigDecimal.valueOf(
            treatments.stream()
                .flatMap(treatment -> treatment.getBlocksList().stream())
                .mapToLong(Block::getLength)
                .max()
                .orElseThrow(),
            6);
    files.rows(
        name,
        bytes -> Table.open(bytes, name, List.of(COLUMNS)),
        notes,
        row -> {
          Hand hand =
              Hand.newBuilder()
                  .setSeat(count(row, "player"))
                  .setKnown(
                      Span.newBuilder()
                          .setLow(place(row, "known_low", longest))
                          .setHigh(place(row, "known_high", longest)))
                  .setLocation(place(row, "location", longest))
                  .build();
          if (hand.getLocation() < hand.getKnown().getLow()
              || hand.getLocation() > hand.getKnown().getHigh()) {
            throw row.fault("location", "it is not between known_low and known_high.");
          }
          if (hands.put(List.of(count(row, "round"), hand.getSeat()), hand) != null) {
            throw row.fault("player", "this player already has a deal in this round.");
          }
        });
    List<DealtGroup> rounds = new ArrayList<>();
    for (Treatment treatment : treatments) {
      int round = 0;
      for (Block block : treatment.getBlocksList()) {
        int people = treatment.getMatchingGroup();
        int players =
            people + block.getGroupBots() * people / ExperimentDesign.peoplePerGroup(block, people);
        for (int played = 0; played < block.getRounds(); played++) {
          DealtGroup dealt =
              dealt(
                  name,
                  hands,
                  ++round,
                  players,
                  new Street(
                      Exact.ofMillionths(block.getLength()), Exact.ofMillionths(block.getDelta())));
          if (rounds.size() < round) {
            rounds.add(dealt);
          } else if (rounds.get(round - 1).getHandsCount() < players) {
            rounds.set(round - 1, dealt);
          }
        }
      }
    }
    return rounds;
  }

  private static DealtGroup dealt(
      String name, Map<List<Integer>, Hand> hands, int round, int players, Street street) {
    DealtGroup.Builder dealt = DealtGroup.newBuilder();
    for (int player = 1; player <= players; player++) {
      Hand hand = hands.get(List.of(round, player));
      Optional<String> fault =
          hand == null
              ? Optional.of(
                  "there is no deal. Each round needs "
                      + players
                      + ", for a matching group and its bots.")
              : street.faultOf(
                  Interval.ofMillionths(hand.getKnown().getLow(), hand.getKnown().getHigh()));
      if (fault.isPresent()) {
        throw new IllegalArgumentException(
            name + ", round " + round + ", player " + player + ": " + fault.get());
      }
      dealt.addHands(hand);
    }
    return dealt.build();
  }

  private static int count(Row row, String column) {
    Matcher count = COUNT.matcher(row.text(column));
    if (!count.matches()) {
      throw row.fault(column, "use a whole number from 1.");
    }
    return Integer.parseInt(count.group(1));
  }

  private static long place(Row row, String column, BigDecimal longest) {
    return row.decimal(column, longest)
        .orElseThrow(() -> row.fault(column, "it is empty."))
        .scaleByPowerOfTen(6)
        .longValueExact();
  }
}
