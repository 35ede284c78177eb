package io.whereabouts.cli.materials;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.whereabouts.cli.materials.ScreenPainter.Painting;
import io.whereabouts.proto.log.v1.Experiment;
import io.whereabouts.proto.log.v1.Plan;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.tables.report.Markup;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Every screen of a study, as one page of HTML that needs no script, server or other file. */
public final class Materials {
  private final Plan plan;
  private final List<Chapter> chapters;

  /** For the plan of an experiment. */
  public Materials(Plan plan, Mechanisms mechanisms) {
    this.plan = plan;
    chapters = StudyScreens.of(plan, mechanisms);
  }

  public int screenCount() {
    return screens().size();
  }

  /** It takes a moment for each screen, and tells how many are drawn. */
  public String html(IntConsumer progress) {
    Experiment design = plan.getExperiment();
    Iterator<Painting> paintings =
        ScreenPainter.paint(
                resource("materials.js"),
                screens(),
                design.getLabelsCount() == 0 ? "" : design.getLabels(0),
                progress)
            .iterator();
    String title = plan.getTitle().isEmpty() ? "A study" : plan.getTitle();
    StringBuilder page =
        new StringBuilder()
            .append(
                Markup.of(
                    """
                    <!doctype html>
                    <html lang="en">
                    <meta charset="utf-8">
                    <meta name="viewport" content="width=device-width, initial-scale=1">
                    <meta http-equiv="content-security-policy" content="default-src 'none'; \
                    style-src 'unsafe-inline'; font-src data:; form-action 'none'">
                    <title>%s: materials</title>
                    """,
                    title))
            .append("<style>\n" + resource("materials.css") + "</style>\n")
            .append("<div class=\"materials\">\n")
            .append(introduction(title));
    for (int number = 1; number <= chapters.size(); number++) {
      Chapter chapter = chapters.get(number - 1);
      page.append(
              Markup.of(
                  "<section id=\"chapter-%s\">\n<h2>%s. %s</h2>\n",
                  String.valueOf(number), String.valueOf(number), chapter.title()))
          .append(about(chapter.about()));
      for (int index = 0; index < chapter.screens().size(); index++) {
        page.append(
            screen(number + "." + (index + 1), chapter.screens().get(index), paintings.next()));
      }
      page.append("</section>\n");
    }
    return page.append("</div>\n</html>\n").toString();
  }

  private List<Screen> screens() {
    return chapters.stream().flatMap(chapter -> chapter.screens().stream()).toList();
  }

  private Markup introduction(String title) {
    Experiment design = plan.getExperiment();
    return Markup.of(
        """
        <header>
        <h1>%s: what subjects see</h1>
        <p>Each frame holds a screen of this %s study, drawn by the code that draws it for subjects. \
        Text outside the frames is not shown to them.</p>
        <p>The reports, results, payments and completion codes are made up for this document. %s \
        A result's sentences vary with what happened in the round.</p>
        %s<ol>
        %s</ol>
        </header>
        """,
        title,
        design.getOnline() ? "online" : "laboratory",
        design.getTableDealsCount() > 0
            ? "The intervals and locations are the real ones from the study's table, so keep this"
                + " document from its subjects."
            : "So are the intervals and locations.",
        about(
            plan.getLanguage().isEmpty()
                ? "Subjects see the screens in their browser's language, if that is German or"
                    + " Spanish, and otherwise in English as here."
                : ""),
        Markup.join(
            IntStream.range(0, chapters.size())
                .mapToObj(
                    index ->
                        Markup.of(
                            "<li><a href=\"#chapter-%s\">%s</a></li>\n",
                            String.valueOf(index + 1), chapters.get(index).title()))));
  }

  private String screen(String number, Screen screen, Painting painting) {
    String language = plan.getLanguage().isEmpty() ? "en" : plan.getLanguage();
    List<String> captions = painting.captions().stream().distinct().toList();
    return Markup.of(
            "<article>\n<h3>%s %s</h3>\n%s<div class=\"screen\" lang=\"%s\">",
            number, screen.title(), about(screen.about()), language)
        + painting.html()
        + "</div>\n"
        + about(
            captions.isEmpty()
                ? ""
                : "The picture is built up in steps. The earlier ones are captioned: “"
                    + String.join("” “", captions)
                    + "”")
        + "</article>\n";
  }

  private static Markup about(String text) {
    return text.isEmpty() ? Markup.of("") : Markup.of("<p class=\"about\">%s</p>\n", text);
  }

  static String resource(String name) {
    try (InputStream in = requireNonNull(Materials.class.getResourceAsStream("/web/" + name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
