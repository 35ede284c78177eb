package io.whereabouts.analysis.pool;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Struct;
import com.google.protobuf.util.JsonFormat;
import io.whereabouts.analysis.pool.DesignDifferences.Difference;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class DesignDifferencesTest {
  @Test
  void whatBelongsToOneSittingMayDiffer() throws IOException {
    assertThat(
            between(
                "{title: a, seed: b, seats: 6, experiment: {room: x, terms: {show_up: '5'}}}",
                "{seed: c, seats: 12, experiment: {labels: [A1], terms: {show_up: '5.00'}}}"))
        .isEmpty();
  }

  @Test
  void aKeyThatThisReleaseDoesNotKnowCounts() throws IOException {
    assertThat(
            between(
                "{experiment: {treatments: [{name: a}, {name: b}]}}",
                "{experiment: {novelty: {}, treatments: [{name: a}, {name: b, title: true}]}}"))
        .containsExactly(
            new Difference("experiment.novelty", "not set", "set"),
            new Difference("experiment.treatments[2].title", "not set", "yes"));
  }

  private static List<Difference> between(String first, String second) throws IOException {
    return DesignDifferences.between(parsed(first), parsed(second));
  }

  private static Struct parsed(String json) throws IOException {
    Struct.Builder struct = Struct.newBuilder();
    JsonFormat.parser().merge(json, struct);
    return struct.build();
  }
}
