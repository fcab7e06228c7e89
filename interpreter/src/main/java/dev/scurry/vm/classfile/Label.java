package dev.scurry.vm.classfile;

/** A place in a generated method. */
public final class Label {
  int offset;
}
