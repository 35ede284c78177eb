package io.whereabouts.analysis.results;

import io.whereabouts.analysis.pool.Measure;
import io.whereabouts.tables.report.Report;
import java.util.List;
import java.util.stream.Stream;

/** The part of a report that defines each measure, and says what each test assumes. */
final class Methods {
  private static final List<List<Object>> TESTS =
      List.of(
          List.of(
              "Permutation of independent groups",
              "Splits the groups' means into two sets of the same sizes in every way, and asks how"
                  + " often the difference is as extreme.",
              "Groups are independent, and with no effect any could have been on either side."
                  + " Whatever a session's groups share, such as the day, is not modelled. If the"
                  + " sides differ in size and in spread, a small p need not come from their"
                  + " means."),
          List.of(
              "Sign flips, paired by common deals",
              "Takes the difference within each pair of groups that were dealt alike, and gives"
                  + " the differences every pattern of signs. A group with no partner is left out.",
              "Pairs are independent, and with no effect either group could have had either"
                  + " treatment. It removes the luck of the deal. The test of independent groups"
                  + " ignores the pairs, and is then usually too cautious. Choose between the two"
                  + " before you see the data."),
          List.of(
              "Sign flips, within subjects",
              "The same, for each group's difference between two mechanisms.",
              "Groups are independent, and with no effect a difference is as likely to be negative"
                  + " as positive. That needs a balanced order, or no learning. It also needs the"
                  + " first block to leave no mark on the second; the comparison of first blocks"
                  + " does not."),
          List.of(
              "Rank tests",
              "The same permutations, of ranks. Tied means share a rank, and differences of 0 are"
                  + " left out.",
              "The same. They test whether one side tends to be higher, and an extreme group"
                  + " weighs less."),
          List.of(
              "95% intervals",
              "Student's t over the groups' means or their differences; Welch's between"
                  + " independent groups. There is none with fewer than two groups on a side, or"
                  + " where they do not differ at all.",
              "The groups' means are roughly normal. That can fail near a bound, as for shares near"
                  + " 0 or 1. An interval is not corrected for multiple tests, and may disagree"
                  + " with p."),
          List.of(
              "Holm's correction",
              "Keeps the chance of any false finding within 5%, among all the measures and pairs"
                  + " of one question, test and sample. For one measure that you named in advance,"
                  + " use p_holm_measure in the comparisons.csv of whereabouts analyse.",
              "Nothing about how the measures depend on each other. It does not correct across"
                  + " questions."));

  private Methods() {}

  static void addTo(Report report) {
    report
        .section("Methods")
        .paragraph(
            "Members of a matching group influence each other, so each group's mean is one"
                + " observation, and each group weighs the same. Practice is left out. A missed"
                + " round has no report, and counts only as attrition. A group that lacks a measure"
                + " is left out of that measure's rows, and nothing is imputed. If those who leave"
                + " differ by treatment, what remains is a selected sample.")
        .paragraph(
            "Every p is two-sided: twice the smaller tail, ties included. Up to a million"
                + " arrangements are all counted. Beyond that, 99,999 are drawn with a fixed seed,"
                + " or 9,999 for over 200 observations, and the observed one is added.")
        .table(List.of("Test", "What it does", "What it assumes"), TESTS.stream())
        .subsection("Measures")
        .table(
            List.of("Measure", "In the data", "Definition"),
            Stream.of(Measure.values())
                .map(one -> List.of(one.title(), one.word(), one.meaning())));
  }
}
