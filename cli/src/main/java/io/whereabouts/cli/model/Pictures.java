package io.whereabouts.cli.model;

import static io.whereabouts.cli.model.AnswerForm.plain;

import io.whereabouts.proto.v1.GroupResult;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.MemberResult;
import io.whereabouts.proto.v1.RoundResult;
import io.whereabouts.proto.v1.Turn;
import java.util.stream.Collectors;

/** The numbers that a person reads off a screen's picture. The server sends none that is hidden. */
final class Pictures {
  /** Past this many, the screen folds the others' intervals away. */
  private static final int MOST_IN_WORDS = 8;

  private Pictures() {}

  static String of(Turn turn) {
    return turn.getOthersKnownCount() <= MOST_IN_WORDS
        ? ""
        : turn.getOthersKnownList().stream()
            .map(Pictures::span)
            .collect(Collectors.joining("; ", "\n[In the picture, the others' bars: ", "]"));
  }

  static String of(RoundResult result) {
    GroupResult group = result.getGroup();
    if (group.hasHistogram()) {
      return "\n[In the picture, the count of reports in equal bins from left to right: %s]"
          .formatted(group.getHistogram().getReportsList());
    }
    StringBuilder text = new StringBuilder();
    for (int index = 0; index < group.getMembersCount(); index++) {
      MemberResult member = group.getMembers(index);
      text.append("\n[In the picture, ")
          .append(result.hasOwnIndex() && result.getOwnIndex() == index ? "you" : "another")
          .append(member.hasReport() ? ": report " + span(member.getReport()) : ": no report")
          .append(member.hasVote() ? ", vote " + plain(member.getVote()) : "")
          .append(member.hasSecondVote() ? " and " + plain(member.getSecondVote()) : "")
          .append(member.hasLocation() ? ", true spot " + plain(member.getLocation()) : "")
          .append(']');
    }
    return text.toString();
  }

  private static String span(Interval span) {
    return plain(span.getLow())
        + (span.getLow() == span.getHigh() ? "" : " to " + plain(span.getHigh()));
  }
}
