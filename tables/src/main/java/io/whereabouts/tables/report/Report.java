package io.whereabouts.tables.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** An HTML page that loads nothing and runs nothing, in light and dark. */
public final class Report {
  private static final String STYLE =
      """
      :root{color-scheme:light dark;--paper:#f8f5ee;--ink:#1c2330;--soft:#535d6e;--line:#ddd6c6}
      @media(prefers-color-scheme:dark){:root{--paper:#11151c;--ink:#eef1f5;--soft:#a7b1c0;--line:#2e3745}}
      body{max-width:70rem;margin:2rem auto;padding:0 1rem;background:var(--paper);color:var(--ink);font:1rem/1.5 system-ui,sans-serif}
      h1,h2,h3{line-height:1.2}h2{margin-top:2.5rem}p{max-width:48rem}
      .table{overflow-x:auto}table{border-collapse:collapse;font-variant-numeric:tabular-nums}
      th,td{padding:.35rem 1.2rem .35rem 0;border-bottom:1px solid var(--line);text-align:left;vertical-align:top}
      th{color:var(--soft);font-size:.875rem}
      .charts{display:grid;grid-template-columns:repeat(auto-fill,minmax(min(100%,var(--least)),1fr));gap:.75rem;margin:1rem 0}
      .warning{padding:.5rem .8rem;border-radius:.5rem;background:#e69f0030;font-weight:600}
      details{margin:.6rem 0}summary{cursor:pointer;font-weight:600}.note{color:var(--soft);font-size:.875rem}
      svg{width:100%;height:auto;border-radius:.5rem}
      """;

  private final String title;
  private final List<Markup> parts = new ArrayList<>();

  /** A page with this heading. */
  public Report(String title) {
    this.title = title;
  }

  /** Begins a section. */
  public Report section(String heading) {
    return add(Markup.of("<h2>%s</h2>", heading));
  }

  /** Begins a part of a section. */
  public Report subsection(String heading) {
    return add(Markup.of("<h3>%s</h3>", heading));
  }

  /** Adds a paragraph. */
  public Report paragraph(String text) {
    return add(Markup.of("<p>%s</p>", text));
  }

  /** Adds a paragraph that must not be missed. */
  public Report warning(String text) {
    return add(Markup.of("<p class=\"warning\">%s</p>", text));
  }

  /** Adds a remark in small print. */
  public Report note(String text) {
    return add(Markup.of("<p class=\"note\">%s</p>", text));
  }

  /** Adds what the action adds, hidden until its summary is pressed. */
  public Report folded(String summary, Consumer<Report> content) {
    add(Markup.of("<details><summary>%s</summary>", summary));
    content.accept(this);
    return add(Markup.of("</details>"));
  }

  /** Adds a table. A cell is text, a number or markup. */
  public Report table(List<String> headings, Stream<List<Object>> rows) {
    return add(
        Markup.of(
            "<div class=\"table\"><table><thead><tr>%s</tr></thead><tbody>%s</tbody></table></div>",
            Markup.join(
                headings.stream().map(heading -> Markup.of("<th scope=\"col\">%s</th>", heading))),
            Markup.join(
                rows.map(
                    row ->
                        Markup.of(
                            "<tr>%s</tr>",
                            Markup.join(
                                row.stream().map(cell -> Markup.of("<td>%s</td>", cell))))))));
  }

  /** Adds charts, up to so many side by side. */
  public Report charts(int across, Stream<Markup> charts) {
    return add(
        Markup.of(
            "<div class=\"charts\" style=\"--least:%srem\">%s</div>",
            64 / across, Markup.join(charts)));
  }

  /** The page, in UTF-8. */
  public byte[] bytes() {
    return Markup.of(
            """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="content-security-policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>%s</title>
            <style>%s</style>
            <main>
            <h1>%s</h1>
            %s
            </main>
            </html>
            """,
            title, Markup.of(STYLE), title, Markup.join(parts.stream()))
        .toString()
        .getBytes(UTF_8);
  }

  private Report add(Markup part) {
    parts.add(part);
    return this;
  }
}
