package io.whereabouts.engine.plan;

import io.whereabouts.proto.log.v1.Block;
import io.whereabouts.proto.log.v1.Homework;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.tables.Spelling;
import io.whereabouts.tables.yaml.Key;
import io.whereabouts.tables.yaml.Section;
import io.whereabouts.tables.yaml.ValueType;
import io.whereabouts.tables.yaml.ValueTypes;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Declares and reads the keys of homework. */
final class HomeworkKeys {
  static final Key<String> OPENS =
      Key.of(
              "opens",
              moment(),
              "When students can begin. A date alone means the start of that day.")
          .otherwise("at once");

  static final Key<String> CLOSES =
      Key.of(
              "closes",
              moment(),
              "When students must have finished. A date alone means the end of that day.")
          .otherwise("when the host ends it");

  static final Key<ZoneId> TIME_ZONE =
      Key.of(
              "time_zone",
              ValueType.scalar(
                  "a name such as `Europe/Berlin`", Map.of("type", "string"), HomeworkKeys::zone),
              "The zone that those times, and any extensions, are in.")
          .otherwise("must be given with a time; otherwise `UTC`");

  static final Key<Section> HOMEWORK =
      Key.of(
          "homework",
          ValueTypes.section(List.of(OPENS, CLOSES, TIME_ZONE)),
          "Makes the session homework, which each student plays against bots at their own pace. See"
              + " the [keys for homework](#keys-for-homework).");

  private static final int LARGEST_GROUP = 10;

  private HomeworkKeys() {}

  /** Makes a plan whose blocks have been read into one for homework. */
  static void read(Section top, Plan.Builder plan, List<Section> blocks) {
    Section keys = top.get(HOMEWORK);
    ZoneId zone = keys.find(TIME_ZONE).orElse(ZoneId.of("UTC"));
    if (!keys.has(TIME_ZONE) && (keys.has(OPENS) || keys.has(CLOSES))) {
      top.fault(
          HOMEWORK,
          "homework needs a time_zone for its times, such as Europe/Berlin or America/New_York.");
    }
    Homework.Builder homework = plan.setAskId(true).getHomeworkBuilder().setTimeZone(zone.getId());
    keys.parse(OPENS, (key, typed) -> Moments.opening(key, typed, zone))
        .ifPresent(homework::setOpensAtMillis);
    keys.parse(CLOSES, (key, typed) -> Moments.closing(key, typed, zone))
        .ifPresent(homework::setClosesAtMillis);
    if (homework.hasOpensAtMillis()
        && homework.hasClosesAtMillis()
        && homework.getClosesAtMillis() <= homework.getOpensAtMillis()) {
      keys.fault(CLOSES, "closes must be later than opens.");
    }
    if (top.has(SessionKeys.BOTS)) {
      top.fault(
          SessionKeys.BOTS,
          "In homework each student has bots of their own. Choose their strategy with fill_with.");
    }
    if (!top.find(SessionKeys.ASK_ID).orElse(true)) {
      top.fault(
          SessionKeys.ASK_ID,
          "Homework always asks for an ID, by which a student goes on from another device.");
    }
    for (int index = 0; index < blocks.size(); index++) {
      adapt(plan.getBlocksBuilder(index), blocks.get(index));
    }
  }

  private static void adapt(Block.Builder block, Section keys) {
    if (block.getGroupSize() == 0 || block.getGroupSize() > LARGEST_GROUP) {
      keys.fault(
          BlockKeys.GROUP_SIZE,
          "In homework a group is one student and their bots. Use a group_size from 1 to "
              + LARGEST_GROUP
              + ".");
    }
    Stream.of(BlockKeys.SECONDS_PER_ROUND, BlockKeys.SECONDS_PER_REVEAL)
        .filter(key -> keys.has(key) && keys.get(key).isPresent())
        .forEach(
            key -> keys.warn(key, "Homework has no clock, so " + key.name() + " is not used."));
    block
        .clearRoundMillis()
        .clearRevealMillis()
        .setFillWith(block.getFillWith().isEmpty() ? "truthful" : block.getFillWith());
  }

  private static ValueType<String> moment() {
    return ValueType.scalar(
        "a time such as `2027-03-14 18:00`", Map.of("type", "string"), (key, typed) -> typed);
  }

  /** An abbreviation is refused: CST is three zones, and EST would ignore summer time. */
  private static ZoneId zone(String key, String typed) {
    List<String> names =
        ZoneId.getAvailableZoneIds().stream()
            .filter(name -> name.contains("/") || name.equals("UTC"))
            .sorted()
            .toList();
    try {
      return ZoneId.of(
          names.stream()
              .filter(name -> name.equalsIgnoreCase(typed.replace(' ', '_')))
              .findFirst()
              .orElse(typed.matches("(UTC|GMT)?[+-].*|GMT") ? typed : ""));
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(
          key
              + " cannot be "
              + Spelling.quote(typed)
              + ". Name a region and a city, such as Europe/Berlin or America/New_York.",
          e);
    }
  }
}
