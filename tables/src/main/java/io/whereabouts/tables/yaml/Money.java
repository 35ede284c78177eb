package io.whereabouts.tables.yaml;

import io.whereabouts.tables.Decimals;
import io.whereabouts.tables.Spelling;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads amounts of one currency as people type them: 5, £5, 5 EUR, 5,- or 50p.
 *
 * @param writesPoints whether the file's other numbers prove that its points are decimal
 */
public record Money(String currency, boolean writesPoints) {
  private static final Pattern AMOUNT =
      Pattern.compile(
          "((?:\\p{L}+\\.(?= )|[\\p{L}\\p{Sc}])*+) ?([-+.\\d](?:.*?\\d)??)(?:[.,][-–]{1,2})?"
              + " ?([\\p{L}\\p{Sc}][\\p{L}\\p{Sc}. ]*)?");
  private static final Map<String, String> CERTAIN_SIGNS =
      Map.of("£", "GBP", "€", "EUR", "US$", "USD");
  private static final Map<String, List<String>> OTHER_SIGNS =
      Map.of(
          "JPY",
          List.of("円"),
          "CNY",
          List.of("元", "RMB"),
          "CAD",
          List.of("C$"),
          "CHF",
          List.of("Fr", "SFr"),
          "INR",
          List.of("Rs"));

  /** Those in which nobody pays a subject a thousand. */
  private static final List<String> LARGE_UNITS =
      List.of("EUR", "GBP", "USD", "CHF", "CAD", "AUD", "NZD", "SGD");

  private static final int LONGEST = 80;

  /** The code of a currency, from its code, its English name or a sign that only it has. */
  static String currency(String key, String value) {
    String code = CERTAIN_SIGNS.getOrDefault(value, value.toUpperCase(Locale.ROOT));
    try {
      return Currency.getInstance(code).getCurrencyCode();
    } catch (IllegalArgumentException e) {
      return LARGE_UNITS.stream()
          .filter(known -> value.equalsIgnoreCase(englishName(known)))
          .findFirst()
          .orElseThrow(
              () ->
                  new IllegalArgumentException(
                      "%s cannot be %s. Use a code such as EUR, GBP or USD."
                          .formatted(key, Spelling.quote(value)),
                      e));
    }
  }

  /** The decimal places of a currency's smallest unit. */
  public static int places(String currency) {
    return Math.max(0, Currency.getInstance(currency).getDefaultFractionDigits());
  }

  /** The most that a point could sensibly earn. */
  public BigDecimal largestRate() {
    return LARGE_UNITS.contains(currency) || places(currency) == 3
        ? BigDecimal.ZERO
        : BigDecimal.valueOf(1_000_000);
  }

  /** An amount of up to six places. */
  public BigDecimal amount(String key, String value) {
    Matcher parts = AMOUNT.matcher(value);
    if (value.length() > LONGEST || !parts.matches()) {
      return Values.notNegative(key, value);
    }
    String after = parts.group(3) == null ? "" : parts.group(3).replaceFirst(" ?per point$", "");
    BigDecimal number = Values.notNegative(key, parts.group(2));
    if (parts.group(1).isEmpty() && isHundredth(after)) {
      return Values.notNegative(key, number.setScale(6).movePointLeft(2).toPlainString());
    }
    for (String sign : List.of(parts.group(1), after)) {
      if (!sign.isEmpty() && signs().noneMatch(own -> plain(own).equals(plain(sign)))) {
        throw Values.refusal(
            key,
            value,
            "has %s, but currency is %s. Write the amount in %s, or change currency."
                .formatted(Spelling.quote(sign), currency, currency));
      }
    }
    return number;
  }

  /** An amount that can be handed over, with the currency's places. */
  public String payable(String key, String value) {
    Matcher parts = AMOUNT.matcher(value);
    int places = places(currency);
    if (value.length() <= LONGEST
        && parts.matches()
        && Decimals.couldBeThousands(parts.group(2))
        && places != 3
        && !(writesPoints && LARGE_UNITS.contains(currency) && parts.group(2).contains("."))) {
      throw new IllegalArgumentException(key + ": " + Decimals.bothReadings(parts.group(2)));
    }
    BigDecimal amount = amount(key, value);
    if (amount.scale() > places) {
      throw Values.refusal(key, value, "is not an amount that can be paid in " + currency + ".");
    }
    return amount.setScale(places).toPlainString();
  }

  private boolean isHundredth(String word) {
    List<String> words =
        currency.equals("GBP")
            ? List.of("p", "penny", "pence")
            : List.of("c", "ct", "cent", "cents", "¢");
    return LARGE_UNITS.contains(currency) && words.contains(plain(word));
  }

  /** The code, the name, and the sign abroad and in the countries that use it. */
  private Stream<String> signs() {
    Currency own = Currency.getInstance(currency);
    String name = englishName(currency);
    String noun = name.substring(name.lastIndexOf(' ') + 1);
    return Stream.concat(
        Stream.concat(
            Stream.of(
                currency, own.getSymbol(Locale.US), own.getSymbol(Locale.UK), noun, noun + "s"),
            OTHER_SIGNS.getOrDefault(currency, List.of()).stream()),
        // Loading every locale takes a while, so it happens only if the others did not match.
        Stream.of(own)
            .flatMap(unused -> Arrays.stream(Locale.getAvailableLocales()))
            .filter(locale -> locale.getCountry().length() == 2 && own.equals(usedIn(locale)))
            .map(own::getSymbol));
  }

  private static @Nullable Currency usedIn(Locale locale) {
    try {
      return Currency.getInstance(locale);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  private static String englishName(String code) {
    return Currency.getInstance(code).getDisplayName(Locale.ENGLISH);
  }

  private static String plain(String sign) {
    return Spelling.fold(Normalizer.normalize(sign, Normalizer.Form.NFKC)).replace(".", "");
  }
}
