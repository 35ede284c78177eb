package io.whereabouts.cli.browser;

import static io.whereabouts.cli.browser.Tab.expect;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.whereabouts.proto.v1.Address;
import io.whereabouts.proto.v1.DescribeServerResponse;
import io.whereabouts.proto.v1.JoinRequest;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.PlayerServiceGrpc;
import io.whereabouts.proto.v1.SessionSummary;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class ConsoleIT extends Classroom {
  @Test
  void onlyTheHostKeySignsInAndItLeavesTheAddressBar() throws Exception {
    String code = create("");
    Tab stranger = new Tab(device(1280, 720).newPage());
    stranger.page.navigate(url("/host#key=" + host.view(code).getSpectatorToken()));
    stranger.sees("not this server’s host key");
    stranger.isAccessible();
    stranger.field("Host key").fill(jar.hostKey());
    stranger.press("Sign in");
    stranger.sees(code);

    assertThat(console(device(1280, 720)).page.url()).isEqualTo(url("/host"));
  }

  @Test
  void aFormShowsFaultsAndWarningsBesideItsFields() throws Exception {
    Tab console = console(device(1280, 720));
    console.isAccessible();
    console.press("Form");
    Locator delta = console.field("Widest interval, δ");
    delta.fill("120");
    expect(delta).hasAccessibleDescription(Pattern.compile("longer than the street"));
    console.field("Rounds").fill("many");
    expect(console.field("Rounds")).hasAccessibleDescription(Pattern.compile("not a number"));
    console.isAccessible();

    console.field("Rounds").fill("2");
    console.field("Length of the street").fill("15");
    delta.fill("8");
    expect(delta).hasAccessibleDescription(Pattern.compile("snapped-median"));
    console.field("Title").fill("Week 3: \"medians\" # <b>");
    console.press("Add a block");
    console.press("Open the lobby");
    List.of("Week 3: \"medians\" # <b>", "7 rounds to play", "snapped-median")
        .forEach(console::sees);
    String code = console.page.url().replaceAll(".*=", "");
    assertThat(host.view(code).getRules().getParPoints()).isTrue();
  }

  @Test
  void aPastedFileShowsItsFaultsByLine() throws Exception {
    Tab console = console(device(1280, 720));
    console.press("File");
    console.field("Session file").fill("title: Pasted\nronds: 3");
    expect(console.field("Session file"))
        .hasAccessibleDescription(Pattern.compile("Line 2.*Did you mean rounds"));
    console.isAccessible();
    console.field("Session file").fill("title: Pasted\nrounds: 3");
    console.button("Open the lobby").dblclick();
    console.sees("3 rounds to play");
    assertThat(host.list()).filteredOn(session -> session.getTitle().equals("Pasted")).hasSize(1);
  }

  @Test
  void theHostRunsASessionFromLobbyToDeletion() throws Exception {
    String code = create("{rounds: 3, seconds_per_round: 600, seconds_per_reveal: none}");
    Phone ada = join(code, "Ada");
    Phone bo = join(code, "Bo");
    Phone cy = join(code, "Cy");
    Tab first = console(device(1280, 720), code);
    first.press("Lock joining");
    first.sees("Joining is locked");
    first.button("Start the game").dblclick(new Locator.DblclickOptions().setDelay(150));
    first.sees("Round 1 of 3: Reporting");
    first.page.context().close();

    ada.report(1, "10", "20");
    bo.page.context().close();
    Tab console = console(device(360, 740), code);
    expect(console.row("Ada")).containsText("reported");
    expect(console.row("Cy")).containsText("deciding");
    expect(console.row("Bo")).containsText("gone");
    console.press("Pause");
    ada.sees("Paused");
    console.press("Add 30 seconds");
    expect(console.page.getByRole(AriaRole.TIMER)).hasText(Pattern.compile("^(10:|9:[3-5])"));
    console.press("Resume");
    console.press("Rejoin link for Bo");
    Phone borrowed = phone();
    borrowed.page.navigate(console.field("Rejoin link").inputValue());
    console.isAccessible();
    console.press("Done");
    borrowed.report(1, "30", "40");
    console.press("Remove Cy");
    console.press("Remove$");
    cy.sees("The host has removed you");
    assertThat(host.view(code).getProgress().getPhase()).isEqualTo(Phase.PHASE_REVEAL);

    console.press("Next round$");
    ada.report(2, "70", "80");
    console.sees("1 of 2 have reported");
    console.press("Close the round now");
    console.sees("The facility goes to 75");
    console.isAccessible();
    console.press("End the session");
    console.press("End it");
    ada.sees("The game is over");

    console.link("All sessions").click();
    console.field("Past sessions").getByText(code).click();
    console.press("Previous round");
    console.sees("The facility goes to 35");
    console.press("Delete this session");
    console.press("Delete for good");
    console.sees("New session");
    assertThat(host.list()).extracting(SessionSummary::getCode).doesNotContain(code);
  }

  @Test
  void aTeacherSetsHomeworkInTheirOwnZoneAndLooksAfterAStudent() throws Exception {
    Tab console =
        console(
            device(
                new Browser.NewContextOptions()
                    .setViewportSize(1280, 720)
                    .setTimezoneId("Asia/Tokyo")));
    console.press("Set up homework");
    console.field("Closes").fill("2099-03-14T18:00");
    console.press("Create the homework");
    console.sees("Sat 14 Mar 2099, 18:00");
    console.sees("Asia/Tokyo");
    String code = console.field("Link for students").inputValue().replaceAll(".*/", "");
    String name = "W".repeat(32);
    enrol(code, name, "s1234567");
    expect(console.row(name)).containsText("0 of 14");
    console.seesNo("s1234567");
    console.field("Show student IDs").check();
    console.sees("s1234567");
    for (int width : List.of(1000, 640, 320)) {
      console.page.setViewportSize(width, 720);
      BoundingBox last = console.button("Erase W").boundingBox();
      BoundingBox card = console.field("Students").boundingBox();
      assertThat(last.x + last.width).isLessThan(card.x + card.width);
    }
    console.isAccessible();

    console.press("Extend for W");
    console.field("New closing time").fill("2099-03-21T09:30");
    console.press("Save");
    console.sees("extended to Sat 21 Mar 2099, 09:30");
    assertThat(host.view(code).getSeats(0).getExtendedUntilMillis())
        .isEqualTo(Instant.parse("2099-03-21T00:30:00Z").toEpochMilli());
    console.press("Rename W");
    console.field("New name").fill("Ada");
    console.field("New name").press("Enter");
    console.press("Remove Ada");
    console.press("Remove$");
    console.press("Readmit Ada");
    expect(console.row("Ada")).containsText("not begun");
    console.link("All sessions").click();
    console.sees("Homework, open");
  }

  private void enrol(String code, String name, String id) {
    ManagedChannel channel =
        ManagedChannelBuilder.forTarget(URI.create(server.url()).getAuthority())
            .usePlaintext()
            .build();
    try {
      JoinRequest request =
          JoinRequest.newBuilder()
              .setCode(code)
              .setName(name)
              .setStudentId(id)
              .setJoinKey(UUID.randomUUID().toString())
              .build();
      assertThat(PlayerServiceGrpc.newBlockingStub(channel).join(request).getToken()).isNotEmpty();
    } finally {
      channel.shutdownNow();
    }
  }

  @Test
  void aServerOnLoopbackSaysThatPhonesCannotJoin() throws Exception {
    Tab console = new Tab(device(1280, 720).newPage());
    console.page.navigate(server.run().await("Host console: +(\\S+)\\s"));
    console.sees("Phones cannot join");
    console.sees("whereabouts serve --lan");
  }

  @Test
  void withSeveralAddressesTheHostPicksTheOneInTheQrCode() throws Exception {
    String code = create("");
    BrowserContext laptop = device(1280, 720);
    // A test listens on loopback alone, so the server's description of its networks is made up.
    laptop.route(
        "**/DescribeServer",
        route ->
            answer(
                route,
                DescribeServerResponse.newBuilder()
                    .addAddresses(
                        Address.newBuilder().setUrl("http://192.0.2.7:8080").setNetwork("wifi"))
                    .addAddresses(
                        Address.newBuilder().setUrl("http://198.51.100.9:8080").setNetwork("cable"))
                    .build()
                    .toByteArray()));
    Tab console = new Tab(laptop.newPage());
    console.page.navigate(server.url() + "/host#key=" + jar.hostKey() + "&session=" + code);
    Tab projector = new Tab(laptop.waitForPage(() -> console.link("Open the projector").click()));
    assertThat(scan(projector)).isEqualTo("http://192.0.2.7:8080/join/" + code);

    console.field("Address in the QR code").selectOption("http://198.51.100.9:8080");
    projector.sees("198.51.100.9:8080");
    assertThat(List.of(scan(console), scan(projector)))
        .containsOnly("http://198.51.100.9:8080/join/" + code);
    console.seesNo("Phones cannot join");
  }

  private static void answer(Route route, byte[] message) {
    byte[] trailer = "grpc-status: 0\r\n".getBytes(UTF_8);
    ByteBuffer frames =
        ByteBuffer.allocate(10 + message.length + trailer.length)
            .put((byte) 0)
            .putInt(message.length)
            .put(message)
            .put((byte) 0x80)
            .putInt(trailer.length)
            .put(trailer);
    route.fulfill(
        new Route.FulfillOptions()
            .setContentType("application/grpc-web+proto")
            .setBodyBytes(frames.array()));
  }

  /** Reads the QR code from its pixels, with a decoder that shares no code with the page. */
  private static String scan(Tab tab) throws Exception {
    BufferedImage image =
        ImageIO.read(new ByteArrayInputStream(tab.page.locator(".qr").screenshot()));
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    return new QRCodeReader()
        .decode(
            new BinaryBitmap(
                new HybridBinarizer(
                    new RGBLuminanceSource(image.getWidth(), image.getHeight(), pixels))))
        .getText();
  }
}
