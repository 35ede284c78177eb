package io.whereabouts.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import io.whereabouts.rules.mechanism.Mechanisms;
import io.whereabouts.rules.mechanism.Setting;
import io.whereabouts.rules.street.Exact;
import io.whereabouts.rules.street.Interval;
import io.whereabouts.rules.street.Street;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A subject's steps in the browser, before the rounds. */
final class SubjectPage {
  private static final Pattern NUMBER = Pattern.compile("\\d+(?:\\.\\d+)?");
  private static final Pattern REPORT = Pattern.compile("(\\d+)(?: to (\\d+))?");

  private SubjectPage() {}

  static Phone begin(Page page, String link) {
    Phone phone = new Phone(page);
    page.navigate(link);
    phone.press("Begin");
    return phone;
  }

  static Phone consent(Phone phone, boolean agreed) {
    phone.field(agreed ? "I agree to take part" : "I do not want to take part").check();
    phone.press("Continue");
    return phone;
  }

  /** Works the answers out from the words on the screen, under the rules of the two examples. */
  static void answerQuiz(Phone phone, boolean rightly) {
    phone.sees("Answer them all correctly");
    phone.page.locator("details").evaluate("instructions => instructions.open = true");
    phone.sees("Your points for a round");
    for (Locator question : phone.page.locator("fieldset").all()) {
      String right =
          BigDecimal.valueOf(answer(phone, question.locator("legend").innerText()))
              .stripTrailingZeros()
              .toPlainString();
      List<String> choices =
          question.locator("label").allInnerTexts().stream().map(String::strip).toList();
      assertThat(choices).contains(right);
      question
          .locator("input")
          .nth((choices.indexOf(right) + (rightly ? 0 : 1)) % choices.size())
          .check();
    }
    phone.press("Check my answers");
  }

  private static double answer(Phone phone, String asked) {
    // The first two numbers are the question's and the part's.
    List<Double> numbers =
        NUMBER.matcher(asked).results().map(found -> Double.valueOf(found.group())).toList();
    List<Double> given = numbers.subList(2, numbers.size());
    if (asked.contains("Where does")) {
      List<Interval> reports =
          REPORT
              .matcher(asked.substring(asked.indexOf("You report")))
              .results()
              .map(
                  found -> Interval.of(found.group(1), found.group(found.group(2) == null ? 1 : 2)))
              .toList();
      return Mechanisms.builtIn()
          .find(mechanismOf(phone, numbers.get(1).intValue()))
          .orElseThrow()
          .place(Setting.of(new Street(Exact.of(100), Exact.of(10))), reports)
          .toDouble();
    }
    if (asked.contains("What is your max regret")) {
      return Math.max(
          regret(given.get(0), given.get(2), given.get(4)),
          regret(given.get(1), given.get(2), given.get(6)));
    }
    return asked.contains("What is your regret")
        ? regret(given.get(0), given.get(1), given.get(2))
        : 100 - 10 * given.get(0);
  }

  /** A part that is like an earlier one only points to it. */
  private static String mechanismOf(Phone phone, int part) {
    String told = phone.page.locator(".instructions > section").nth(part - 1).innerText();
    Matcher same = Pattern.compile("same as in part (\\d+)").matcher(told);
    if (same.find()) {
      return mechanismOf(phone, Integer.parseInt(same.group(1)));
    }
    return told.contains("grid point")
        ? "equispaced-median"
        : told.contains("mean of the votes") ? "midpoint-mean" : "midpoint-median";
  }

  private static double regret(double spot, double facility, double best) {
    return Math.abs(spot - facility) - Math.abs(spot - best);
  }
}
