package dev.scurry.platform.run.kit;

import dev.scurry.runtime.ScriptError;
import dev.scurry.runtime.SqString;
import dev.scurry.vm.Arguments;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * The kit's {@code digest(algorithm, bytes[, key])}: a hash, or with a key an HMAC, as a string.
 */
final class Digests {
  private Digests() {}

  static SqString of(Arguments arguments) {
    String algorithm = arguments.string(1).toString();
    byte[] data = arguments.string(2).bytes();
    try {
      if (!arguments.has(3)) {
        return SqString.wrap(MessageDigest.getInstance(algorithm).digest(data));
      }
      Mac mac = Mac.getInstance("Hmac" + algorithm.replace("-", ""));
      // Java refuses an empty key. Keys are padded with zeros, so one zero is the same key.
      byte[] key = arguments.string(3).length() == 0 ? new byte[1] : arguments.string(3).bytes();
      mac.init(new SecretKeySpec(key, mac.getAlgorithm()));
      return SqString.wrap(mac.doFinal(data));
    } catch (GeneralSecurityException unknown) {
      throw new ScriptError("there is no digest named " + algorithm);
    }
  }
}
