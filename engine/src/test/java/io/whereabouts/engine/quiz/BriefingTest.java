package io.whereabouts.engine.quiz;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import io.whereabouts.engine.plan.SessionFile;
import io.whereabouts.engine.session.PlayerCalls;
import io.whereabouts.proto.v1.BlockOutline;
import io.whereabouts.proto.v1.MemberResult;
import io.whereabouts.proto.v1.Solution;
import io.whereabouts.rules.mechanism.Mechanisms;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BriefingTest {
  private static BlockOutline outline(String keys) {
    return Study.of(keys).subject().asSubject().briefing().getBlocks(0);
  }

  @Test
  void nothingThatIsSentDependsOnAnUndisclosedDistribution() {
    assertThat(outline("locations: ends").getDeals().getLocations()).isEqualTo("ends");
    PlayerCalls ends = Study.of("distribution: undisclosed, locations: ends").subject();
    PlayerCalls uniform = Study.of("distribution: undisclosed").subject();
    assertThat(ends.asSubject().briefing()).isEqualTo(uniform.asSubject().briefing());
    assertThat(ends.view()).isEqualTo(uniform.view());
  }

  @Test
  void dealsFromATableHaveNoDistributionToDisclose() {
    assertThat(withTable("").plan().getBlocks(0).getDistribution()).isEqualTo("undisclosed");
    assertThat(withTable("distribution: disclosed").problems())
        .singleElement()
        .matches(problem -> problem.getMessage().contains("come from a table"));
  }

  @Test
  void onlyTheMenuIsSentTheOpenRangeAndBothDescriptionsHaveTheSameExample() {
    Solution standard = outline("group_size: 3").getExamples(0);
    Solution menu = outline("group_size: 3, description: menu").getExamples(0);
    assertThat(standard.hasMenu()).isFalse();
    assertThat(menu.getGroup()).isEqualTo(standard.getGroup());
    double one = menu.getGroup().getMembers(1).getVote();
    double other = menu.getGroup().getMembers(2).getVote();
    assertThat(menu.getMenu().getLow()).isEqualTo(Math.min(one, other));
    assertThat(menu.getMenu().getHigh()).isEqualTo(Math.max(one, other));
  }

  @ParameterizedTest
  @ValueSource(strings = {"split-median, group_size: 2", "shifted-median, delta: 20"})
  void theExampleOfARuleThatSplitsVotesShowsASplit(String keys) {
    assertThat(outline("mechanism: " + keys).getExamples(0).getGroup().getMembersList())
        .anyMatch(MemberResult::hasSecondVote);
  }

  @Test
  void aLotterysDrawsAreListedAndItsExampleStatesOne() {
    BlockOutline outline = outline("mechanism: phantom-thirds, length: 90");
    assertThat(outline.getDrawsList()).map(draw -> draw.getPhantom()).containsExactly(30.0, 60.0);
    assertThat(outline.getExamples(0).getQuestion().getDraw()).isIn(outline.getDrawsList());
  }

  private static SessionFile withTable(String keys) {
    return SessionFile.read(
        "experiment: lab\nrounds: 1\ngroup_size: 1\ndeals: deals.csv\n" + keys,
        Mechanisms.builtIn(),
        name ->
            Optional.of(
                ByteString.copyFromUtf8(
                    "round,player,known_low,known_high,location\n1,1,41,49,48\n")));
  }
}
