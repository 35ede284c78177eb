package io.whereabouts.cli.browser;

import static io.whereabouts.cli.browser.Tab.expect;

import io.whereabouts.client.HostClient;
import io.whereabouts.proto.v1.ExportSessionRequest;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The administrator adds a host, who shares a session and then loses their key. */
class HostsIT extends Classroom {
  @Test
  void aHostIsAddedSharesASessionAndIsRevoked() throws Exception {
    String others = create("title: Not for Ada");
    HostClient bo = client.host(host.hosting().add("Bo"));
    Tab administrator = console(device(1280, 720));
    administrator.link("Hosts").click();
    administrator.field("Name of a new host").fill("Ada");
    administrator.press("Add");
    String link = administrator.field("Link to their console").inputValue();
    HostClient ada = client.host(administrator.field("Their key").inputValue());
    administrator.picture("hosts-key");
    administrator.press("Done");
    administrator.press("Limits: Ada");
    administrator.field("Open sessions").fill("7");
    administrator.press("Save");
    administrator.sees("0 of 7");
    administrator.isAccessible();

    String code = ada.create("title: Week 1").getProgress().getCode();
    client.join(code, "Cy");
    ada.end(code);
    Tab console = new Tab(device(320, 640).newPage());
    console.page.navigate(link);
    console.sees("Signed in as Ada");
    console.sees("Week 1");
    console.seesNo(others);
    console.link(code).click();
    console.field("A colleague’s name as a host").fill("bo");
    console.press("Share");
    expect(console.button("Stop sharing with Bo")).isVisible();
    console.isAccessible();
    console.picture("hosts-sharing");
    bo.export(ExportSessionRequest.newBuilder().setCode(code).build(), piece -> {});

    administrator.press("Revoke: Ada");
    administrator.press("Revoke the key");
    administrator.sees("Revoked");
    administrator.picture("hosts-list");
    console.link("All sessions").click();
    console.sees("replaced or revoked");

    administrator.link("Data").click();
    administrator.press("Set the period");
    administrator.field("Days from a session’s end (empty for no period)").fill("10");
    administrator.press("Save");
    List.of("erased 10 days after", "Week 1", "Exported", "Shared with Bo")
        .forEach(administrator::sees);
    administrator.isAccessible();
    administrator.picture("hosts-data");
    administrator.link("All sessions").click();
    administrator.sees("1 session will be erased within two weeks");
    administrator.picture("hosts-home");
  }
}
