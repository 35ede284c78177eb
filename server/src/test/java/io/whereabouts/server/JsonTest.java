package io.whereabouts.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.util.JsonFormat;
import io.whereabouts.client.HostClient;
import io.whereabouts.client.PlayerClient;
import io.whereabouts.client.WhereaboutsClient;
import io.whereabouts.proto.v1.Interval;
import io.whereabouts.proto.v1.SubmitRequest;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A slip in a JSON request is refused by name, and never taken for a zero. */
class JsonTest {
  private static ProxiedServer port;
  private static WhereaboutsClient client;

  @BeforeAll
  static void serve(@TempDir Path folder) {
    port = new ProxiedServer(folder);
    client = WhereaboutsClient.connect(port.server.localUrl());
  }

  @AfterAll
  static void stop() {
    client.close();
    port.close();
  }

  private static PlayerClient playerInRoundOne() throws InterruptedException {
    HostClient host = client.host(port.server.hostKey());
    String code = host.create("seconds_per_round: none").getProgress().getCode();
    PlayerClient player = client.join(code, "Ada");
    client.join(code, "Bo");
    host.advance(host.view(code).getProgress());
    return player;
  }

  private static String post(String call, String secret, String json) throws Exception {
    return ProxiedServer.post(port.server.port(), call, secret, json);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'round': 1, 'report': {'lo': 41, 'hi': 49}}         | has no field 'lo'
          {'round': 1, 'report': {'Low': 1, 'high': 9}}        | has no field 'Low'
          {'round': 1, 'report': {'report': {'high': 9}}}      | has no field 'report'
          {'round': 1, 'report': {'low': null, 'high': null}}  | 'low' in 'report' is not a number
          {'round': 1, 'report': {'low': '', 'high': ''}}      | INVALID_ARGUMENT
          {'round': 1, 'report': {'low': 41}}                  | 'high' is missing
          {'round': 1, 'report': [41, 49]}                     | is not an interval
          {'round': 1, 'report': []}                           | is not an interval
          {'round': 1, 'report': ''}                           | is not an interval
          {'round': 1, 'report': null}                         | 'report' is null
          {'round': 1}                                         | report is missing
          {'round': 1, 'low': 41, 'high': 49}                  | no field 'low' or 'high'
          {'rond': 1, 'report': {'low': 41, 'high': 49}}       | no field 'rond'
          {'round': 1, 'report': {'low': 41,                   | cannot be read
          """)
  void aMistakenReportIsRefusedAndNotStored(String json, String reason) throws Exception {
    PlayerClient player = playerInRoundOne();

    assertThat(post("PlayerService/Submit", player.token(), json))
        .startsWith("400")
        .contains(reason);
    assertThat(player.view().getTurn().hasReport()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          PlayerService/WhatIf       | {'round': 1, 'report': {'from': 1, 'to': 2}} | from
          PlayerService/Consent      | {'agree': true}                              | agree
          PlayerService/AnswerQuiz   | {'attempt': 1, 'answers': [1]}               | answers
          PlayerService/AnswerSurvey | {'answer': {'age': '30'}}                    | answer
          PlayerService/Ready        | {'Round': 1}                                 | Round
          PlayerService/Join         | {'code': 'BCDFGH', 'Bot': true}              | Bot
          PlaygroundService/Explore  | {'delta': 1, 'intervals': [{}, {'hi': 1}]}   | hi
          HostService/CreateSession  | {'yaml': 'rounds: 3'}                        | yaml
          HostService/LockJoining    | {'code': 'BCDFGH', 'lock': true}             | lock
          """)
  void otherCallsNameTheMisspeltField(String call, String json, String field) throws Exception {
    assertThat(post(call, port.server.hostKey(), json))
        .startsWith("400")
        .contains("no field '" + field + "'");
  }

  @Test
  void zerosWorkAsPrintersWriteThemAndSoDoesAnUnknownFieldOutsideTheReport() throws Exception {
    for (int high : List.of(0, 5)) {
      SubmitRequest request =
          SubmitRequest.newBuilder()
              .setRound(1)
              .setReport(Interval.newBuilder().setHigh(high))
              .build();
      for (String json :
          List.of(
              JsonFormat.printer().print(request),
              JsonFormat.printer().alwaysPrintFieldsWithNoPresence().print(request),
              "{'round': '1', 'report': {'low': '0', 'high': %d}, 'guess': null, 'note': {'lo': 1}}"
                  .formatted(high))) {
        PlayerClient player = playerInRoundOne();

        assertThat(post("PlayerService/Submit", player.token(), json)).as(json).startsWith("200");
        assertThat(player.view().getTurn().hasReport()).isTrue();
        assertThat(player.view().getTurn().getReport()).isEqualTo(request.getReport());
      }
    }
  }
}
