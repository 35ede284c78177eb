package io.whereabouts.cli.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.renderer.text.TextContentRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LinksTest {
  private static final Pattern HTML_IMAGE = Pattern.compile("<img src=\"([^\"]+)\"");

  /** Where a relative link leads. The anchor is empty for a whole file. */
  private record Target(Path file, String anchor) {
    boolean exists() {
      return Files.exists(file) && (anchor.isEmpty() || anchors(new Page(file)).contains(anchor));
    }
  }

  @ParameterizedTest
  @MethodSource("io.whereabouts.cli.manual.Page#all")
  void everyRelativeLinkAndAnchorLeadsSomewhere(Page page) {
    assertThat(targets(page).filter(target -> !target.exists()))
        .as("broken links in %s", page)
        .isEmpty();
  }

  @Test
  void theReadmeLinksToEveryPage() throws IOException {
    assertThat(Page.all())
        .filteredOn(page -> page.toString().startsWith("docs"))
        .map(Page::path)
        .isNotEmpty()
        .isSubsetOf(targets(Page.README).map(Target::file).toList());
  }

  @Test
  void everyPictureIsShown() throws IOException {
    try (Stream<Path> pictures = Files.list(Page.PROJECT.resolve("docs/images"))) {
      assertThat(pictures)
          .isSubsetOf(Page.all().stream().flatMap(LinksTest::targets).map(Target::file).toList());
    }
  }

  private static Stream<Target> targets(Page page) {
    return Stream.of(
            page.parts(Link.class).stream().map(Link::getDestination),
            page.parts(Image.class).stream().map(Image::getDestination),
            HTML_IMAGE.matcher(page.text()).results().map(image -> image.group(1)))
        .flatMap(links -> links)
        .filter(link -> !link.matches("[a-z]+:.*"))
        .map(link -> link.split("#", 2))
        .map(
            link ->
                new Target(
                    link[0].isEmpty()
                        ? page.path()
                        : page.path().resolveSibling(link[0]).normalize(),
                    link.length == 2 ? link[1] : ""));
  }

  /** As GitHub makes them from the headings. */
  private static List<String> anchors(Page page) {
    TextContentRenderer plain = TextContentRenderer.builder().build();
    return page.parts(Heading.class).stream()
        .map(heading -> plain.render(heading).strip().toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-'))
        .toList();
  }
}
