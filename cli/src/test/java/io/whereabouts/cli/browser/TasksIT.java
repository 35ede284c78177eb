package io.whereabouts.cli.browser;

import static io.whereabouts.cli.browser.Tab.expect;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class TasksIT extends Classroom {
  private static final String STUDY =
      """
      {experiment: online, seed: 4, quiz: no, group_size: 3, bots_per_group: 2, rounds: 2,
       belief: honesty, seconds_per_round: none, seconds_per_reveal: 0,
       price_lists: [{type: risk}, {type: ambiguity, prize: 3}],
       payment: {currency: GBP, show_up: 2, per_point: 0.01, belief_prize: 1.50}}
      """;

  private static void switchAfter(Phone phone, int row) {
    List<Locator> rows = phone.page.locator(".price-row").all();
    for (int index = 0; index < rows.size(); index++) {
      rows.get(index).locator("input").nth(index < row ? 0 : 1).check();
    }
  }

  @Test
  void aSubjectIsToldOfThePrizesGivesBeliefsAndChoicesAndSeesHowTheyWerePaid() throws Exception {
    String code = create(STUDY);
    Phone phone =
        SubjectPage.begin(
            device(320, 640).newPage(), server.url() + "/join/" + code + "?PROLIFIC_PID=ada");
    phone.sees("can win you a prize of £1.50");
    phone.sees("adds up to £3.85");
    phone.picture("tasks-consent");
    SubjectPage.consent(phone, true).sees("an error of 30 wins 91 times in 100");
    phone.picture("tasks-instructions");
    phone.press("I have read");

    phone.reportHonestly(1);
    phone.sees("Add your estimate about the others");
    phone.isAccessible();
    phone.picture("tasks-belief");
    phone.field("Your estimate, from 0 to 100%").fill("80 %");
    phone.press("Send");
    phone.sees("Round 2 of");
    phone.field("Your estimate, from 0 to 100%").fill("80");
    phone.reportHonestly(2);

    phone.sees("list 1 of 2");
    switchAfter(phone, 6);
    expect(phone.page.locator(".countdown")).isInViewport();
    phone.page.reload();
    expect(phone.page.locator(".price-row :checked")).hasCount(10);
    phone.picture("tasks-risk");
    phone.press("Send my choices");
    phone.field("yellow").check();
    switchAfter(phone, 4);
    phone.isAccessible();
    phone.picture("tasks-ambiguity");
    phone.press("Send my choices");

    phone.sees("You said 80%. The right answer was 100%.");
    phone.picture("tasks-paid");
    List<BigDecimal> lines =
        phone.page.locator(".receipt td").allInnerTexts().stream()
            .map(amount -> new BigDecimal(amount.substring(1)))
            .toList();
    assertThat(lines).hasSize(5);
    assertThat(lines.stream().limit(4).reduce(BigDecimal::add)).contains(lines.get(4));
  }
}
