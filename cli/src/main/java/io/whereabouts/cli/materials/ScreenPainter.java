package io.whereabouts.cli.materials;

import com.google.protobuf.Message;
import io.roastedroot.quickjs4j.core.Builtins;
import io.roastedroot.quickjs4j.core.Engine;
import io.roastedroot.quickjs4j.core.HostFunction;
import io.roastedroot.quickjs4j.core.Runner;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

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

  private final Supplier<Optional<Screen>> screens;
  private final Consumer<Painting> painted;
  private final Consumer<String> failed;
  private Optional<Screen> current = Optional.empty();
  private List<String> captions = new ArrayList<>();

  /** It paints screens until there is none. A painting gets its captions before the next begins. */
  ScreenPainter(
      Supplier<Optional<Screen>> screens, Consumer<Painting> painted, Consumer<String> failed) {
    this.screens = screens;
    this.painted = painted;
    this.failed = failed;
  }

  /** A painting for each screen, in their order. */
  static List<Painting> paint(
      String script, List<Screen> screens, String label, IntConsumer progress) {
    Queue<Screen> waiting = new ArrayDeque<>(screens);
    List<Painting> paintings = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    new ScreenPainter(
            () -> Optional.ofNullable(waiting.poll()),
            painting -> {
              paintings.add(painting);
              progress.accept(paintings.size());
            },
            failures::add)
        .run(script, label);
    if (!failures.isEmpty() || paintings.size() != screens.size()) {
      throw new IllegalStateException("The screens could not all be drawn: " + failures);
    }
    return paintings;
  }

  void run(String script, String label) {
    try (Runner runner =
        Runner.builder().withEngine(Engine.builder().addBuiltins(host(label)).build()).build()) {
      runner.compileAndExec(script);
    }
  }

  private Builtins host(String label) {
    return Builtins.builder("host")
        .addVoidToString(
            "nextPage",
            () -> {
              current = screens.get();
              return current.map(Screen::page).orElse("");
            })
        .addVoidToString("label", () -> label)
        .addStringToString("answer", this::answer)
        .add(
            new HostFunction(
                "unfolds", List.of(), Boolean.class, none -> current.orElseThrow().unfolds()),
            new HostFunction(
                "money",
                List.of(String.class, String.class, String.class),
                String.class,
                given ->
                    money((String) given.get(0), (String) given.get(1), (String) given.get(2))))
        .addStringToVoid(
            "painted",
            html -> {
              captions = new ArrayList<>();
              painted.accept(new Painting(html, captions));
            })
        .addStringToVoid("caption", text -> captions.add(text))
        .addStringToVoid("failed", failed)
        .build();
  }

  private String answer(String method) {
    Message answer = current.orElseThrow().answers().get(method);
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
