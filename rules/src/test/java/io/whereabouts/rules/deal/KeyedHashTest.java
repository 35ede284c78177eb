package io.whereabouts.rules.deal;

import static org.assertj.core.api.Assertions.assertThat;

import java.security.GeneralSecurityException;
import java.util.Random;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyedHashTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 32, 63, 64, 65, 200})
  void itAgreesWithThePlatformsHmacForKeysAndMessagesOfAnyLength(int keyBytes)
      throws GeneralSecurityException {
    Random random = new Random(keyBytes);
    byte[] key = new byte[keyBytes];
    random.nextBytes(key);
    Mac mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec(key, "HmacSHA256"));
    KeyedHash hash = new KeyedHash(key);

    for (int length = 0; length < 150; length++) {
      byte[] message = new byte[length];
      random.nextBytes(message);
      assertThat(hash.of(message)).isEqualTo(mac.doFinal(message));
    }
  }
}
