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

/** Everything that is concluded from a pool, of one session or of many. */
public final class Results {
  private static final String LATEX_HEAD =
      "% Written by whereabouts analyse. Needs \\usepackage{booktabs,graphicx}.\n";

  /** LaTeX stops when 52 tables are waiting for a place. */
  private static final int TABLES_BEFORE_A_NEW_PAGE = 24;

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
    return new ResultsPage(pool, comparisons, tables).bytes(cautions());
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
    StringBuilder text = new StringBuilder(LATEX_HEAD);
    for (int index = 0; index < tables.size(); index++) {
      text.append(index > 0 && index % TABLES_BEFORE_A_NEW_PAGE == 0 ? "\\clearpage\n" : "\n")
          .append(tables.get(index).latex());
    }
    return text.toString();
  }
}
