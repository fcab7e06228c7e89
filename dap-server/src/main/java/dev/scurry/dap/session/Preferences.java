package dev.scurry.dap.session;

import java.util.List;

/** The attributes that a launch and an attach configuration share. */
record Preferences(List<String> skipFiles, boolean usesToString) {
  static Preferences read(Attributes attributes) {
    return new Preferences(attributes.texts("skipFiles"), attributes.flag("useToString"));
  }
}
