package dev.scurry.stdlib;

import dev.scurry.runtime.SqString;

/** Takes what a script prints. */
public interface Printer {
  void print(SqString text);
}
