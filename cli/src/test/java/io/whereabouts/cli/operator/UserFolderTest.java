package io.whereabouts.cli.operator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserFolderTest {
  @ParameterizedTest
  @CsvSource({
    "Linux, HOME, /ada, /ada/.local/share/whereabouts",
    "Linux, XDG_DATA_HOME, /data, /data/whereabouts",
    "Linux, XDG_DATA_HOME, '', /account/.local/share/whereabouts",
    "Mac OS X, HOME, /ada, /ada/Library/Application Support/Whereabouts",
    "Windows 11, LOCALAPPDATA, /local, /local/Whereabouts",
    "Windows 11, HOME, /ada, /account/AppData/Local/Whereabouts"
  })
  void itIsWhereEachSystemKeepsAUsersData(String system, String name, String value, Path folder) {
    assertThat(UserFolder.on(system, Map.of(name, value), "/account")).isEqualTo(folder);
  }
}
