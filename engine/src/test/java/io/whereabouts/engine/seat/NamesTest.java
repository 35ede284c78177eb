package io.whereabouts.engine.seat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamesTest {
  @Test
  void realNamesFromManyCountriesPass() throws IOException {
    assertThat(lines("real-sample.txt").stream().flatMap(line -> Stream.of(line.split(", "))))
        .hasSizeGreaterThan(400)
        .filteredOn(RudeNames::isRude)
        .as("all but a Swiss surname that is refused on purpose")
        .containsExactly("Nigg");
  }

  @Test
  void namesThatTripOtherFiltersPass() {
    String names =
        "Scunthorpe, Dick, Dick Cheney, Cockburn, Hitchcock, Fukuda, Nazir, Dikshit, Analía,"
            + " Concha, Kike, Gaylord, Phuc, Wan K., Ana L., Shi Ting, Josh Itzel, Yamashita, Cono,"
            + " Putta, Marschall, Van Dyke, Cummings, Sexton, Team 455, Ada2004, J. R. R., Вера,"
            + " 王芳";

    assertThat(names.split(", ")).filteredOn(RudeNames::isRude).isEmpty();
  }

  @Test
  void rudeNamesAreCaughtHoweverTheyAreSpelled() throws IOException {
    assertThat(lines("rude-sample.txt"))
        .hasSizeGreaterThan(100)
        .filteredOn(line -> RudeNames.isRude(line.replaceFirst("^-", "")) == line.startsWith("-"))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Ada, ADA, true",
    "Ada, \u0410d\u0430, true",
    "Bill, BiII, true",
    "Bob, B0b, true",
    "Emma, Ernrna, true",
    "Tom, \u03A4\u03BFm, true",
    "Vera, \u03BDera, true",
    "Coco, \u0421\u043E\u0441\u043E, true",
    "Вера, вера, true",
    "Zoë, ZOË, true",
    "Zoë, Zoe, false",
    "Ana, Anna, false",
    "Ada, Ada (2), false",
    "王芳, 王方, false"
  })
  void namesAreAlikeIfARoomCouldNotTellThemApart(String one, String other, boolean alike) {
    assertThat(Names.isAlike(one, other)).isEqualTo(alike);
  }

  private static List<String> lines(String file) throws IOException {
    try (InputStream in = NamesTest.class.getResourceAsStream(file)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();
    }
  }
}
