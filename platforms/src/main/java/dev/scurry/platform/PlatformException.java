package dev.scurry.platform;

import java.io.IOException;

/** A platform is unknown or faulty. The message is for the user, and says where and why. */
public final class PlatformException extends IOException {
  public PlatformException(String message) {
    super(message);
  }
}
