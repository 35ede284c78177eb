package io.whereabouts.analysis.score;

import io.whereabouts.analysis.text.Phrases;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.scoring.GroupScore;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.PlayerScore;
import io.whereabouts.rules.scoring.Scoring;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Location;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of one session, round and group, and their scores. */
public final class Game {
  /** What tells games apart. A part that the table lacks is empty. */
  record Key(String session, String round, String group) {}

  /**
   * One row. Without a location, the play has a stand-in, and what depends on it is never shown.
   *
   * @param row its number in the file
   * @param label what the file calls the player, which may be empty
   */
  public record Member(Game game, int index, long row, String label, Play play, boolean located) {
    /** The label, or else p1, p2 and so on. */
    public String player() {
      return label.isEmpty() ? "p" + (index + 1) : label;
    }

    /** The row's scores. */
    public PlayerScore score() {
      return game.score().players().get(index);
    }
  }

  final Key key;
  final long firstRow;
  final RowRules.Rules rules;
  private final List<Member> members = new ArrayList<>(1);
  private boolean located = true;
  private @Nullable GroupScore score;

  Game(Key key, long firstRow, RowRules.Rules rules) {
    this.key = key;
    this.firstRow = firstRow;
    this.rules = rules;
  }

  Member add(
      long row,
      String label,
      Interval known,
      @Nullable Interval report,
      @Nullable Location location) {
    Member member =
        new Member(
            this,
            members.size(),
            row,
            label,
            new Play(known, location == null ? known.low() : location, report),
            location != null);
    members.add(member);
    located &= member.located();
    return member;
  }

  /** Its rule. */
  public Mechanism mechanism() {
    return rules.mechanism();
  }

  /** Its street, parameters and draw. */
  public Setting setting() {
    return rules.setting().withDraw(Math.max(1, rules.draw()));
  }

  /**
   * Whether it is a lottery with no draw, so that its facility and scores are means over the draws.
   */
  public boolean isMean() {
    return rules.draw() == 0 && draws() > 1;
  }

  int draws() {
    return mechanism().draws(rules.setting());
  }

  GroupScore scoreOn(int draw) {
    return Scoring.score(
        mechanism(), rules.setting().withDraw(draw), members.stream().map(Member::play).toList());
  }

  /** Its rows, in order. */
  public List<Member> members() {
    return Collections.unmodifiableList(members);
  }

  /** Whether every member has a location, as the group's cost and regret need. */
  public boolean isLocated() {
    return located;
  }

  /** Its scores. */
  public GroupScore score() {
    if (score == null) {
      score = isMean() ? MeanScores.over(draws(), this::scoreOn) : scoreOn(setting().draw());
    }
    return score;
  }

  /** Which game it is, and its rules, in a line. */
  public String title() {
    Stream<String> name =
        Stream.of("session " + key.session(), "round " + key.round(), "group " + key.group())
            .filter(part -> !part.endsWith(" "));
    String which = name.collect(Collectors.joining(", "));
    return (which.isEmpty() ? "" : which + ": ")
        + Phrases.rules(mechanism(), setting())
        + (isMean()
            ? ", mean over " + draws() + " draws"
            : rules.draw() > 0 ? ", draw " + rules.draw() : "");
  }
}
