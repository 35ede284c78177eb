package io.whereabouts.cli.materials;

import com.google.protobuf.Message;
import io.roastedroot.quickjs4j.core.Builtins;
import io.roastedroot.quickjs4j.core.Engine;
import io.roastedroot.quickjs4j.core.HostFunction;
import io.roastedroot.quickjs4j.core.Runner;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;

/**
 * Runs the browser app's code in a JavaScript engine, so that the document has no words or layout
 * of its own. The app's materials/host.ts declares what the script is given.
 */
final class ScreenPainter {
  /**
   * A screen as the app drew it.
   *
   * @param captions what it shows only for a moment
   */
  record Painting(String html, List<String> captions) {}

  private final List<Screen> screens;
  private final List<Painting> paintings = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();
  private int current = -1;

  private ScreenPainter(List<Screen> screens) {
    this.screens = screens;
  }

  /** A painting for each screen, in their order. */
  static List<Painting> paint(
      String script, List<Screen> screens, String label, IntConsumer progress) {
    ScreenPainter painter = new ScreenPainter(screens);
    try (Runner runner =
        Runner.builder()
            .withEngine(Engine.builder().addBuiltins(painter.host(label, progress)).build())
            .build()) {
      runner.compileAndExec(script);
    }
    if (!painter.failures.isEmpty() || painter.paintings.size() != screens.size()) {
      throw new IllegalStateException("The screens could not all be drawn: " + painter.failures);
    }
    return painter.paintings;
  }

  private Builtins host(String label, IntConsumer progress) {
    return Builtins.builder("host")
        .addVoidToString(
            "nextPage", () -> ++current < screens.size() ? screens.get(current).page() : "")
        .addVoidToString("label", () -> label)
        .addStringToString("answer", this::answer)
        .add(
            new HostFunction(
                "unfolds", List.of(), Boolean.class, none -> screens.get(current).unfolds()),
            new HostFunction(
                "money",
                List.of(String.class, String.class, String.class),
                String.class,
                given ->
                    money((String) given.get(0), (String) given.get(1), (String) given.get(2))))
        .addStringToVoid(
            "painted",
            html -> {
              paintings.add(new Painting(html, new ArrayList<>()));
              progress.accept(paintings.size());
            })
        .addStringToVoid("caption", text -> paintings.get(current).captions().add(text))
        .addStringToVoid("failed", failures::add)
        .build();
  }

  private String answer(String method) {
    Message answer = screens.get(current).answers().get(method);
    // The padding alone stands for an answer that has no fields.
    return answer == null
        ? ""
        : answer.getSerializedSize() == 0
            ? "="
            : Base64.getEncoder().encodeToString(answer.toByteArray());
  }

  /** As the app's money.ts has a browser write it. Both follow the Unicode CLDR. */
  private static String money(String language, String code, String amount) {
    BigDecimal value = new BigDecimal(amount);
    Currency currency = Currency.getInstance(code);
    int digits = Math.max(currency.getDefaultFractionDigits(), value.scale());
    NumberFormat format = NumberFormat.getCurrencyInstance(Locale.forLanguageTag(language));
    format.setCurrency(currency);
    format.setMinimumFractionDigits(digits);
    format.setMaximumFractionDigits(digits);
    // A browser puts a space between letters and digits.
    return format.format(value).replaceFirst("(?<=\\p{L})(?=\\d)", "\u00a0");
  }
}
