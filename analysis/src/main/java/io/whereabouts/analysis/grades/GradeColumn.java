package io.whereabouts.analysis.grades;

import io.whereabouts.tables.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The column of a gradebook that the grades go in.
 *
 * @param index where it is, or where it is to be added
 */
record GradeColumn(int index, String title, boolean isNew) {
  /** From NON_ASSIGNMENT_COLUMN_HEADERS in Canvas's lib/gradebook_importer.rb. */
  private static final Pattern DROPPED_BY_CANVAS =
      Pattern.compile("(Current|Final) (Score|Points|Grade)|Override (Score|Grade)");

  /** Moodle can export an item in several forms, and imports only its points. */
  private static final Pattern NOT_POINTS =
      Pattern.compile(
          "(?iu)percentage|letter|feedback|prozent\\p{L}*|note|porcentaje|letra|retroalimentación|comentarios?|pourcentage|lettre");

  private static final int LONGEST_TITLE = 255;

  /** The column that the teacher means, which is new if the gradebook has none of that title. */
  static GradeColumn find(Gradebook book, String asked) {
    String title = Gradebook.tidy(asked);
    book.table.checkCanHold(book.table.hasUnclearEncoding() ? title : "");
    GradeColumn column =
        existing(book, title)
            .map(index -> new GradeColumn(index, book.titles.get(index), false))
            .orElseGet(() -> new GradeColumn(placeForNew(book), title, true));
    column.check(book);
    return column;
  }

  private static Optional<Integer> existing(Gradebook book, String title) {
    List<UnaryOperator<String>> forms = new ArrayList<>(List.of(full -> full, book.kind::bare));
    if (book.kind == GradebookKind.MOODLE) {
      // The kind of item comes first, as in "Assignment: Essay".
      forms.add(full -> book.kind.bare(full).replaceFirst("^[^:\\d]+: ?", ""));
      forms.add(full -> full.replaceFirst("^[^:\\d]+: ?", ""));
    }
    for (UnaryOperator<String> form : forms) {
      List<Integer> found =
          IntStream.range(0, book.titles.size())
              .filter(
                  index ->
                      Gradebook.key(form.apply(book.titles.get(index)))
                          .equals(Gradebook.key(title)))
              .filter(index -> !isMoodleExtra(book, book.titles.get(index)))
              .boxed()
              .toList();
      if (found.size() > 1) {
        throw book.fault(
            "several columns are called %s: %s. Give one title in full, or rename one."
                .formatted(
                    Spelling.quote(title),
                    found.stream()
                        .limit(10)
                        .map(index -> '"' + book.titles.get(index) + '"')
                        .collect(Collectors.joining(", "))));
      }
      if (found.size() == 1) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  private static boolean isMoodleExtra(Gradebook book, String title) {
    return book.kind == GradebookKind.MOODLE
        && (NOT_POINTS.matcher(book.kind.detail(title)).matches()
            || title.startsWith("Feedback: "));
  }

  /** Last, but in Canvas before the totals, where its own export has the assignments. */
  private static int placeForNew(Gradebook book) {
    int place = book.table.header().usedSize();
    while (book.kind == GradebookKind.CANVAS
        && place > 1
        && DROPPED_BY_CANVAS.matcher(book.titles.get(place - 1)).find()) {
      place--;
    }
    return place;
  }

  private void check(Gradebook book) {
    String quoted = Spelling.quote(title);
    if (Titles.isIdentity(title) || (!isNew && book.identityColumns.contains(index))) {
      throw book.fault(
          "the column "
              + quoted
              + " says who the students are. Choose another title for the grades.");
    }
    Matcher dropped = DROPPED_BY_CANVAS.matcher(title);
    if (book.kind == GradebookKind.CANVAS && dropped.find()) {
      throw book.fault(
          "Canvas ignores a column with \"%s\" in its title, and does not say so. Choose another title."
              .formatted(dropped.group()));
    }
    if (isNew && (title.length() > LONGEST_TITLE || title.matches("[=+@-].*|.*\\p{Cc}.*"))) {
      throw book.fault(
          "%s cannot be a title. Use up to %d characters, and do not start with =, +, - or @ as a formula does."
              .formatted(quoted, LONGEST_TITLE));
    }
    if (isMoodleExtra(book, title)) {
      throw book.fault(
          "the column "
              + quoted
              + " does not hold points. Choose the one that ends in \"(Real)\".");
    }
    if (!isNew && pointsText(book).matches("(?i).*(read only|up to).*")) {
      throw book.fault(
          "the column "
              + quoted
              + " is worked out from others, and cannot be imported. Choose another.");
    }
  }

  /** What the file says of the column's points possible; empty if nothing. */
  String pointsText(Gradebook book) {
    if (isNew) {
      return "";
    }
    return book.kind == GradebookKind.BLACKBOARD
        ? book.kind.detail(title)
        : book.pointsRow.map(row -> Gradebook.tidy(row.cell(index))).orElse("");
  }

  List<String> warnings(Gradebook book) {
    List<String> warnings = new ArrayList<>();
    if (!isNew) {
      if (book.kind == GradebookKind.BLACKBOARD
          && pointsText(book).matches(".* (Percentage|Letter|Text|Complete/Incomplete)")) {
        warnings.add(
            "The grades are written as points, but Blackboard shows this column in another form."
                + " Check them after the upload.");
      }
      return warnings;
    }
    Spelling.typo(
            title,
            book.titles.stream()
                .map(book.kind::bare)
                .map(bare -> bare.replaceFirst("^[^:\\d]+: ", ""))
                .toList())
        .ifPresent(
            near ->
                warnings.add(
                    "The column was added, though there is one called "
                        + Spelling.quote(near)
                        + ". If you meant that one, give its title."));
    if (!book.kind.adviceOnNewColumn.isEmpty()) {
      warnings.add(book.kind.adviceOnNewColumn);
    }
    if (book.kind == GradebookKind.CANVAS && book.pointsRow.isEmpty()) {
      warnings.add(
          "The file has no row \"Points Possible\", so give Canvas the assignment's points when it"
              + " asks.");
    }
    if (book.kind == GradebookKind.CANVAS && book.kind.decorates(title)) {
      warnings.add(
          "Canvas takes the number in brackets for the ID of an assignment. Leave it out unless it"
              + " is one.");
    }
    return warnings;
  }
}
