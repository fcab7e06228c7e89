package dev.scurry.syntax.traits;

/** A release of the C interpreter. */
public enum Version {
  V2_2("2.2"),
  V3_0("3.0"),
  V3_1("3.1"),
  V3_2("3.2");

  private final String label;

  Version(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Both ends count. */
  public boolean isBetween(Version first, Version last) {
    return compareTo(first) >= 0 && compareTo(last) <= 0;
  }
}
