package io.whereabouts.cli.browser;

import static io.whereabouts.cli.browser.SubjectPage.consent;
import static io.whereabouts.cli.browser.Tab.expect;

import org.junit.jupiter.api.Test;

class RehearsalIT extends Classroom {
  @Test
  void aHostRehearsesALabStudyCutsARoundShortAndErasesTheSeat() throws Exception {
    String code =
        create(
            "{experiment: lab, seats: 1, group_size: 1, rounds: 2, quiz: no, mechanism: constant,"
                + " seconds_per_reveal: none, payment: {currency: EUR, show_up: 5, per_point:"
                + " 0.01}}");
    Tab console = console(device(1280, 720), code);
    Phone subject = new Phone(console.page.context().waitForPage(() -> console.press("Rehearse")));
    subject.press("Begin");
    consent(subject, true).press("I have read");

    console.press("Move on group 1");
    console.press("Close the round");
    subject.sees("The experimenter cut this round short");
    subject.picture("subject-cut-short");
    subject.goOn();
    subject.reportHonestly(2);
    subject.goOn();

    subject.sees("This is a rehearsal, so nothing is paid");
    expect(subject.page.locator(".total td")).hasText("€6.00");
    subject.picture("subject-rehearsed");
    expect(console.row("rehearsal-1")).containsText("0.00");
    console.press("Erase rehearsal-1");
    console.press("Erase for good");
    expect(console.row("Player 1")).containsText("erased");
    console.picture("console-erased");
  }
}
