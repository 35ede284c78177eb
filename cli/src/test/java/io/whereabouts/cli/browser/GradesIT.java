package io.whereabouts.cli.browser;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import io.whereabouts.client.PlayerClient;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class GradesIT extends Classroom {
  @Test
  void theConsoleGivesAGradebookBackFilledAndSaysWhoIsUnmatched() throws Exception {
    String code = create("{homework: {}, rounds: 2}");
    PlayerClient zoe = client.joinAsStudent(code, "Zoë", "ZLUND", "");
    zoe.submit(1, zoe.view().getTurn().getKnown());
    client.joinAsStudent(
        code, "Stray", "a.very.long.address.with.no.space.in.it@students.uni.example", "");
    String form =
        """
        Last Name\tUsername\tWeek 3 [Total Pts: 20 Score] |13
        Lund\tzlund\t%s
        Lee\tblee\t
        """;

    Tab console = console(device(1280, 900), code);
    console
        .field("Your gradebook")
        .setInputFiles(Files.writeString(folder.resolve("course.xls"), form.formatted(""), UTF_16));
    console.field("Column to fill or add").fill("Username");
    console.press("Fill the gradebook");
    console.sees("says who the students are");
    console.field("Column to fill or add").fill("Week 3");
    Download filled = console.page.waitForDownload(() -> console.press("Fill the gradebook"));

    assertThat(filled.suggestedFilename()).isEqualTo("course-filled.xls");
    assertThat(filled.path()).hasBinaryContent(form.formatted("10").getBytes(UTF_16));
    console.sees("Row 3: Lee | blee");
    console.sees("grade 0: the ID is in no row");
    console.picture("console-grades");
    console.isAccessible();
    console.page.setViewportSize(320, 640);
    assertThat(console.field("Grades").evaluate("card => card.scrollWidth < innerWidth"))
        .isEqualTo(true);
  }
}
