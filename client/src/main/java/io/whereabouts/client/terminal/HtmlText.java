package io.whereabouts.client.terminal;

/** Shows an experimenter's text, which the server has made into simple HTML, as paragraphs. */
final class HtmlText {
  private HtmlText() {}

  static void draw(Page page, String html) {
    html.replaceAll("<li[^>]*>\\s*(<p>)?", "\0- ")
        .replaceAll("<br ?/?>|</tr>", "\0")
        .replaceAll("</t[dh]>", " | ")
        .replaceAll("</(p|h\\d|ul|ol|pre|table|blockquote)>", "\0\1\0")
        .replaceAll("<a [^>]*href=\"([^\"]*)\"[^>]*>([^<]*)</a>", "$2 ($1)")
        .replaceAll("<[^>]*>", "")
        .replaceAll("\\s+", " ")
        .replace('\0', '\n')
        .lines()
        .filter(line -> !line.isBlank())
        .forEach(
            line -> {
              if (line.equals("\1")) {
                page.gap();
              } else {
                page.say(Ink.PLAIN, unescaped(line.strip()));
              }
            });
  }

  private static String unescaped(String text) {
    return text.replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&amp;", "&");
  }
}
