package dev.scurry.runtime;

/**
 * The inline cache of one {@code object.name} in the code: where the name was found last.
 *
 * <p>The hint is checked by looking whether this very key is at that position, so it never goes
 * stale, keeps no object alive, and serves every table or class that has the name in that place.
 */
public final class Site {
  /** Where a name can be found: in a table, or among an instance's fields or methods. */
  public enum Home {
    TABLE,
    FIELD,
    METHOD
  }

  public final SqString key;
  final long sketch;
  int hint = Integer.MAX_VALUE;
  Home home = Home.TABLE;

  public Site(SqString key) {
    this.key = key;
    sketch = key.sketch();
  }

  public Home home() {
    return home;
  }
}
