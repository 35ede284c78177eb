package io.whereabouts.cli.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import io.whereabouts.cli.Installation.Run;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StudyIT extends Classroom {
  private String openLab() throws InterruptedException {
    return host.create(
            "{experiment: lab, study: s, ask_id: yes, language: de, room: lab, roster: r.csv,"
                + " seats: 1, group_size: 1, rounds: 1, quiz: no}",
            Map.of("r.csv", ByteString.copyFromUtf8("label\nA1\n")))
        .getProgress()
        .getCode();
  }

  @Test
  void aLabComputerRefusesAnIdThatPlayedAnEarlierSessionInATerminal() throws Exception {
    String link = host.roomLinks(openLab()).get(0).getPath();
    Run terminal = jar.start("play", server.url() + link, "--id", "ann");
    try (OutputStream typed = terminal.process().getOutputStream()) {
      typed.write("yes\n45\n".getBytes(StandardCharsets.UTF_8));
    }
    assertThat(terminal.result()).contains("You are A1", "You have completed the study.");
    String code = openLab();
    Phone computer = phone();
    computer.page.navigate(url(link));

    computer.field("Ihre Teilnahme-ID").fill("Ann");
    computer.press("Beginnen");
    computer.sees("Niemand kann zweimal teilnehmen");
    Tab.expect(computer.field("Ihre Teilnahme-ID")).hasValue("Ann");
    computer.isAccessible();
    computer.picture("room-id-refused");
    computer.field("Ihre Teilnahme-ID").fill("bo");
    computer.field("Ihre Teilnahme-ID").press("Enter");

    Tab.expect(computer.page.locator("header.top")).isVisible();
    assertThat(host.view(code).getSeats(0).getSubject().getOutsideId()).isEqualTo("bo");
  }
}
