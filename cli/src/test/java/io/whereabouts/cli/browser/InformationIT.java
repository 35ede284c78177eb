package io.whereabouts.cli.browser;

import org.junit.jupiter.api.Test;

class InformationIT extends Classroom {
  @Test
  void aPhoneDrawsTheOthersIntervalsAndSaysWhenTheyAreASample() throws Exception {
    String code =
        create(
            "{seats: 1, seed: 3, information: intervals, fill_with: truthful, seconds_per_reveal:"
                + " 0, blocks: [{rounds: 1, group_size: 5}, {rounds: 1, group_size: 80}]}");
    Phone phone = join(code, "Ada");

    phone.sees("The hollow bars show where the others in your group are.");
    Tab.expect(phone.page.locator(".their-known")).hasCount(4);
    phone.isAccessible();
    phone.picture("phone-others");

    phone.reportHonestly(1);
    phone.sees("49 of the 79 others");
    Tab.expect(phone.page.locator(".their-known")).hasCount(49);
    phone.picture("phone-others-many");
  }
}
