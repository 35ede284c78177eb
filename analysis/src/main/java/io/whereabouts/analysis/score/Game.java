package io.whereabouts.analysis.score;

import com.google.common.collect.Lists;
import io.whereabouts.analysis.text.Phrases;
import io.whereabouts.rules.mechanism.Mechanism;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.scoring.GroupScore;
import io.whereabouts.rules.scoring.Play;
import io.whereabouts.rules.scoring.PlayerScore;
import io.whereabouts.rules.scoring.Scoring;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows of one session, round and group, and their scores. */
public final class Game {
  /** What tells games apart. A part that the table lacks is empty. */
  record Key(String session, String round, String group) {}

  /**
   * One row. Without a location, the play has a stand-in, and what depends on it is never shown.
   *
   * @param label what the file calls the player, which may be empty
   */
  public record Member(Game game, int index, String label, Play play, boolean located) {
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
  final RowRules.Rules rules;
  private final List<Member> members;
  private final List<Play> plays;
  private final boolean located;
  private final GroupScore score;

  Game(Key key, RowRules.Rules rules, StoredRows stored, List<Integer> rows) {
    this.key = key;
    this.rules = rules;
    members = new ArrayList<>(rows.size());
    plays = Lists.transform(members, Member::play);
    boolean all = true;
    for (int row : rows) {
      Member member = stored.member(row, this, members.size());
      members.add(member);
      all &= member.located();
    }
    located = all;
    score = isMean() ? MeanScores.over(draws(), this::scoreOn) : scoreOn(Math.max(1, rules.draw()));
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
    return rules.isMean();
  }

  int draws() {
    return rules.draws();
  }

  GroupScore scoreOn(int draw) {
    return Scoring.score(mechanism(), rules.setting().withDraw(draw), plays);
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
