package io.whereabouts.cli.browser;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;

/** A subject's steps in the browser, before the rounds. */
final class SubjectPage {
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

  /** The right answers are worked out by hand, for a street of 100. */
  static void answerQuiz(Phone phone, boolean rightly) {
    phone.sees("Answer them all correctly");
    for (Locator question : phone.page.locator("fieldset").all()) {
      String asked = question.locator("legend").innerText();
      String right =
          asked.contains("three reports")
              ? (asked.contains("mean of") ? "40" : "30")
              : asked.contains("your distance")
                  ? "15"
                  : asked.contains("What is your regret") ? "5" : "80";
      question
          .getByLabel(
              !rightly && right.equals("15") ? "55" : right,
              new Locator.GetByLabelOptions().setExact(true))
          .check();
    }
    phone.press("Check my answers");
  }
}
