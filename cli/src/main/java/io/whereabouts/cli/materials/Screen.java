package io.whereabouts.cli.materials;

import com.google.protobuf.Message;
import io.whereabouts.proto.v1.GetViewResponse;
import io.whereabouts.proto.v1.PlayerView;
import java.util.HashMap;
import java.util.Map;

/**
 * One screen, as what the server would tell its page.
 *
 * @param about when subjects see it, for the document's reader
 * @param page "join", "room", "game", or "words" for a game with no pictures
 * @param answers by the name of the call
 * @param unfolds whether its last folded section is shown open
 */
record Screen(
    String title, String about, String page, Map<String, Message> answers, boolean unfolds) {
  Screen withView(PlayerView.Builder view) {
    Map<String, Message> changed = new HashMap<>(answers);
    changed.put("GetView", GetViewResponse.newBuilder().setView(view).build());
    return new Screen(title, about, page, changed, unfolds);
  }

  Screen unfolded() {
    return new Screen(title, about, page, answers, true);
  }
}
