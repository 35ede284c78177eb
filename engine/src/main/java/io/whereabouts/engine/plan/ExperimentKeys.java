package io.whereabouts.engine.plan;

import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.tables.yaml.Entries;
import io.whereabouts.tables.yaml.JsonSchema;
import io.whereabouts.tables.yaml.Key;
import io.whereabouts.tables.yaml.TextKind;
import io.whereabouts.tables.yaml.ValueType;
import io.whereabouts.tables.yaml.ValueTypes;
import java.util.List;
import java.util.OptionalLong;

/** The keys that only an experiment has. */
final class ExperimentKeys {
  static final int MAX_MATCHING_GROUP = 200;
  static final List<String> DRAWN_DEALS = List.of("independent", "common");
  private static final int MAX_TREATMENTS = 20;
  private static final ValueType<Integer> LIMIT =
      ValueTypes.countOr(Limits.QUIZ_ATTEMPTS, "none for no limit");

  static final Key<String> NAME =
      Key.of("name", ValueTypes.name(), "What the data call the treatment.")
          .otherwise("`t1`, `t2` and so on; `main` if it is alone");
  static final Key<Integer> MATCHING_GROUP =
      Key.of(
              "matching_group",
              ValueTypes.count(MAX_MATCHING_GROUP),
              "How many subjects play only among themselves. Perfect strangers are refused if their"
                  + " rounds cannot be scheduled; for groups of three or more, the search may miss"
                  + " a schedule that exists.")
          .otherwise(
              "for partners, one group; otherwise `seats`, in a lab with one treatment and order");
  static final Key<String> INSTRUCTIONS =
      Key.of(
              "instructions",
              ValueTypes.markdown(),
              "Your own [text](#texts) of the instructions. It can use what `consent` can, and also"
                  + " `{length}`, `{delta}`, `{penalty}` and `{group_size}` of the first paid"
                  + " block, and the paid `{rounds}`.")
          .otherwise("made from the rules");
  static final Key<String> STUDY =
      Key.of(
              "study",
              ValueTypes.name(),
              "Sessions on one server that name the same"
                  + " [study](experiments.md#a-study-of-several-sessions) share one balance of"
                  + " treatments, and refuse an ID that has taken part in any of them.")
          .otherwise("the session stands alone");
  static final Key<String> ORDER =
      Key.of(
              "order",
              ValueTypes.choice("fixed", "counterbalanced"),
              "`counterbalanced` varies the order of the paid blocks between matching groups, so"
                  + " that each comes equally often in each place (a Williams square). Practice"
                  + " stays in place.")
          .byDefault("fixed");
  static final Key<String> DEALS =
      Key.of(
              "deals",
              ValueType.scalar(
                      "`independent`, `common`, or a table's file",
                      JsonSchema.anyOf(JsonSchema.words(DRAWN_DEALS), JsonSchema.matching("\\.")),
                      (key, value) -> value)
                  .asText(TextKind.FILE_NAME),
              "Where known intervals and locations come from. `common` gives the nth matching group"
                  + " of every treatment the same ones, block for block. A"
                  + " [table](#a-table-of-deals) gives every matching group yours.")
          .byDefault("independent");
  static final Key<String> CONSENT =
      Key.of(
              "consent",
              ValueTypes.markdown(),
              "The [text](#texts) that subjects agree to. `{show_up}`, `{per_point}` and"
                  + " `{currency}` are filled in.")
          .otherwise("a short standard text");
  static final Key<Boolean> QUIZ =
      Key.of("quiz", ValueTypes.yesOrNo(), "Whether subjects must pass a quiz on the rules.")
          .byDefault("yes");
  static final Key<Integer> QUIZ_ATTEMPTS =
      Key.of(
              "quiz_attempts",
              LIMIT,
              "Attempts before a subject fails the quiz. `none` allows "
                  + Limits.QUIZ_ATTEMPTS
                  + ".")
          .otherwise("online `3`, in a lab `none`");
  static final Key<String> ROOM =
      Key.of(
          "room",
          ValueTypes.name(),
          "A lab's name in its computers' links. It goes with `roster`.");
  static final Key<String> ROSTER =
      Key.of(
          "roster",
          ValueTypes.text(TextKind.FILE_NAME).describedAs("a file"),
          "The labels of up to 1,000 lab computers: a table with a column `label`, or one label to"
              + " a line with no header, as in oTree's room files.");
  static final Key<OptionalLong> SECONDS_IN_LOBBY =
      Key.of(
              "seconds_in_lobby",
              ValueTypes.duration("1", Limits.SECONDS),
              "The longest that a subject waits for a group.")
          .otherwise("online `600`, in a lab `none`");
  static final Key<Integer> DROPOUT_AFTER =
      Key.of(
              "dropout_after",
              LIMIT,
              "A subject who misses this many rounds in a row has dropped out.")
          .otherwise("online `3`, in a lab `none`");
  static final Key<String> ON_DROPOUT =
      Key.of(
              "on_dropout",
              ValueTypes.choice("bot", "shrink", "end"),
              "What follows when a subject drops out or you remove them: a flagged `bot` takes"
                  + " their place, their group does without (`shrink`), or their matching group"
                  + " stops (`end`).")
          .byDefault("bot");
  static final Key<String> DROPOUT_BOT =
      Key.of("dropout_bot", BotList.STRATEGY, "How the bot in a dropout's place plays.")
          .byDefault("truthful");

  /** The keys that a treatment can set besides a block's, and that the top can set for all. */
  static final List<Key<?>> PER_TREATMENT =
      List.of(MATCHING_GROUP, INSTRUCTIONS, QuizKeys.QUESTIONS);

  private ExperimentKeys() {}

  static List<Key<?>> all(Mechanisms mechanisms) {
    return Key.joined(
        List.of(
            List.of(
                STUDY,
                treatments(mechanisms),
                ORDER,
                DEALS,
                CONSENT,
                QUIZ,
                QUIZ_ATTEMPTS,
                QuizKeys.GENERATED,
                TaskKeys.PRICE_LISTS,
                TaskKeys.PRICE_LIST_ORDER,
                TaskKeys.SECONDS_PER_LIST,
                SurveyKeys.SURVEY,
                PaymentKeys.PAYMENT,
                PaymentKeys.COMPLETION_CODES,
                ROOM,
                ROSTER,
                SECONDS_IN_LOBBY,
                DROPOUT_AFTER,
                ON_DROPOUT,
                DROPOUT_BOT),
            PER_TREATMENT));
  }

  static Key<Entries> treatments(Mechanisms mechanisms) {
    List<Key<?>> keys =
        Key.joined(
            List.of(
                List.of(NAME, BlockKeys.blocks(mechanisms)),
                PER_TREATMENT,
                BlockKeys.all(mechanisms)));
    return Key.of(
            "treatments",
            ValueTypes.list(MAX_TREATMENTS, "- {name: mean, mechanism: midpoint-mean}", keys),
            "The conditions that you compare, each with the [keys for a"
                + " treatment](#keys-for-a-treatment). A subject plays one of them.")
        .otherwise("one treatment");
  }
}
