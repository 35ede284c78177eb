package io.whereabouts.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableList;
import io.whereabouts.engine.Entry;
import io.whereabouts.engine.Identity;
import io.whereabouts.engine.study.GroupKind;
import io.whereabouts.engine.study.StudyMembership;
import io.whereabouts.proto.log.v1.Created;
import io.whereabouts.proto.log.v1.Erased;
import io.whereabouts.proto.log.v1.Event;
import io.whereabouts.proto.log.v1.Joined;
import io.whereabouts.proto.log.v1.Surveyed;
import io.whereabouts.proto.v1.DataActionKind;
import io.whereabouts.proto.v1.HostLimits;
import io.whereabouts.proto.v1.HostUsage;
import io.whereabouts.proto.v1.Phase;
import io.whereabouts.proto.v1.SessionSummary;
import io.whereabouts.server.store.Append;
import io.whereabouts.server.store.Backup;
import io.whereabouts.server.store.DataActionTable;
import io.whereabouts.server.store.DataFolder;
import io.whereabouts.server.store.RetentionTables;
import io.whereabouts.server.store.Storage;
import io.whereabouts.server.store.Store;
import io.whereabouts.server.store.StoreException;
import io.whereabouts.server.store.StoredHost;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every store does. */
abstract class StoreContract {
  private static final Identity ADA = new Identity("Åda 🙂 '); --", "pid", "study", "visit");

  Storage storage;
  Store store;

  /** Opens this test's storage, which is empty the first time. */
  abstract Storage open();

  /** The same storage, as another process reads it. */
  abstract Store read();

  /** Changes it behind the store's back. */
  abstract void sql(String statement) throws Exception;

  /** The files that hold its tables, a character for each byte. */
  abstract String storedBytes() throws Exception;

  @BeforeEach
  void take() {
    storage = open();
    store = storage.store();
  }

  @AfterEach
  void release() {
    storage.close();
  }

  static Append append(String code, int before, int count) {
    return new Append(
        SessionSummary.newBuilder()
            .setCode(code)
            .setTitle("Tïtle")
            .setPhase(Phase.PHASE_LOBBY)
            .setCreatedAtMillis(code.charAt(0))
            .setPlayers(before + count)
            .build(),
        before,
        IntStream.rangeClosed(before + 1, before + count)
            .mapToObj(
                seat ->
                    new Entry(
                        Event.newBuilder()
                            .setRequestId("request " + code)
                            .setJoined(Joined.newBuilder().setSeat(seat))
                            .build(),
                        ADA))
            .toList());
  }

  static List<Entry> log(Store store, String code) {
    return ImmutableList.copyOf(store.read(code));
  }

  @Test
  void whatIsAppendedIsReadBackInOrderAfterAReopening() {
    store.append(List.of(append("A", 0, 600), append("B", 0, 1)));
    store.append(List.of(append("A", 600, 2)));
    store.markAlive(1_800_000_000_000L);
    String key = storage.hostKey();
    release();
    take();

    assertThat(log(store, "A")).isEqualTo(append("A", 0, 602).entries());
    assertThat(store.list())
        .containsExactly(append("B", 0, 1).summary(), append("A", 600, 2).summary());
    assertThat(store.createdBy("request B")).contains("B");
    assertThat(store.createdBy("")).isEmpty();
    assertThat(store.find("no\0such")).isEmpty();
    assertThat(store.lastAlive()).isEqualTo(1_800_000_000_000L);
    assertThat(storage.hostKey()).isEqualTo(key);
  }

  @Test
  void aRepeatedCommitHasOneEffect() {
    store.append(List.of(append("A", 0, 2)));
    store.append(List.of(append("A", 0, 2), append("B", 0, 1)));

    assertThat(log(store, "A")).hasSize(2);
    assertThat(log(store, "B")).hasSize(1);
  }

  @Test
  void anAppendThatDoesNotFollowTheLogStoresNothingOfItsCommit() {
    store.append(List.of(append("A", 0, 2)));

    for (Append stray :
        List.of(append("A", 3, 1), append("A", 1, 2), append("A", 0, 3), append("C", 1, 1))) {
      assertThatThrownBy(() -> store.append(List.of(append("B", 0, 1), stray)))
          .isInstanceOfSatisfying(
              StoreException.class,
              e -> assertThat(e.kind()).isEqualTo(StoreException.Kind.DAMAGED));
    }

    assertThat(store.list()).hasSize(1);
    store.append(List.of(append("A", 2, 1)));
    assertThat(log(store, "A")).hasSize(3);
  }

  @Test
  void aReaderKeepsToTheLogAsItWasWhenItBegan() {
    store.append(List.of(append("A", 0, 300)));
    try (Store other = read()) {
      Iterator<Entry> reading = other.read("A");
      store.append(List.of(append("A", 300, 5)));

      assertThat(reading).toIterable().hasSize(300);
      assertThat(log(other, "A")).hasSize(305);
    }
  }

  @Test
  void erasingTouchesOneSession() {
    store.append(List.of(append("A", 0, 1), append("B", 0, 1), append("C", 0, 1)));

    store.delete("A");
    store.anonymise("B");

    assertThat(store.list()).extracting(SessionSummary::getCode).containsExactly("C", "B");
    assertThat(log(store, "B").get(0).identity()).isNull();
    assertThat(log(store, "C").get(0).identity()).isEqualTo(ADA);
  }

  @Test
  void erasingOnePlayerTakesTheirIdentityAndAnswersOutOfTheFiles() throws Exception {
    Append joining = append("A", 0, 1);
    List<Entry> rest =
        List.of(
            new Entry(
                Event.newBuilder().setJoined(Joined.newBuilder().setSeat(2)).build(),
                Identity.named("needle name")),
            new Entry(
                Event.newBuilder()
                    .setSurveyed(Surveyed.newBuilder().setSeat(2).addAnswers("needle answer"))
                    .build(),
                null));
    store.append(List.of(joining, new Append(joining.summary(), 1, rest)));
    assertThat(storedBytes()).contains("needle name", "needle answer");

    Event erased =
        Event.newBuilder().setErased(Erased.newBuilder().setSeat(2).setSurveySequence(3)).build();
    store.append(List.of(new Append(joining.summary(), 3, List.of(new Entry(erased, null)))));
    store.purge();

    assertThat(storedBytes().contains("needle")).isFalse();
    assertThat(log(store, "A")).extracting(Entry::identity).containsExactly(ADA, null, null, null);
    assertThat(log(store, "A").get(2).event().getSurveyed())
        .isEqualTo(Surveyed.newBuilder().setSeat(2).build());
  }

  @Test
  void aStudyOutlivesAnonymisingAndABackupButNotItsSessions(@TempDir Path folder) {
    GroupKind kind = new GroupKind("mean", 1, false);
    for (String code : List.of("A", "B")) {
      StudyMembership member = new StudyMembership("s", code, store::study, Map.of());
      for (int step = 0; step < 2; step++) {
        member.claim(code + step, false);
        member.release(code + (step - 1), false);
        member.setGroups(Map.of(kind, 2 + step));
        Append plain = append(code, step, 1);
        Append withStudy =
            new Append(plain.summary(), step, plain.entries(), member.takeUnstored());
        store.append(List.of(withStudy, withStudy));
      }
    }
    store.anonymise("A");
    try (Store reader = read()) {
      Backup.toFolder(reader, "key", folder);
    }
    store.delete("B");

    assertStudyHas(Map.of(kind, 3), "A1");
    store.delete("A");
    assertStudyHas(Map.of());
    try (Store backup = DataFolder.read(folder)) {
      Backup.copy(backup, store);
    }
    assertStudyHas(Map.of(kind, 6), "A1", "B1");
  }

  private void assertStudyHas(Map<GroupKind, Integer> groups, String... ids) {
    StudyMembership later = new StudyMembership("s", "C", store::study, Map.of());
    later.assign(elsewhere -> assertThat(elsewhere).isEqualTo(groups));
    assertThat(List.of("A0", "A1", "B0", "B1"))
        .filteredOn(id -> !later.claim(id, false))
        .containsExactly(ids);
  }

  @Test
  void whatWasStoredBeforeHostsIsTheAdministrators(@TempDir Path folder) throws IOException {
    restore("2", folder);
    assertThat(store.hosts().hostOf(store.list().get(0).getCode())).contains("");
    assertThat(store.retention().days()).isZero();
  }

  @Test
  void hostsSharingAndRetentionOutliveABackupAndOnlyTheRecordOutlivesASession(
      @TempDir Path folder) {
    StoredHost ada =
        new StoredHost(
            "a1",
            "Åda",
            "hash",
            "secret",
            1,
            1,
            HostLimits.newBuilder().setStoredEvents(1L << 40).build());
    store.hosts().add(ada);
    store.hosts().add(new StoredHost("a2", "åDA", "other", "secret", 1, 1, ada.limits()));
    store
        .hosts()
        .add(new StoredHost("b1", "Bo", "old", "secret", 1, 1, HostLimits.getDefaultInstance()));
    store.hosts().setKey("b1", "new", 2);
    store.hosts().setLimits("b1", ada.limits());
    Event first =
        Event.newBuilder().setCreated(Created.newBuilder().setCode("A").setHostId("a1")).build();
    Append creation = new Append(append("A", 0, 1).summary(), 0, List.of(new Entry(first, null)));
    store.append(List.of(creation, creation, append("A", 1, 1), append("B", 0, 1)));
    Stream.of("A", "A", "gone").forEach(code -> store.hosts().setShared(code, "b1", true));
    store.retention().setDays(30);
    store.retention().noteEnd("A", 5, true);
    store.retention().notePaid("A");
    store.retention().noteEnd("A", 6, true);
    store.retention().giveNotice("A", 30, 70);
    store.retention().giveNotice("A", 30, 80);
    store.retention().setDays(30);
    var export =
        new DataActionTable.Action(
            "1", 1, "b1", DataActionKind.DATA_ACTION_KIND_EXPORT, "A", "a1", "", true);
    Stream.of(false, true, false).forEach(finished -> store.dataActions().put(export, finished));
    store.dataActions().withdraw(export);
    try (Store reader = read()) {
      Backup.toFolder(reader, "key", folder);
    }

    try (Store backup = DataFolder.read(folder)) {
      for (Store copy : List.of(store, backup)) {
        assertThat(copy.hosts().all())
            .extracting(StoredHost::name)
            .containsExactlyInAnyOrder("Åda", "Bo");
        assertThat(copy.hosts().named("ÅDA")).contains(ada);
        assertThat(copy.hosts().withKey("old")).isEmpty();
        assertThat(copy.hosts().colleaguesOn("A"))
            .containsExactly(new StoredHost("b1", "Bo", "new", "secret", 1, 2, ada.limits()));
        assertThat(copy.hosts().hostsOfSessions()).isEqualTo(Map.of("A", "a1"));
        assertThat(copy.hosts().sharedWith("b1")).containsExactly("A");
        assertThat(copy.hosts().usage("a1"))
            .isEqualTo(
                HostUsage.newBuilder()
                    .setOpenSessions(1)
                    .setStoredSessions(1)
                    .setStoredEvents(2)
                    .build());
        assertThat(copy.retention().retained(copy.retention().days()))
            .containsExactly(
                new RetentionTables.Retained("A", "Tïtle", "a1", false, 'A', 5, false, 70),
                new RetentionTables.Retained("B", "Tïtle", "", false, 'B', 0, false, 0));
        assertThat(copy.dataActions().page("a1", "A", "2", 5)).containsExactly(export);
      }
    }
    store.delete("A");
    assertThat(store.hosts().hostsOfSessions()).isEmpty();
    assertThat(store.hosts().sharedWith("b1")).isEmpty();
    assertThat(store.dataActions().page(null, "", "", 5)).containsExactly(export);
  }

  @Test
  void aFolderWithHostsIsRestoredWhole(@TempDir Path folder) throws IOException {
    restore("4-hosts", folder);
    assertThat(store.hosts().all()).extracting(StoredHost::name).containsExactly("ada", "bo", "cy");
    assertThat(store.retention().days()).isEqualTo(180);
  }

  private void restore(String format, Path folder) throws IOException {
    Files.copy(
        Path.of("src/test/resources/formats", format, "whereabouts.db"),
        folder.resolve("whereabouts.db"));
    try (Store stored = DataFolder.read(folder)) {
      Backup.copy(stored, store);
    }
  }

  @Test
  void damageIsNamedAndKeptToItsLog() throws Exception {
    store.append(List.of(append("A", 0, 3), append("B", 0, 3), append("C", 0, 3)));

    sql("UPDATE events SET checksum = checksum + 1 WHERE code = 'A' AND sequence = 2");
    sql("DELETE FROM events WHERE code = 'B' AND sequence = 3");

    assertThatThrownBy(() -> log(store, "A"))
        .hasMessage("event 2 of the log of A fails its checksum.");
    assertThatThrownBy(() -> log(store, "B")).hasMessage("event 3 of the log of B is missing.");
    assertThat(log(store, "C")).hasSize(3);
  }

  @Test
  void aBackupComesBackWholeAndOverwritesNothing(@TempDir Path folder) {
    store.append(List.of(append("A", 0, 600)));
    try (Store reader = read()) {
      Backup.toFolder(reader, "key", folder);
      assertThatThrownBy(() -> Backup.toFolder(reader, "other", folder))
          .hasMessageContaining("Name a new folder");
    }

    try (Store backup = DataFolder.read(folder)) {
      assertThatThrownBy(() -> Backup.copy(backup, store))
          .hasMessageContaining("already has sessions");
      store.delete("A");
      Backup.copy(backup, store);
    }

    assertThat(log(store, "A")).isEqualTo(append("A", 0, 600).entries());
    assertThat(DataFolder.hostKeyOf(folder)).isEqualTo("key");
  }
}
