package io.whereabouts.tables;

import static org.assertj.core.api.Assertions.assertThat;

import io.whereabouts.tables.report.PrintedTable;
import java.util.List;
import org.junit.jupiter.api.Test;

class PrintedTableTest {
  @Test
  void textStaysTextInLatex() {
    assertThat(
            new PrintedTable(
                    "\\input{x} 5%\n",
                    List.of("a_b", "c&d"), List.of(List.of("[1]", "−2")), "<#$~^")
                .latex())
        .contains(
            "\\caption{\\textbackslash{}input\\{x\\} 5\\% }",
            "a\\_b & c\\&d \\\\",
            "{}[1] & $-$2 \\\\",
            "$<$\\#\\$\\textasciitilde{}\\textasciicircum{}");
  }
}
