package io.whereabouts.engine.quiz;

import io.whereabouts.bots.kit.Wire;
import io.whereabouts.engine.plan.BlockRules;
import io.whereabouts.engine.plan.Menu;
import io.whereabouts.engine.plan.SampleRound;
import io.whereabouts.proto.v1.GroupResult;
import io.whereabouts.proto.v1.MemberResult;
import io.whereabouts.proto.v1.Solution;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import java.util.List;

/** Works a question out, for a subject to follow. */
final class Solutions {
  private Solutions() {}

  static Solution of(Question question, BlockRules book) {
    Solution.Builder solution =
        Solution.newBuilder().setQuestion(question.asked()).setAnswer(question.rightAnswer());
    List<Interval> reports =
        question.asked().getReportsList().stream().map(Wire::fromProto).toList();
    if (reports.isEmpty()) {
      return solution.build();
    }
    GroupResult.Builder group =
        solution
            .getGroupBuilder()
            .setSize(reports.size())
            .setReports(reports.size())
            .setFacility(question.rightAnswer());
    SampleRound round = new SampleRound(book, question.asked().getDraw().getNumber(), reports);
    if (round.draw() > 0) {
      group.setDraw(question.asked().getDraw());
    }
    for (Interval report : reports) {
      MemberResult.Builder member = group.addMembersBuilder().setReport(Wire.toProto(report));
      List<Exact> votes =
          round.voting().map(voting -> voting.votesAmong(reports).apply(report)).orElse(List.of());
      if (!votes.isEmpty()) {
        member.setVote(votes.get(0).toDouble());
      }
      if (votes.size() > 1) {
        member.setSecondVote(votes.get(1).toDouble());
      }
    }
    if (book.block().getMenu()) {
      Menu menu = Menu.in(round);
      solution.getMenuBuilder().setLow(menu.low().toDouble()).setHigh(menu.high().toDouble());
    }
    return solution.build();
  }
}
