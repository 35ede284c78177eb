package io.whereabouts.analysis.results;

import io.whereabouts.analysis.compare.Comparison;
import io.whereabouts.analysis.compare.Question;
import io.whereabouts.analysis.pool.Pool;
import io.whereabouts.analysis.pool.Sample;
import io.whereabouts.tables.report.PrintedTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everything that is concluded from a pool, of one session or of many. */
public final class Results {
  private static final String LATEX_HEAD =
      "% Written by whereabouts analyse. Needs \\usepackage{booktabs,adjustbox}.\n";

  private final Pool pool;
  private final List<Comparison> comparisons;
  private final PrintedTables tables;

  /** Runs every test. */
  public Results(Pool pool) {
    this.pool = pool;
    comparisons = Comparison.allIn(pool);
    tables = new PrintedTables(pool, comparisons);
  }

  /** What a reader must know before relying on them. */
  public List<String> cautions() {
    return Cautions.of(pool);
  }

  /** The page report.html. */
  public byte[] report() {
    return new ResultsPage(pool, tables).bytes(cautions());
  }

  Pool pool() {
    return pool;
  }

  List<Comparison> comparisons() {
    return comparisons;
  }

  /** The text of each LaTeX file, by its name. */
  Map<String, String> latex() {
    List<PrintedTable> means = new ArrayList<>();
    List<PrintedTable> compared = new ArrayList<>();
    List<PrintedTable> attrition = new ArrayList<>(List.of(tables.outcomes()));
    attrition.addAll(tables.lossesBeforePlay());
    for (Sample sample : pool.samples()) {
      means.addAll(tables.means(sample));
      for (Question question : Question.values()) {
        (question == Question.ATTRITION ? attrition : compared)
            .addAll(tables.comparisons(sample, question));
      }
    }
    Map<String, String> files = new LinkedHashMap<>();
    files.put("means.tex", latex(means));
    files.put("comparisons.tex", latex(compared));
    files.put("attrition.tex", latex(attrition));
    return files;
  }

  private static String latex(List<PrintedTable> tables) {
    return Stream.concat(Stream.of(LATEX_HEAD), tables.stream().map(PrintedTable::latex))
        .collect(Collectors.joining("\n"));
  }
}
